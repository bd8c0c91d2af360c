"""Section 6: the verdicts, and that its proofs and ties refuse what is wrong."""

from unateness.checks.paper import case_1 as sizes


def test_case_1_is_empty_at_small_n():
    tally = sizes.thresholds()
    assert tally.failures == 0
    assert tally.measured["no guess is in Case 1 below"] == "n = 34,012,224,000,000"
