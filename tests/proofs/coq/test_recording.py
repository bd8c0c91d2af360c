"""What `make proofs` records, tried on a few small statements that are right and wrong."""

import json
import re
import shutil
import subprocess

import pytest

from unateness.audit.decision import decide
from unateness.audit.verdict import Verdict
from unateness.proofs.coq import build
from unateness.proofs.coq.record import FOLDER, Definition, Theorem, plain
from unateness.proofs.coq.recording import Unrecordable

pytestmark = pytest.mark.coq

BASE = ("Makefile", "Statement.v", "Arithmetic.v", "Prelude.v", "Hypotheses.v", "recording/Terms.v")
BOTH = "exists N : nat, forall n k : nat, N <= n -> k < n -> odd k -> 0 < n /\\ 0 < k"
PROOF = "by exists 0 => n [|k] // _; case: n."
EXAMPLE = "move=> N _ m; exists (N + m).+2; first lia. by exists 1; do !split; lia."

PRINTS = {
    "lemma_2_1": BOTH,
    "lemma_2_3": BOTH,
    "lemma_3_1": BOTH,
    "lemma_3_2": "exists N : nat, forall n : nat, N <= n -> n < 3",
    "lemma_4_3": "exists N : nat, forall n : nat, N <= n -> n < 3",
    "lemma_4_4": "exists N : nat, forall n k : nat, N <= n -> n + k < 3 -> k < 3",
}
THEOREMS = {
    "lemma_2_1_holds": ("lemma_2_1", PROOF, f"can_be_met lemma_2_1_holds. Proof. {EXAMPLE}"),
    "lemma_2_1_explicit": (
        "forall n : nat, 55 < n -> 7 <= n -> 0 < n",
        "lia.",
        "can_be_met lemma_2_1_explicit. Proof. by move=> m; exists (m + 56); lia.",
    ),
    # Half of the statement.
    "lemma_2_3_holds": (
        BOTH.removesuffix(" /\\ 0 < k"),
        PROOF,
        f"can_be_met lemma_2_3_holds. Proof. {EXAMPLE}",
    ),
    # An example that forgets that k is odd.
    "lemma_3_1_holds": (
        "lemma_3_1",
        PROOF,
        "forall N : nat, Basics.impl"
        " (forall n k : nat, N <= n -> k < n -> odd k -> 0 < n /\\ 0 < k)"
        " (infinitely_often (fun n => exists k : nat, N <= n /\\ k < n /\\ True))."
        f" Proof. {EXAMPLE}",
    ),
    # A false print, beside a true theorem with the right name, and with another print for its type.
    "lemma_3_2_holds": ("lemma_2_1", PROOF, f"can_be_met lemma_3_2_holds. Proof. {EXAMPLE}"),
    "lemma_4_3_fails": ("~ lemma_4_3", "by case=> N /(_ (N + 3)); lia.", None),
    # Its hypotheses can be met, but only at small n.
    "lemma_4_4_holds": (
        "lemma_4_4",
        "by exists 0; lia.",
        "exists n k : nat, n + k < 3. Proof. by exists 0, 0.",
    ),
}

CLAIM = (
    "forall (n k : nat) (eps : R) (f g : oracle), (2 <= n)%N -> 0 < eps <= 1 -> far n eps f -> "
    "exists j : nat, (n - k <= j %/ 2)%N /\\ (INR j - 1) / INR (capital_lambda n eps) ^ 8 < eps * 3"
)
EDITS = [
    ("(2 <= n)", "(3 <= n)"),
    ("(2 <= n)", "(2 <= k)"),
    ("(2 <= n)%N -> ", ""),
    ("0 < eps <= 1", "0 <= eps <= 1"),
    ("0 < eps <= 1", "0 < eps < 1"),
    ("far n eps f ->", "far n eps f /\\"),
    ("far n eps f", "~ far n eps f"),
    ("far n eps f", "far k eps f"),
    ("far n eps f", "far n (eps / 2) f"),
    ("far n eps f", "far n eps g"),
    ("far n eps f", "unate n f"),
    ("exists j : nat,", "forall j : nat,"),
    ("exists j : nat,", "exists j n : nat,"),
    ("forall (n k : nat) (eps", "exists k : nat, forall (n : nat) (eps"),
    ("(n - k <= j %/ 2)%N", "INR n - INR k <= INR (j %/ 2)"),
    ("(n - k <= j %/ 2)%N", "INR (n - k) <= INR j / 2"),
    ("j %/ 2", "ceil_div j 2"),
    (" /\\ ", " \\/ "),
    (" /\\ ", " -> "),
    ("(INR j - 1) /", "INR j - 1 /"),
    ("INR j - 1", "INR (j - 1)"),
    ("capital_lambda n eps", "capital_lambda k eps"),
    ("capital_lambda n eps", "capital_lambda n 1"),
    ("^ 8", "^ 9"),
    (
        "(INR j - 1) / INR (capital_lambda n eps) ^ 8",
        "((INR j - 1) / INR (capital_lambda n eps)) ^ 8",
    ),
    ("eps * 3", "eps / 3"),
    ("eps * 3", "eps * -3"),
]


def definitions(bodies):
    return "".join(f"(** In words. *)\nDefinition {x} : Prop := {y}.\n" for x, y in bodies.items())


def made(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        opening = "From Unateness Require Import Prelude.\nFrom mathcomp Require Import zify.\n"
        (folder / name).write_text(opening + text, encoding="utf-8")
    subprocess.run(["make", "--silent", "--directory", folder], check=True, timeout=600)
    (folder / build.STARTED).write_text(json.dumps(build._modelled(folder)))
    return folder


def recorded(folder):
    build.record(folder)
    data = json.loads((folder / "record.json").read_bytes())
    kinds = (("definitions", Definition), ("theorems", Theorem))
    return [{id: kind(id, **fields) for id, fields in data[key].items()} for key, kind in kinds]


@pytest.fixture(scope="module")
def base(root, tmp_path_factory):
    top = tmp_path_factory.mktemp("base")
    shutil.copytree(root / "reference", top / "reference")
    for name in BASE:
        (top / FOLDER / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(root / FOLDER / name, top / FOLDER / name)
    made(top / FOLDER, {})
    return top


@pytest.fixture
def folder(base, tmp_path):
    return shutil.copytree(base, tmp_path / "copy") / FOLDER


@pytest.fixture(scope="module")
def toy(base, tmp_path_factory):
    claims = {f"edited_{k}": CLAIM.replace(*edit) for k, edit in enumerate([("", ""), *EDITS])}
    theorems = "".join(
        f"(** In words. *)\nTheorem {name} : {claim}.\nProof. {proof} Qed.\n"
        for name, (claim, proof, _) in THEOREMS.items()
    )
    examples = "".join(f"Lemma {x}_example : {y[2]} Qed.\n" for x, y in THEOREMS.items() if y[2])
    files = {
        "Printed/Toys.v": definitions(PRINTS),
        "Printed/Edits.v": "Local Open Scope R_scope.\n" + definitions(claims),
        "Toy.v": "From Unateness Require Import Printed.Toys.\n" + theorems,
        "Examples/Met.v": "From Unateness Require Import Hypotheses Toy.\n" + examples,
    }
    copy = shutil.copytree(base, tmp_path_factory.mktemp("toy") / "copy")
    return recorded(made(copy / FOLDER, files))


def test_a_theorem_of_the_print_with_its_example_is_proved(toy):
    decision = decide("2.1", *toy)
    assert decision.printed == (Verdict.PROVED, "all large n; explicit for n ≥ 56")
    assert decision.print.full_name == "Unateness.Printed.Toys.lemma_2_1"
    assert decision.decided_by.example == "Unateness.Examples.Met.lemma_2_1_holds_example"


def test_a_theorem_of_the_negation_refutes(toy):
    assert decide("4.3", *toy).printed.verdict is Verdict.REFUTED


@pytest.mark.parametrize("id", ["2.3", "3.2"], ids=["half of the statement", "a false print"])
def test_a_theorem_of_another_type_decides_nothing(toy, id):
    decision = decide(id, *toy)
    assert (decision.printed.verdict, decision.decided_by) == (Verdict.PARTIAL, None)


@pytest.mark.parametrize("id", ["3.1", "4.4"], ids=["misses a hypothesis", "small n only"])
def test_an_example_that_does_not_fit_is_none(toy, id):
    decision = decide(id, *toy)
    assert decision.decided_by.example is None
    assert decision.printed.verdict is Verdict.PARTIAL and "vacuous" in decision.printed.scope


def test_the_mathematics_lists_the_hypotheses_and_keeps_the_rounding(toy):
    assert plain("\n".join(toy[0]["edited_0"].text)).splitlines() == [
        "for every n, k ∈ ℕ; ε ∈ ℝ; function f, g, if",
        "  • 2 ≤ n",
        "  • 0 < ε ≤ 1",
        "  • f is ε-far from unate",
        "then",
        "  for some j ∈ ℕ, n ∸ k ≤ ⌊j/2⌋ and (j − 1)/Λ^8 < ε·3",
    ]


def test_any_change_to_a_constant_a_hypothesis_or_a_quantifier_changes_the_text(toy):
    assert all(CLAIM.count(old) == 1 for old, _ in EDITS)
    texts = {plain(" ".join(toy[0][f"edited_{k}"].text)) for k in range(len(EDITS) + 1)}
    assert len(texts) == len(EDITS) + 1


TRUE = "(** In words. *)\nTheorem lemma_2_1_explicit : {}.\nProof. by []. Qed.\n"
HIDDEN = {"Library/Far.v": "Definition hidden_away := 1.\n"}
IMPORT = "From Unateness Require Import Library.Far.\n"


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        (
            HIDDEN | {"Toy.v": IMPORT + TRUE.format("hidden_away = 1")},
            "Toy.v:5: lemma_2_1_explicit: its statement mentions Unateness.Library.Far.hidden_away",
        ),
        (HIDDEN | {"Definitions/Near.v": IMPORT}, "may import definitions only"),
        ({"Printed/Toys.v": "Lemma easy : True. Proof. by []. Qed.\n"}, "may hold no proof"),
        ({"Definitions/Near.v": "Definition one := 1.\n"}, "Near.v:3: one: it has no comment"),
        ({"Toy.v": TRUE.format("prime 2")}, "the printer does not know"),
        (
            {"Toy.v": "Axiom wish : 0 = 1.\n" + TRUE.format("0 = 1").replace("[]", "exact: wish")},
            "assumes wish",
        ),
        (
            {
                "Toy.v": TRUE.format("forall n : nat, odd n -> n = n"),
                "Examples/Met.v": "From Unateness Require Import Hypotheses Toy.\n"
                "Lemma lemma_2_1_explicit_example : can_be_met lemma_2_1_explicit.\n"
                "Proof. by move=> m; exists m.*2.+1; rewrite /= ?odd_double //; lia. Qed.\n",
            },
            "a hypothesis about n is not of the form",
        ),
    ],
)
def test_the_build_refuses(folder, files, cause):
    with pytest.raises(Unrecordable, match=re.escape(cause)):
        build.record(made(folder, files))
    assert not (folder / "record.json").exists()


def test_a_source_that_is_saved_during_the_build_is_not_recorded(folder):
    made(folder, {"Toy.v": TRUE.format("1 = 1")})
    (folder / "Toy.v").write_text((folder / "Toy.v").read_text().replace("1 = 1", "0 = 1"))
    (folder / "Toy.vo").touch()
    with pytest.raises(Unrecordable, match=r"Toy\.v is not what Coq compiled"):
        build.record(folder)
    assert subprocess.run(["make", "-C", folder], capture_output=True).returncode
    with pytest.raises(Unrecordable, match=r"Toy\.v is not what Coq compiled"):
        build.record(folder)


def test_nor_is_a_python_model(folder):
    with (folder.parent.parent / "reference" / "cube.py").open("a") as file:
        file.write("MAX_LISTED_N = 0\n")
    with pytest.raises(Unrecordable, match=r"cube\.py changed during the build"):
        build.record(folder)
