"""Section 4: strong edges and the Scores Lemma."""

from ..statement import Statement

STATEMENTS = [
    Statement(
        "Lemma 4.3",
        "lem:scores-lemma",
        967,
        "The Scores Lemma: far from unate, many variables score in both directions",
        checks=("score-sum", "shift-identity"),
        against=("zero-score-sum",),
        notes=(
            "Block parity refutes it for every n ≥ 3, with ε of order 1/√n. Up to n = 35 that is "
            "plain parity, at ε = 1/4.",
            "The finite checks of Section 4 are mild. Up to n = 5 the repair makes every "
            "bichromatic edge 2-strong, and Condition 1 never binds. Only n = 5 has such edges "
            "that are not 1-strong.",
            "The step from Lemma 4.4 to this lemma is right under both definitions.",
        ),
    ),
    Statement(
        "Lemma 4.4",
        "lem:helper-structural",
        983,
        "Far from monotone, the anti-monotone scores add up to Ω(ε²/Λ⁸)",
        checks=("anti-monotone-sum",),
        against=("zero-anti-monotone-sum",),
        notes=(
            "The printed proof takes ℓ ∈ [Λ] for granted. That needs 2^Λ > Λ⁴/σ, and so a large "
            "n: it is where the threshold comes from.",
        ),
    ),
    Statement(
        "Lemma 4.6",
        "lem:KMS",
        1039,
        "Far from monotone, the anti-monotone edges hold a large d-good graph",
        checks=("good-graphs",),
        notes=(
            "The paper cites Khot, Minzer and Safra for this lemma. It is proved here from first "
            "principles, along their plan.",
        ),
    ),
    Statement(
        "Claim 4.7",
        "simpleclaim",
        1089,
        "Nearly all edges of that graph persist under preprocessed sets",
        notes=(
            "There is no finite check: with ε the exact distance, ℓ > Λ for every function of "
            "n ≤ 4, and Condition 1 then asks nothing.",
        ),
    ),
    Statement(
        "Claim 4.8",
        "claim:FOCS",
        1095,
        "Nearly all edges of that graph persist under uniform sets",
        against=("no-edge-survives",),
        notes=(
            "The counterexample has no such edge at any level, so the choice of G and ℓ does not "
            "matter.",
            "The paper refers to Chen, Waingarten and Xie for this claim. The repair is proved "
            "here directly, and nothing is said about their lemmas.",
        ),
    ),
    Statement(
        "Lemma 4.9",
        "lem:score-summary",
        1163,
        "One bucket I of variables, with levels s, t and weight h, carries enough score",
        checks=("bucket",),
        against=("no-bucket",),
        notes=(
            "A variable can have several types. The finite check takes the least s and t, and the "
            "theorem needs no such choice.",
            "Flipping a variable turns its type (s, t) into (t, s). From n = 5 that can change "
            "the best bucket, so the sweep tries every shift.",
        ),
    ),
]
