# Exits with 0 if the proofs can be built with the Coq on the PATH, and with 1 if something is not
# installed. A version outside the range of unateness.opam gets one line, and 2.
refuse() {
    echo "$1 is not supported: the proofs need Coq 8.16 to 8.20, with MathComp 1.15 to 2.3" >&2
    exit 2
}
has() {
    coqtop -q -batch -require-import "mathcomp.$1" >/dev/null 2>&1
}

if ! command -v coqc >/dev/null; then
    command -v rocq >/dev/null && refuse "Rocq 9"
    exit 1
fi
version=$(coqc --version 2>/dev/null | sed -n 's/.*version \([0-9][0-9.]*\).*/\1/p' | head -n 1)
case "$version." in
    8.1[6-9].* | 8.20.*) ;;
    *) refuse "Coq ${version:-of an unknown version}" ;;
esac
has zify.zify || exit 1
# MathComp does not say its version. These two came with 2.4 and with 1.15.
has algebra.interval_inference && refuse "MathComp 2.4 or later"
echo 'Check up_log.' | coqtop -q -require-import mathcomp.ssreflect.prime 2>&1 | grep -q 'nat -> nat' ||
    refuse "MathComp before 1.15"
