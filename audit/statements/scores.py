"""Section 4: strong edges and the Scores Lemma."""

from ..statement import Reading, Statement

_SCORES = ("reference/definitions/scores.py",)
_FAMILIES = (*_SCORES, "checks/witnesses/scores.py")

_SMALLER = (
    "In Condition 2 of Definition 4.2, draw ⌈√n/2^ℓ⌉ − 1 variables, so that the set can be empty."
)
_LEAST_N = 2**38
_REPAIR = f"{_SMALLER} Then for n ≥ 2^38, any ε and I_f ≤ 6√n,"
_ODD_N = "every odd n ≥ 3"
_EVERY_N = "every n ≥ 3, and at ε = 1/5 for every n ≡ 2 mod 4 from 10"
_GRAPH = (
    "Let G be a left- or right-d-good graph of anti-monotone edges, with σ as in Lemma 4.6, and "
    "let 1/2^ℓ < σ/Λ⁴ ≤ 2/2^ℓ."
)
_WEAKEST = "This is the least that any constant in the Ω(·) would give."
_MILD = (
    "The finite checks are mild. Up to n = 5 the repair makes every bichromatic edge 2-strong, "
    "and Condition 1 never binds. Only n = 5 has such edges that are not 1-strong."
)

STATEMENTS = [
    Statement(
        "Lemma",
        "4.3",
        "lem:scores-lemma",
        "The Scores Lemma: far from unate, many variables score in both directions",
        Reading(
            "For all large n, if f is ε-far from unate and I_f < 6√n, then "
            f"Σ_i min(Score⁺_i, Score⁻_i) > 0. {_WEAKEST}"
        ),
        against=("zero-score-sum",),
        family=Reading(
            _EVERY_N,
            (
                "lemma_4_3_refuted",
                "lemma_4_3_refuted_by_majorities",
                "lemma_4_3_refuted_by_parities",
            ),
        ),
        repair=Reading(
            f"{_REPAIR} the sum is at least ε²/(1024Λ⁸).",
            ("lemma_4_3_repaired", "score-sum", "shift-identity"),
            least_n=_LEAST_N,
        ),
        examples=("lemma_4_3_example",),
        notes=(
            "Block parity refutes it for every n ≥ 3, with ε of order 1/√n. Up to n = 35 that is "
            "plain parity, at ε = 1/4.",
            _MILD,
            "The step from Lemma 4.4 to this lemma is right under both definitions.",
        ),
        code=_FAMILIES,
    ),
    Statement(
        "Lemma",
        "4.4",
        "lem:helper-structural",
        "Far from monotone, the anti-monotone scores add up to Ω(ε²/Λ⁸)",
        Reading(
            "For all large n, if f is ε-far from monotone and I_f < 6√n, then Σ_i Score⁻_i > 0. "
            + _WEAKEST
        ),
        against=("zero-anti-monotone-sum",),
        family=Reading(_ODD_N, ("lemma_4_4_refuted", "lemma_4_4_refuted_by_majority")),
        repair=Reading(
            f"{_REPAIR} the sum is at least ε²/(1024Λ⁸).",
            ("lemma_4_4_repaired", "anti-monotone-sum"),
            least_n=_LEAST_N,
        ),
        examples=("lemma_4_4_example",),
        notes=(
            "The printed proof takes ℓ ∈ [Λ] for granted. That needs 2^Λ > Λ⁴/σ, and so a large n: "
            "it is where the threshold comes from.",
            _MILD,
        ),
        code=_FAMILIES,
    ),
    Statement(
        "Lemma",
        "4.6",
        "lem:KMS",
        "Far from monotone, the anti-monotone edges hold a large d-good graph",
        Reading(
            "If f is ε-far from monotone, G_f⁻ has an induced left- or right-d-good subgraph with "
            "σ²d ≥ κε²/log⁴n, where κ = 1/4096. The finite check takes κ = 1.",
            ("lemma_4_6", "good-graphs"),
        ),
        examples=("lemma_4_4_example",),
        notes=(
            "The printed Θ(·) is read as Ω(·), which is all that is used. No upper bound can hold, "
            "as f is also ε-far for every smaller ε.",
            "The paper cites Khot, Minzer and Safra for this lemma. It is proved here from first "
            "principles, along their plan.",
        ),
        code=("reference/definitions/graphs.py",),
    ),
    Statement(
        "Claim",
        "4.7",
        "simpleclaim",
        "Nearly all edges of that graph persist under preprocessed sets",
        Reading(
            f"{_GRAPH} From n = 16 and for any ε, at most a 1/Λ share of G's edges fails "
            "Condition 1 of Definition 4.2 at level ℓ. That is the printed o(1).",
            ("claim_4_7",),
            least_n=16,
        ),
        examples=("claim_4_7_example",),
        notes=(
            "There is no finite check: with ε the exact distance, ℓ > Λ for every function of "
            "n ≤ 4, and Condition 1 then asks nothing.",
        ),
        code=_SCORES,
    ),
    Statement(
        "Claim",
        "4.8",
        "claim:FOCS",
        "Nearly all edges of that graph persist under uniform sets",
        Reading(
            f"Let f be ε-far from monotone with I_f < 6√n. {_GRAPH} For all large n, some edge of "
            "G meets Condition 2 of Definition 4.2 at level ℓ. This is the least that a share of "
            "1 − o(1) would give."
        ),
        against=("no-edge-survives",),
        family=Reading(_ODD_N, ("claim_4_8_refuted", "claim_4_8_refuted_by_majority")),
        repair=Reading(
            f"{_SMALLER} Then for any ε and I_f ≤ 6√n, at most a 6/Λ share of G's edges fails it.",
            ("claim_4_8_repaired",),
        ),
        examples=("claim_4_7_example",),
        notes=(
            "The counterexample has no such edge at any level, so the choice of G and ℓ does not "
            "matter.",
            "The paper refers to Chen, Waingarten and Xie for this claim. The repair is proved "
            "here directly, and nothing is said about their lemmas.",
        ),
        code=_FAMILIES,
    ),
    Statement(
        "Lemma",
        "4.9",
        "lem:score-summary",
        "One bucket I of variables, with levels s, t and weight h, carries enough score",
        Reading(
            "For all large n, if f is ε-far from unate and I_f < 6√n, then some variable i has "
            "min(Score⁺_{i,s}/2^s, Score⁻_{i,t}/2^t) ≥ 1/2^h for some s, t ∈ [Λ] and h ∈ [3Λ]. "
            "This only says that I, whose size is a power of 2, is not empty."
        ),
        against=("no-bucket",),
        family=Reading(
            _EVERY_N,
            (
                "lemma_4_9_refuted",
                "lemma_4_9_refuted_by_majorities",
                "lemma_4_9_refuted_by_parities",
            ),
        ),
        repair=Reading(
            f"{_REPAIR} there are such s, t, h and I with |I|/2^h ≥ cε²/Λ¹¹, where c = 1/24576.",
            ("lemma_4_9_repaired", "bucket"),
            least_n=_LEAST_N,
        ),
        examples=("lemma_4_3_example",),
        notes=(
            "A variable can have several types. The finite check takes the least s and t, and the "
            "theorem needs no such choice.",
            "Flipping a variable turns its type (s, t) into (t, s). From n = 5 that can change the "
            "best bucket, so the sweep tries every shift.",
            "|I| can be 1.",
            _MILD,
        ),
        code=_FAMILIES,
    ),
]
