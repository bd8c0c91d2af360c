"""Section 7: finding edges along variables of high influence."""

from ..statement import Statement

STATEMENTS = [
    Statement(
        "Lemma 7.2",
        "lem:revealing",
        2048,
        "Get-Revealing-Edges gets an edge out of each part that reveals",
        checks=("parts-met",),
        against=("index-witnesses",),
    ),
    Statement(
        "Lemma 7.3",
        "lem:check",
        2100,
        "Check-Revealing tells revealing points from those that are not half as revealing",
        against=("tiny-gamma-witnesses",),
        notes=("Part (1) is true as printed.",),
    ),
    Statement(
        "Lemma 7.4",
        "lem:reg-graph",
        2160,
        "The edges along H hold a d-good graph that loses only a factor 6 log n",
        checks=("dense-subgraphs",),
        notes=(
            "What is missing is sets H of more than n^(3/4)/2 variables. We know no "
            "counterexample to the constant 6, and there is none with n ≤ 5: some round of the "
            "paper's procedure has σd ≥ αm/8 (`unateness sweep 7.4 -n 5`).",
            "Case 2 takes H within a set of ⌈n^(2/3)⌉ variables, so for large n the printed bound "
            "holds there.",
        ),
    ),
    Statement(
        "Lemma 7.6",
        "lem:good-points",
        2229,
        "A good point is often revealing for a partition of all of S",
        notes=(
            "The proof here is shorter than the paper's: N(y) touches at most 2d of the 10d "
            "revealing parts, whatever the partition.",
        ),
    ),
    Statement(
        "Lemma 7.7",
        "lem:Lleftlarge",
        2233,
        "If good points are few, half of their neighbours' side is often revealing",
        checks=("neighbour-chance",),
    ),
    Statement(
        "Corollary 7.8",
        "coro5",
        2271,
        "Either way, an Ω(σ) share of the points is often revealing",
        notes=("It holds for any d-good graph, so the constant of Lemma 7.4 does not enter.",),
    ),
    Statement(
        "Lemma 7.9",
        "lem:many-good",
        2288,
        "Find-Revealing finds edges, at a cost in proportion to their number",
        against=("no-round-witnesses",),
        notes=(
            "The theorems hold with the printed 6 in σ*, and with the 16 of the switch DENSITY.",
        ),
    ),
    Statement(
        "Lemma 7.10",
        "lem:correct-hiinf",
        2489,
        "Find-Hi-Inf misses at most m variables of high influence",
        notes=(
            "Lemma 7.9 is needed only while |S*| > m, so its failure at |S| = 1 does no harm here.",
        ),
    ),
]
