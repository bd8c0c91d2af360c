"""Subscripts and superscripts, and what must be left alone."""

import pytest

from unateness.audit.report.typeset import html, markdown


@pytest.mark.parametrize(
    ("text", "page", "notes"),
    [
        ("P_{i,m}", "P<sub>i,m</sub>", None),
        ("P_{i,m₂}", "P<sub>i,m<sub>2</sub></sub>", "P<sub>i,m₂</sub>"),
        ("n ≥ 2^38.", "n ≥ 2<sup>38</sup>.", "n ≥ 2³⁸."),
        ("x_1 ⊕ x_12", "x<sub>1</sub> ⊕ x<sub>12</sub>", "x₁ ⊕ x₁₂"),
        ("Õ(n^(2/3)/ε²)", "Õ(n<sup>2/3</sup>/ε<sup>2</sup>)", "Õ(n<sup>2/3</sup>/ε²)"),
        ("⌈√n/2^ℓ⌉, σ2^n/100", "⌈√n/2<sup>ℓ</sup>⌉, σ2<sup>n</sup>/100", None),
        ("(3/4)^(log(n/ε))", "(3/4)<sup>log(n/ε)</sup>", None),
        ("x^(i)", "x<sup>(i)</sup>", None),
        ("Score⁺_i", "Score<sup>+</sup><sub>i</sub>", "Score⁺<sub>i</sub>"),
        ("6·Inf_f[i], d_TV", "6·Inf<sub>f</sub>[i], d<sub>TV</sub>", None),
        ("`x_1 ^ 2^3`", "<code>x_1 ^ 2^3</code>", "`x_1 ^ 2^3`"),
        ("2^(<b>)", "2<sup>&lt;b&gt;</sup>", r"2<sup>\<b></sup>"),
    ],
)
def test_mathematics(text, page, notes):
    assert (html(text), markdown(text)) == (page, notes or page)


@pytest.mark.parametrize("text", ["lemma_4_3", "claim_A_2", "case_1.py", "a_name", "a ^ b", "2^("])
def test_anything_else_is_left_alone(text):
    assert html(text) == markdown(text) == text
