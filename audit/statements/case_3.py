"""Section 9 and Lemma 5.3: Case 3."""

from ..statement import Reading, Statement

_ONE_FEWER = "Definition 4.2 ask for ⌈√n/2^ℓ⌉ − 1 other variables"
_XOR = "x_1 ⊕ x_2 at infinitely many n"
_EXAMPLES = ("lemma_5_3_example",)

STATEMENTS = [
    Statement(
        "Lemma",
        "5.3",
        "lemmaforcase3",
        "Case 3, few variables, is solved with Õ(n^(2/3) + √n/ε²) queries",
        Reading(
            "Let f meet Lemma 4.9's conclusion with s ≥ t, and be in Case 3. Some algorithm makes "
            "Õ(n^(2/3) + √n/ε²) queries and finds an edge violation with probability at least 2/3.",
            ("figure_13_sound",),
            gaps=(
                "the query bound, since Lemma 9.1 is false",
                "the probability, since Figure 13 never rejects as printed and Claim 9.2 has a gap",
            ),
        ),
        family=Reading(
            _XOR, ("figure_13_refuted", "figure_13_never_rejects", "case-3-never-rejects")
        ),
        repair=Reading(
            f"In line 11 of Figure 13, look for a violation in A ∩ B. Let {_ONE_FEWER}, and allow "
            "the O(n^(2/3) Λ¹⁴/ε²) queries of the repaired Lemma 9.1. For log n ≥ 11 and a hidden "
            "constant C ≥ 12, the figure then returns a violation with probability at least 2/3, "
            "also when |I| = 1. Any violation that it returns is a true one. The query bound "
            "takes C ≥ 1/c, where |I|/2^h ≥ cε²/Λ¹¹.",
            ("lemma_5_3_repaired", "lemma_5_3_queries", "figure_13_sound"),
            least_n=2**11,
        ),
        examples=_EXAMPLES,
        notes=(
            "The witnesses refute Figure 13, not the lemma. That says only that some algorithm "
            "exists, and whether another one meets its query bound is not decided here.",
        ),
        code=("reference/figures/case_3.py",),
    ),
    Statement(
        "Lemma",
        "9.1",
        None,
        "Figure 13 makes Õ(√n/ε²) + Õ(n^(2/3)) queries",
        Reading(
            "For some k, under every guess of Case 3 with |I|/2^h ≥ ε², Figure 13 makes "
            "O((√n/ε² + n^(2/3))·Λ^k) queries."
        ),
        against=("case-3-overrun",),
        family=Reading(
            "infinitely many n, with ε = n^(−1/12)",
            ("lemma_9_1_refuted", "figure_13_sound"),
        ),
        repair=Reading(
            "Let the hidden constant be C ≥ 1, and let a guess have t ≤ s ≤ h, |I|/2^t ≤ n^(2/3) "
            "and 2^h ≤ C|I|Λ¹¹/ε². On any function, Figure 13 makes at most 2¹³C⁴·n^(2/3) Λ¹⁴/ε² "
            "queries, as printed and as repaired.",
            ("lemma_9_1_repaired",),
        ),
        examples=_EXAMPLES,
        notes=(
            "The witness is a choice of parameters, since the searches of line 3 do not depend on "
            "f. The theorem adds a function for which they are a right guess: a multiplexer with "
            "n^(2/3) data bits.",
        ),
        code=("reference/figures/case_3.py",),
    ),
    Statement(
        "Claim",
        "9.2",
        None,
        "If Figure 13's inner set has i, both of its sets nearly always suit i",
        Reading(
            "Let i ∈ I, and draw T and S as in lines 2 and 7 of Figure 13. Given i ∈ S, with "
            "probability at least 1 − 8/(3 log n), S ∖ {i} is i-informative for monotone edges and "
            "T ∖ {i} for anti-monotone edges.",
            ("lemma_6_5", "lemma_6_6", "figure_13_lines"),
            gaps=(
                "that a strong edge, which persists under ⌈√n/2^ℓ⌉ other variables, persists under "
                "one fewer",
            ),
        ),
        repair=Reading(
            f"Let {_ONE_FEWER}. Then the claim holds as it is read above.",
            ("claim_9_2_repaired", "figure_13_lines"),
        ),
        examples=_EXAMPLES,
        notes=("No counterexample to the printed claim is known.",),
        code=("reference/figures/case_3.py",),
    ),
    Statement(
        "Claim",
        "9.3",
        None,
        "Figure 13's inner set meets I often enough",
        Reading(
            "There is a constant b > 0 such that, for f in Case 3, the set S of line 7 of Figure "
            "13 meets I with probability at least b·max{1, |I|/(2^s √n log²n)}."
        ),
        against=("case-3-rare-meeting",),
        family=Reading(_XOR, ("claim_9_3_refuted", "figure_13_lines")),
        repair=Reading(
            "Put min for max. The factor log²n can then go: the probability is at least "
            "min{1, |I|/(2^s √n)}/2.",
            ("claim_9_3_repaired", "figure_13_lines"),
        ),
        examples=_EXAMPLES,
        notes=("The witnesses take b = 1. The family defeats every b.",),
        code=("reference/figures/case_3.py",),
    ),
]
