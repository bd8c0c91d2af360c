"""Section 7: finding edges along variables of high influence."""

from ..statement import Reading, Statement

_REVEALING = ("reference/definitions/revealing.py",)
_HIDDEN = "Let H ⊆ S have at least m variables, each of influence at least α."
_GRAPH = "Let G = (U, V, E) be a left-d-good induced subgraph of G_0, with |U| = σ2^n and r = 100d."
_COST = "2²² log³n + 2³⁴ log⁹n/(αm)"

STATEMENTS = [
    Statement(
        "Lemma",
        "7.2",
        "lem:revealing",
        "Get-Revealing-Edges gets an edge out of each part that reveals",
        Reading(
            "Get-Revealing-Edges returns variables Q from the parts, and a bichromatic edge along "
            "each. For large n, Q contains Reveal(x, T, δ) with probability at least 1/2."
        ),
        against=("index-witnesses",),
        family=Reading("every n ≥ 2", ("lemma_7_2_refuted",)),
        repair=Reading(
            "Ask that Q meet T_j for each j ∈ Reveal(x, T, δ). That fails with probability at most "
            "n·exp(−log²n). The figure makes at most 8r log³n/δ queries.",
            ("lemma_7_2_repaired", "lemma_7_2_queries", "parts-met"),
        ),
        examples=("lemma_7_3_example",),
        code=("reference/figures/get_revealing_edges.py",),
    ),
    Statement(
        "Lemma",
        "7.3",
        "lem:check",
        "Check-Revealing tells revealing points from those that are not half as revealing",
        Reading(
            "For large n and all γ, δ ∈ (0, 1], Check-Revealing (1) accepts a (γ, δ)-revealing "
            "point and (2) rejects one that is not (γ/2, δ/2)-revealing, each with probability at "
            "least 1/2."
        ),
        against=("tiny-gamma-witnesses",),
        family=Reading("every n ≥ 32, with a tiny γ", ("lemma_7_3_refuted",)),
        repair=Reading(
            "Add to (2) the hypothesis γ ≥ 1/n¹⁰. From log n = 600, (1) fails with "
            "probability at most exp(−log²n/54), and (2) with at most exp(−log²n/38). "
            "The figure makes at most 5 log⁴n/(γδ) queries.",
            (
                "lemma_7_3_accepts",
                "lemma_7_3_repaired",
                "lemma_7_3_queries",
            ),
            least_n=2**600,
        ),
        examples=("lemma_7_3_example",),
        notes=("Part (1) is true as printed: its bound holds for every γ, from log n = 16.",),
        code=("reference/figures/check_revealing.py",),
    ),
    Statement(
        "Lemma",
        "7.4",
        "lem:reg-graph",
        "The edges along H hold a d-good graph that loses only a factor 6 log n",
        Reading(
            f"{_HIDDEN} For some power of 2, d ≤ |H|, G_0 has a left- or right-d-good induced "
            "subgraph with σd ≥ αm/(6 log n).",
            ("lemma_7_4_few_variables", "dense-subgraphs"),
            gaps=("sets H of more than n^(3/4)/2 variables, beyond the n that are checked",),
        ),
        repair=Reading(
            "Put 8(log n + 1) in place of 6 log n. Figure 10 needs no change: from log n = 8, "
            "its printed line 1 does not skip this degree.",
            ("lemma_7_4_repaired", "lemma_7_4_not_skipped"),
        ),
        examples=("lemma_7_10_example", "lemma_7_7_example"),
        notes=(
            "We know no counterexample to the constant 6, and there is none with n ≤ 5: some round "
            "of the paper's procedure has σd ≥ αm/8 (`unateness sweep 7.4 -n 5`).",
            "Case 2 takes H within a set of ⌈n^(2/3)⌉ variables, so for large n the printed bound "
            "holds there.",
        ),
        code=("reference/definitions/graphs.py",),
    ),
    Statement(
        "Lemma",
        "7.6",
        "lem:good-points",
        "A good point is often revealing for a partition of all of S",
        Reading(
            f"{_GRAPH} Each y ∈ Good(S) is (γ₀/2, δ₀/2)-revealing for a uniform r-partition of S "
            "with probability at least η₀/2.",
            ("lemma_7_6",),
        ),
        examples=("lemma_7_6_example",),
        notes=(
            "The proof here is shorter than the paper's: N(y) touches at most 2d of the 10d "
            "revealing parts, whatever the partition.",
            "A good point needs 10 revealing parts, so the lemma is vacuous at n ≤ 4. The check "
            "starts at n = 11, the first n at which a point with an edge can be good.",
        ),
        code=_REVEALING,
    ),
    Statement(
        "Lemma",
        "7.7",
        "lem:Lleftlarge",
        "If good points are few, half of their neighbours' side is often revealing",
        Reading(
            f"{_GRAPH} If |Good(S)| ≤ σ2^n/100, then at least σ2^n/2 points of U are each "
            "(1/4000, (1 − δ₀)/2)-revealing for a uniform r-partition of S with probability at "
            "least 1/3.",
            ("lemma_7_7", "neighbour-chance"),
        ),
        examples=("lemma_7_7_example",),
        notes=(
            "At n ≤ 4 no point is good and one revealing part is enough, so the check is mild.",
        ),
        code=_REVEALING,
    ),
    Statement(
        "Corollary",
        "7.8",
        "coro5",
        "Either way, an Ω(σ) share of the points is often revealing",
        Reading(
            "Let G be a left- or right-d-good induced subgraph of G_0 whose regular side has σ2^n "
            "points, and r = 100d. At least σ2^n/100 points are each (γ₁, δ₁)-revealing for a "
            "uniform r-partition of S with probability at least η₁.",
            ("corollary_7_8",),
        ),
        examples=("lemma_7_7_example",),
        notes=("It holds for any d-good graph, so the constant of Lemma 7.4 does not enter.",),
        code=_REVEALING,
    ),
    Statement(
        "Lemma",
        "7.9",
        "lem:many-good",
        "Find-Revealing finds edges, at a cost in proportion to their number",
        Reading(
            "Find-Revealing fails, or returns a nonempty Q ⊆ S with a bichromatic edge along each "
            f"member. {_HIDDEN} Then, for large n, it fails with probability at most 1/2."
        ),
        against=("no-round-witnesses",),
        family=Reading("every n ≥ 2, when |S| = 1", ("lemma_7_9_refuted",)),
        repair=Reading(
            "Let d* run up to |S| inclusive, or ask for |S| ≥ 2. From log n = 600, and for every "
            "α, it then fails with probability at most 1/n². It makes at most "
            f"{_COST} queries for each member of Q, or of S if it fails.",
            (
                "lemma_7_9_repaired",
                "lemma_7_9_queries",
            ),
            least_n=2**600,
        ),
        examples=("lemma_7_10_example",),
        notes=(
            "The theorems hold with the printed 6 in σ*, and with the 16 of the switch DENSITY.",
        ),
        code=("reference/figures/find_revealing.py",),
    ),
    Statement(
        "Lemma",
        "7.10",
        "lem:correct-hiinf",
        "Find-Hi-Inf misses at most m variables of high influence",
        Reading(
            f"Find-Hi-Inf returns Q ⊆ S and a bichromatic edge along each member. {_HIDDEN} Then "
            "|Q ∩ H| ≥ |H| − m with probability at least 1 − 1/n, from log n = 600 and for every "
            f"α. It makes at most |S|({_COST}) queries. All this holds with or without the "
            "repairs of Figure 10.",
            (
                "lemma_7_10",
                "lemma_7_10_queries",
            ),
            least_n=2**600,
        ),
        examples=("lemma_7_10_example",),
        notes=(
            "Lemma 7.9 is needed only while |S*| > m, so its failure at |S| = 1 does no harm here.",
        ),
        code=("reference/figures/find_hi_inf.py",),
    ),
]
