"""The paper's faults, each cause once, gravest first."""

from .fault import Fault, Gravity, Section

FAULTS = [
    Fault(
        "set-size",
        Gravity.ERROR,
        Section.CORRECTIONS,
        "Definition 4.2 draws one variable too many",
        lines="928–929, 945",
        printed="Condition 2 asks a strong edge along i to persist under a set from P_{i,m}, with "
        "m = ⌈√n/2^ℓ⌉. Section 4.1 gives that set m variables other than i, so it is never empty.",
        why="In Claim 4.8, √n/2^ℓ is about σ√n/Λ⁴, which can be far below 1, and then one variable "
        "is too many. Take anti-majority on an odd number n ≥ 3 of variables: it is 1/2-far from "
        "monotone, and has I_f ≤ √n. Flipping an odd number of other variables changes f at one "
        "end of any bichromatic edge, so no edge is strong. This refutes Claim 4.8 and Lemma 4.4, "
        "and the XOR of two majorities refutes Lemmas 4.3 and 4.9. Also, Figures 12 and 13 draw m "
        "variables including i, so m − 1 others, and persistence does not pass to subsets. That "
        "leaves a gap in the proof of Lemma 8.5, and makes Claim 9.2 false, though our "
        "counterexample has the extreme ε = 2^(−n). Lemma 5.2 is true as printed, by Figure 12 "
        "with one more variable in its sets T.",
        repair="Give the sets of P_{i,m} size m − 1. The proof of Lemma 8.3 recalls them that way "
        "(source 2615), so this may be what was meant. The sets T of Definition 8.2 and Figure 7 "
        "then lose one variable too.",
        effect="Its proof needs the repair. With it, all these statements hold with their printed "
        "bounds.",
        shown_by=("4.3", "4.4", "4.8", "4.9", "9.2"),
        touches=("5.2", "5.3", "8.5"),
    ),
    Fault(
        "case-3-output",
        Gravity.ERROR,
        Section.SLIPS,
        "Line 11 of Figure 13 has B for A ∩ B",
        lines="2755",
        printed="Line 11 outputs a violation if one is found in B.",
        why="This typo is one token, but it matters: B records monotone edges only, and A is never "
        "read, so the figure as printed never rejects.",
        repair="Look for the violation in A ∩ B, as Figures 6 and 7 do.",
        effect="Its proof needs the repair, which costs no query.",
        shown_by=("5.3",),
    ),
    Fault(
        "case-3-queries",
        Gravity.OVERSTATED,
        Section.CORRECTIONS,
        "The query bound of Case 3 lacks a factor 1/ε²",
        lines="1240, 2765, 2770",
        printed="By Lemma 9.1, Figure 13 makes Õ(√n/ε²) + Õ(n^(2/3)) queries. The proof takes "
        "2^h/2^t to be Õ(|I|/2^t).",
        why="Lemma 4.9 gives only 2^h = Õ(|I|/ε²). Take ε = n^(−1/12), so that the stated bound is "
        "Õ(n^(2/3)). Let f be one variable XOR a multiplexer, whose n^(2/3) data bits form I, and "
        "let s = t = 1. With 2^h = |I|/ε², line 3 alone has Ω(n^(5/6)) rounds. The statement of "
        "Lemma 4.9 allows this h, though its proof would give this I a smaller one. To meet the "
        "proof too, set f to 0 outside a subcube of measure 4ε, on unused variables. It is still "
        "ε-far from unate, the variables of I have a weight h with 2^h = Θ(|I|/ε), and line 3 has "
        "Ω(n^(3/4)) rounds. This variant is not checked in Coq.",
        repair="State Õ(n^(2/3)/ε²) in Lemma 9.1, as the opening of Section 9 does. Do so in "
        "Lemma 5.3 too, whose smaller bound might still hold for another algorithm.",
        effect="None: that is the theorem's own bound.",
        shown_by=("9.1",),
        touches=("5.3",),
    ),
    Fault(
        "wrong-guesses",
        Gravity.GAP,
        Section.CONVENTIONS,
        "The query bounds are shown for the right guess only",
        lines="1194",
        printed="Trying all s, t, h and |I| costs a factor O(Λ⁴).",
        why="The query bounds assume the right guess of s, t, h and |I|: at n = 2^64 and ε = 1/4, "
        "with hidden constants 1, a wrong one makes 2^407 searches in line 3 of Figure 13, against "
        "our bound of 2^271 queries in all.",
        repair="Stop each guess at its budget, or skip those that cannot be right, as we do.",
        effect="None. Our bound on the paper's tester, with any repairs or none, is for one that "
        "skips h ≤ s, skips 2^h above a constant times |I|Λ¹¹/ε², and runs Case 1 only if "
        "2^(s+1−h) is a low influence.",
        touches=("1",),
    ),
    Fault(
        "shared-set",
        Gravity.GAP,
        Section.CORRECTIONS,
        "The sets S of one round of Figure 13 are not independent",
        lines="2779",
        printed="Claim 9.3 bounds the chance that one set S meets I. Section 9 takes that to be "
        "enough, since S is drawn many times.",
        why="The sets S of one round are all drawn from the same T, and if T misses I, they all "
        "do.",
        repair="Fix T first. Call i ∈ T ∩ I good if T ∖ {i} is i-informative, and so is S ∖ {i} "
        "for half of the sets S ⊆ T that contain i. By the second moment, T has a good variable "
        "with probability Ω(min{1, |I|/(2^t √n)}). The O(2^s/2^t) sets S of that round then find "
        "it with constant probability.",
        effect="None: the printed counts of Figure 13 are enough.",
        touches=("5.3",),
    ),
    Fault(
        "lower-tail",
        Gravity.GAP,
        Section.CORRECTIONS,
        "The proof of Lemma 8.5 uses a lower tail that is not shown",
        lines="2707–2708",
        printed="If β ≥ log²n, then |D| ≥ β/4 with probability 1 − exp(−Ω(log²n)).",
        why="Lemma C.1 bounds an upper tail only, and the events i ∈ D can be correlated.",
        repair="Drop the step, and the two cases for β. AE-Search returns at most one variable, so "
        "its chances of returning each i ∈ C add up, to Ω(β·2^(s−h)) for every β.",
        effect="None, and the proof gets shorter.",
        touches=("8.5",),
    ),
    Fault(
        "peeling-constant",
        Gravity.GAP,
        Section.CORRECTIONS,
        "The proof of Lemma 7.4 does not give its constant 6",
        lines="2192–2193",
        printed="A round deletes at most αm2^n/(3 log n) edges, and there are at most log n "
        "rounds.",
        why="A round deletes points of both sides, each of degree up to 2d, which allows twice as "
        "many edges. There can also be ⌊log |H|⌋ + 1 rounds. We know no counterexample to the "
        "lemma.",
        repair="State σd = Ω(αm/log n); the argument gives αm/(8(log n + 1)). Figure 10 can keep "
        "its 6.",
        effect="None. The printed constant does hold if |H| ≤ n^(3/4)/2, as in Case 2 for large n.",
        touches=("7.4",),
    ),
    Fault(
        "tiny-epsilon",
        Gravity.CORNER,
        Section.CONVENTIONS,
        "Two proofs take for granted that ε is not tiny",
        lines="1126–1130, 2350",
        printed="The proof of Claim 4.7 counts exp(−Ω(log²n)) as O(1/Λ⁴). That of Lemma 7.9 takes "
        "a union bound over all calls to Check-Revealing, whose number grows with 1/α.",
        why="The proofs of Claim 4.7 and Lemma 7.9 neglect errors that matter when ε, and with it "
        "α, is tiny.",
        repair="Assume ε ≥ n^(−1/3): below that, the known O(n/ε) tester meets the bound of "
        "Theorem 1.",
        effect="None. The Coq proofs take other routes, and hold for every ε and α.",
        touches=("4.7", "7.9", "7.10"),
    ),
    Fault(
        "uncovered",
        Gravity.CORNER,
        Section.SLIPS,
        "The cases leave out |I| = 1, and a total influence of exactly 6√n",
        lines="1164, 1185, 1239",
        printed="Lemmas 5.1 to 5.3 take |I| = 2^ℓ with ℓ ≥ 1. Case 0 has I_f > 6√n, and Lemma 4.9 "
        "has I_f < 6√n.",
        why="Lemma 4.9 can give |I| = 1, and Section 5 applies it for I_f ≤ 6√n.",
        repair="Let ℓ start at 0 in Lemma 5.3, and put ≤ for < in Section 4.",
        effect="The tester also tries ℓ = 0.",
        touches=("1", "5.3"),
    ),
    Fault(
        "small-n",
        Gravity.CORNER,
        Section.CONVENTIONS,
        "Lemma 2.3 and Corollary 2.4 take for granted that n is large",
        lines="447, 453",
        printed="AE-Search finds a persistent bichromatic edge with probability at least 2/3, and "
        "so a point has at most one such edge.",
        why="Lemma 2.3 and Corollary 2.4 fail at small n, where 1 − o(1) can be below 2/3.",
        repair="Say that n is large: 56 is enough for the lemma, and 4 for the corollary.",
        effect="None: the theorem is asymptotic.",
        shown_by=("2.3", "A.1", "2.4"),
    ),
    Fault(
        "tiny-gamma",
        Gravity.CORNER,
        Section.CORRECTIONS,
        "Part (2) of Lemma 7.3 fails for tiny γ",
        lines="2101–2103",
        printed="For every γ ∈ (0, 1], Check-Revealing very likely rejects a point that is not "
        "(γ/2, δ/2)-revealing.",
        why="A part that is not in Reveal(x, T, δ/2) can still pass a round, with a chance that "
        "does not depend on γ, and there are log²n/γ rounds. With f = x_1 ∧ x_2, x = 0…0, "
        "T = ({1, 2}), δ = 1 and γ small enough, Check-Revealing mostly accepts.",
        repair="Add to (2) the hypothesis γ ≥ 1/poly(n).",
        effect="None: Figure 10 passes a constant γ.",
        shown_by=("7.3",),
    ),
    Fault(
        "single-variable-set",
        Gravity.CORNER,
        Section.SLIPS,
        "Figure 10 has no round when |S| = 1",
        lines="2250, 2303–2304",
        printed="Figure 10 tries the powers of 2 less than |S|, and Lemma 7.9 allows any S.",
        why="No d* is then less than |S|, so Lemma 7.9 fails for f = x_1 and S = {1}.",
        repair="Let d* run up to |S| inclusive.",
        effect="None: Figure 11 needs success only while |S*| > m.",
        shown_by=("7.9",),
    ),
    Fault(
        "theta-for-omega",
        Gravity.CORNER,
        Section.SLIPS,
        "Lemma 4.6 has Θ where only Ω holds",
        lines="1047",
        printed="Some d-good subgraph has σ²d = Θ(ε²/log⁴n).",
        why="The upper bound fails only for exponentially small ε, as when f is 1 at 0…0 alone.",
        repair="Put Ω, which is all that is used.",
        effect="None. The printed Θ holds for ε ≥ 64√n log²n/2^n.",
        shown_by=("4.6",),
    ),
    Fault(
        "max-for-min",
        Gravity.NOTATION,
        Section.SLIPS,
        "Claim 9.3 has max for min",
        lines="2781",
        printed="S meets I with probability Ω(max{1, |I|/(2^s √n log²n)}).",
        why="With |I| = 2, the probability tends to 0.",
        repair="Put min, which is what the proof gives.",
        effect="None.",
        shown_by=("9.3",),
    ),
    Fault(
        "indices-for-variables",
        Gravity.NOTATION,
        Section.SLIPS,
        "Lemma 7.2 compares variables with indices of parts",
        lines="2023, 2056",
        printed="Q contains Reveal(x, T, δ).",
        why="Q holds variables, and Reveal(x, T, δ) holds indices j.",
        repair="Say that Q meets each such T_j, as the proof shows.",
        effect="None.",
        shown_by=("7.2",),
    ),
]


def faults_of(statement: str) -> list[Fault]:
    return [fault for fault in FAULTS if statement in fault.statements]
