"""The linear notation as MathML."""

import re
from html import unescape
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from unateness.audit.report.mathml import cited, structure, typeset


def href(name):
    return None if name == "absent" else f"{name}.html"


def shape(text):
    """What is seen, with each element that arranges others written as a call."""

    def seen(node):
        parts = [node.text or "", *(seen(child) + (child.tail or "") for child in node)]
        if node.tag.startswith("msu"):
            return f"{node.tag}«{','.join(parts[1:])}»"
        inner = "" if node.get("aria-hidden") else "".join(parts)
        return f"{node.tag}«{inner}»" if node.tag in ("a", "msqrt") else inner

    return seen(ElementTree.fromstring(f"<p>{typeset(text, href)}</p>".replace("<wbr>", "")))


@pytest.mark.parametrize(
    ("text", "seen"),
    [
        ("n ≥ 2^38.", "n ≥ msup«2,38»."),
        ("2^ℓ/2^t", "msup«2,ℓ»/msup«2,t»"),
        ("αm2^n/3", "αmmsup«2,n»/3"),
        ("n^(2/3)/ε²", "msup«n,2/3»/msup«ε,2»"),
        ("log²⁷n", "msup«log,27»n"),
        ("√n/2^ℓ", "msqrt«n»/msup«2,ℓ»"),
        ("√(n^(1/3))", "msqrt«msup«n,1/3»»"),
        ("x^(i) x^(⟦flip|⊕⟧{i})", "msup«x,(i)» msup«x,(a«⊕»{i})»"),
        ("⟦score|Score⟧^−_{i;{j}}", "msubsup«a«Score»,i;{j},−»"),
        ("Score⁺_i G_f⁻", "msubsup«Score,i,+» msubsup«G,f,−»"),
        ("Inf_f[i] d_TV B_+", "msub«Inf,f»[i] msub«d,TV» msub«B,+»"),
        ("P_{i;m₂}", "msub«P,i;msub«m,2»»"),
        ("|I*|", "|msup«I,∗»|"),
        ("⟦absent|far⟧ ⟦far|far from unate⟧", "far a«far from unate»"),
    ],
)
def test_what_is_seen(text, seen):
    assert shape(text) == seen


@pytest.mark.parametrize(
    "text", ["lemma_4_3", "case_1_1_REPEATS", "a_plus", "a set", "It's", "Claim A.2", "2^(", "√("]
)
def test_words_and_what_is_not_understood_stay_text(text):
    assert "<math" not in typeset(text, href) and shape(text) == text


@given(st.lists(st.sampled_from([*"xn2^_(){}√·/ ≥²₁*<&ε⟨", "log"])).map("".join))
def test_what_is_copied_is_what_was_given(text):
    copied = unescape(re.sub("<math>.*?</math>|<.*?>", "", typeset(text, href)))
    assert copied.split() == text.split()


def test_citations_become_links():
    assert cited("Lemma A.1. Figures 6 and 7, ⟦a|Claim 3.3⟧") == (
        "⟦Lemma A.1|Lemma A.1⟧. Figures ⟦Figure 6|6⟧ and ⟦Figure 7|7⟧, ⟦a|Claim 3.3⟧"
    )


@pytest.mark.parametrize("mark", ["•", "(12)", "4.", "3, 4.", "8–10.", "3(a)."])
def test_the_mark_of_a_line(mark):
    assert structure(f"    {mark} 1 ≤ n") == (4, mark, "1 ≤ n")
    assert structure("  0.5 ≤ n") == (2, "", "0.5 ≤ n")
