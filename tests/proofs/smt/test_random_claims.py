"""On generated claims, `prove` agrees with asking every function, with no recheck to help it."""

from collections import Counter

import pytest
from random_claims import random_claim

from unateness.formats.user_code import cases
from unateness.proofs import prove
from unateness.proofs.smt import prove as proving
from unateness.reference import InputError, Table

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning", "ignore::SyntaxWarning")


def outcomes(seeds, monkeypatch):
    """Three in four are decided as for a large n, whose functions cannot be listed."""
    monkeypatch.setattr(proving._Search, "sample", lambda _: ())
    found = Counter()
    for seed in seeds:
        n, text, claim = random_claim(seed)
        tables = [Table(n, bits) for bits in range(2**2**n)]
        failing = [f for f in tables if not all(holds for holds, _ in cases(claim(f)))]
        monkeypatch.setattr(proving, "MAX_EACH_N", 0 if seed % 4 else 4)
        try:
            decided = prove(claim, n)
        except InputError as error:
            assert seed % 4 and "needs all of f as a plain table" in str(error), (seed, text)
            found["refused"] += 1
        else:
            assert not failing if decided else decided.counterexample in failing, (seed, text)
            found["proved" if decided else "refuted"] += 1
    print(dict(found))
    return found


@pytest.mark.parametrize("count", [250, pytest.param(10_000, marks=pytest.mark.long)])
def test_no_verdict_is_wrong_and_few_are_refused(count, monkeypatch):
    found = outcomes(range(count), monkeypatch)
    assert min(found["proved"], found["refuted"]) > count / 4 > found["refused"] * 2
