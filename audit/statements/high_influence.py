"""Section 7: finding edges along variables of high influence."""

from ..statement import Erratum, Reading, Statement

_REVEALING = ("reference/definitions/revealing.py",)
_HIDDEN = "Let H ⊆ S have at least m variables, each of influence at least α."
_GRAPH = "Let G = (U, V, E) be a left-d-good induced subgraph of G_0, with |U| = σ2^n and r = 100d."
_LARGE = "Add the hypotheses log n ≥ 600 and α ≥ 1/n¹⁰"
_DENSITY_GAP = "σ* ≤ σ needs Lemma 7.4 with 6, and its proof gives 16"
_ALPHA_GAP = "the union bound over the calls to Check-Revealing needs α ≥ 1/poly(n)"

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
        repair=Reading(
            "Ask that Q meet T_j for each j ∈ Reveal(x, T, δ). That fails with probability at most "
            "n·exp(−log²n). The figure makes O(r log³n/δ) queries.",
            ("parts-met", "cost-get-revealing-edges"),
        ),
        erratum=Erratum(
            printed="Q contains Reveal(x, T, δ).",
            why="This is a matter of notation. Q holds variables, and Reveal holds indices of "
            "parts. With f = x_2 and T = ({2}), Reveal is {1} and Q is within {2}.",
            effect="None: the repair is what the proof shows and what Lemma 7.9 uses.",
        ),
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
        repair=Reading(
            "Add to (2) the hypothesis γ ≥ 1/n¹⁰. From log n = 600, (1) fails with "
            "probability at most exp(−log²n/54), and (2) with at most exp(−log²n/38). "
            "The figure makes O(log⁴n/(γδ)) queries.",
            ("check-revealing-errors", "cost-check-revealing"),
        ),
        erratum=Erratum(
            printed="Part (2) is stated for every γ ∈ (0, 1].",
            why="A part that is not in Reveal(x, T, δ/2) can still pass a round, with a chance "
            "that does not depend on γ, and there are log²n/γ rounds. With f = x_1 ∧ x_2, x = 0, "
            "T = ({1, 2}), δ = 1 and γ = 4^(−⌈log²n⌉−1), the figure mostly accepts.",
            effect="None: Figure 10 passes the constant γ = 1/4000.",
        ),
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
            ("dense-subgraphs",),
        ),
        repair=Reading("Put 16 in place of 6, here and in Figure 10.", ()),
        erratum=Erratum(
            printed="A round deletes at most αm2^n/(3 log n) edges, and there are at most log n "
            "rounds.",
            why="A round deletes points of both sides, each of degree up to 2d, which allows twice "
            "as many edges. There are ⌊log |H|⌋ + 1 rounds. We know no counterexample to the "
            "constant 6, and there is none with n ≤ 5: some round of the procedure has "
            "σd ≥ αm/8 (unateness sweep 7.4 -n 5).",
            effect="None: a constant in Figure 10 changes.",
        ),
        notes=("With 6, nothing is shown for n ≥ 6, and n = 5 takes --deep.",),
        code=("reference/definitions/graphs.py",),
    ),
    Statement(
        "Lemma",
        "7.6",
        "lem:good-points",
        "A good point is often revealing for a partition of all of S",
        Reading(
            f"{_GRAPH} Each y ∈ Good(S) is (γ0/2, δ0/2)-revealing for a uniform r-partition of S "
            "with probability at least η0/2.",
            ("good-points",),
        ),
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
            "(1/4000, (1 − δ0)/2)-revealing for a uniform r-partition of S with probability at "
            "least 1/3.",
            ("neighbours", "neighbour-chance"),
        ),
        notes=(
            "The paper's proof has two slips, and neither costs a constant: the count of edges "
            "lacks a factor 3/4, and the third event should read k ∈ Reveal.",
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
            "points, and r = 100d. At least σ2^n/100 points are each (γ1, δ1)-revealing for a "
            "uniform r-partition of S with probability at least η1.",
            ("useful-points",),
        ),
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
        repair=Reading(
            f"Let d* run up to |S| inclusive, and put 16 in place of 6 in σ*. {_LARGE}. Then it "
            "fails with probability at most 1/n². It makes O(|Q| log³n + |Q| log⁹n/(αm)) "
            "queries, with |S| for |Q| if it fails.",
            (
                "find-revealing-fails",
                "cost-find-revealing",
            ),
        ),
        erratum=Erratum(
            printed="Figure 10 tries the powers of 2 less than |S|, and the lemma allows any S "
            "and α.",
            why="With |S| = 1 there is no round, so the figure fails on f = x_1 and S = {1}; "
            f"Lemma 7.4 allows d = |S|. The proof has two further gaps: {_DENSITY_GAP}; and "
            f"{_ALPHA_GAP}.",
            effect="None: Figure 11 needs success only when |S*| > m, where some d ≤ m serves, and "
            "Case 2 passes "
            "α ≥ 1/poly(n) unless ε is tiny.",
        ),
        notes=(
            "The paper puts the chance of drawing no useful point at exp(−log²n). Corollary 7.8 "
            "gives exp(−log²n/100), which is enough.",
            "We know no counterexample that rests on a tiny α.",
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
            "|Q ∩ H| ≥ |H| − m with probability at least 1 − 1/n. It makes "
            "O(|S| log³n + |S| log⁹n/(αm)) queries.",
            ("find-hi-inf-printed", "cost-find-hi-inf"),
            gaps=(f"n ≥ 5, where {_DENSITY_GAP}", _ALPHA_GAP),
        ),
        repair=Reading(
            f"Repair Figure 10 as for Lemma 7.9. {_LARGE}. Then the bound 1 − 1/n holds.",
            ("find-hi-inf-repaired", "cost-find-hi-inf"),
        ),
        erratum=Erratum(
            printed="The lemma is stated for every α, with 6 in Figure 10.",
            why=f"It inherits two gaps from Lemma 7.9: {_DENSITY_GAP}; and {_ALPHA_GAP}. We know "
            "no counterexample.",
            effect="None: a constant changes, and Case 2 passes α ≥ 1/poly(n) unless ε is tiny.",
        ),
        notes=(
            "Lemma 7.9 is needed only while |S*| > m, so its failure at |S| = 1 does no harm here.",
        ),
        code=("reference/figures/find_hi_inf.py",),
    ),
]
