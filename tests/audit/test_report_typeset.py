"""Subscripts and superscripts in Markdown, and what must be left alone."""

import pytest

from unateness.audit.report.typeset import markdown


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("P_{i,m}", "P<sub>i,m</sub>"),
        ("P_{i,m₂}", "P<sub>i,m₂</sub>"),
        ("n ≥ 2^38.", "n ≥ 2³⁸."),
        ("x_1 ⊕ x_12", "x₁ ⊕ x₁₂"),
        ("Õ(n^(2/3)/ε²)", "Õ(n<sup>2/3</sup>/ε²)"),
        ("⌈√n/2^ℓ⌉, σ2^n/100", "⌈√n/2<sup>ℓ</sup>⌉, σ2<sup>n</sup>/100"),
        ("(3/4)^(log(n/ε))", "(3/4)<sup>log(n/ε)</sup>"),
        ("x^(i)", "x<sup>(i)</sup>"),
        ("Score⁺_i", "Score⁺<sub>i</sub>"),
        ("6·Inf_f[i], d_TV", "6·Inf<sub>f</sub>[i], d<sub>TV</sub>"),
        ("`x_1 ^ 2^3`", "`x_1 ^ 2^3`"),
        ("2^(<b>)", r"2<sup>\<b></sup>"),
    ],
)
def test_mathematics(text, written):
    assert markdown(text) == written


@pytest.mark.parametrize("text", ["lemma_4_3", "claim_A_2", "case_1.py", "a_name", "a ^ b", "2^("])
def test_anything_else_is_left_alone(text):
    assert markdown(text) == text
