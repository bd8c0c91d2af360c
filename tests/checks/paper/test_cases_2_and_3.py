"""Sections 8 and 9 and Appendix C: verdicts, witnesses, and wrong edits that must be caught."""

from dataclasses import replace
from fractions import Fraction

import pytest

from unateness.checks.paper.case_3 import EPS, GUESS, PAIR, xor
from unateness.checks.paper.main_theorem.runs import overrun
from unateness.checks.paper.overlap import tails
from unateness.checks.witnesses.case_3 import IgnoredViolation, RareMeeting
from unateness.checks.witnesses.stored import describe, from_json, to_json
from unateness.reference import Guess, InputError, Table

IGNORED = IgnoredViolation(xor(3), EPS, GUESS, PAIR, seed=0)
RARE = RareMeeting(xor(4), EPS, GUESS, PAIR, Fraction(1, 2))


def test_the_tightest_tail_of_lemma_c_1():
    assert tails(64).measured["least −ln(tail)/t"].startswith("1.2695 at n = 64, k = 8, ℓ = 6")


@pytest.mark.parametrize("witness", [IGNORED, RARE])
def test_a_witness_replays_and_survives_json(witness):
    assert witness.replay().confirmed
    assert from_json(to_json(witness)) == witness


@pytest.mark.parametrize(
    ("witness", "seen"),
    [
        (replace(IGNORED, f=Table(3, 0xE8)), "not 1/4-far"),
        (replace(IGNORED, given=frozenset({1, 3})), "variable 3 is too low"),
        (replace(IGNORED, guess=Guess(1, 1, 2, 1)), "variable 1 is too low"),
        (replace(RARE, f=Table(4, 0x6996), guess=Guess(1, 1, 6, 1)), "too low"),
        (replace(RARE, probability=Fraction(1, 3)), "not the recorded one"),
        (replace(RARE, f=xor(2), probability=Fraction(1)), "not below 1"),
    ],
)
def test_a_false_witness_is_not_confirmed(witness, seen):
    replay = witness.replay()
    assert not replay.confirmed and seen in replay.seen


@pytest.mark.parametrize("witness", [IGNORED, RARE])
@pytest.mark.parametrize(
    "change",
    [
        {"f": xor(5)},
        {"eps": Fraction(1, 1000)},
        {"guess": Guess(1, 2, 3, 1)},
        {"guess": Guess(1, 1, 40, 1)},
        {"guess": Guess(1, 1, 3, 10**9)},
        {"given": frozenset({1})},
        {"given": frozenset({1, 5})},
    ],
)
def test_a_malformed_witness_is_refused(witness, change):
    with pytest.raises(InputError):
        replace(witness, **change)


def test_the_witness_of_lemma_9_1():
    (witness,) = overrun().witnesses
    assert from_json(to_json(witness)) == witness
    assert describe(witness).startswith("n = 2^600, eps = 1/2^50, ")
    assert not replace(witness, power=20).replay().confirmed
    assert not replace(witness, guess=Guess(1, 1, 900, 400)).replay().confirmed
    assert not replace(witness, guess=Guess(1, 1, 600, 500)).replay().confirmed
    with pytest.raises(InputError):
        replace(witness, guess=Guess(1, 1, 10**9, 400))
