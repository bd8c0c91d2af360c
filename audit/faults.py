"""The paper's faults, each cause once, gravest first."""

from .fault import Fault, Gravity

FAULTS = [
    Fault(
        "set-size",
        Gravity.ERROR,
        "Definition 4.2 draws one variable too many",
        lines="928–929, 945",
        printed="Condition 2 asks a strong edge along i to persist under a set from P_{i,m}, with "
        "m = ⌈√n/2^ℓ⌉. Section 4.1 gives that set m variables other than i, so it is never empty.",
        why="The proof of Claim 4.8 needs a size of O(σ√n/Λ⁴), which can be far below 1. Take "
        "anti-majority on an odd number n ≥ 3 of variables: it is 1/2-far from monotone, and has "
        "I_f ≤ √n. None of its bichromatic edges persists under a nonempty set of other variables, "
        "so all its scores are 0. The XOR of two majorities has no score either, and for "
        "n ≡ 2 mod 4 from 10 it is 1/5-far from unate, with I_f ≤ √(2n). Sections 8 and 9 meet the "
        "same fault: the sets of Figures 12 and 13 have m variables with i, so m − 1 without it, "
        "and persistence under a set does not pass to its subsets.",
        repair="Let the sets of P_{i,m} have m − 1 variables. The proof of Lemma 8.3 (line 2615) "
        "recalls it that way, and needs it, so this may be what was meant. The sets T of "
        "Definition 8.2 and Figure 7 then lose one variable too.",
        effect="Its proof needs the repair. With it, Section 4 keeps its printed bounds.",
        shown_by=("4.3", "4.4", "4.8", "4.9", "9.2"),
        touches=("5.2", "5.3", "8.5"),
    ),
    Fault(
        "case-3-output",
        Gravity.ERROR,
        "Figure 13 never rejects",
        lines="2755",
        printed="Line 11 outputs a violation if one is found in B.",
        why="B records monotone edges only, and A is never read. So the figure accepts every "
        "function, such as x_1 ⊕ x_2, which is 1/4-far from unate and in Case 3.",
        repair="Look for a violation in A ∩ B, as Figures 6 and 7 do. That is surely what was "
        "meant.",
        effect="Its proof needs the repair, which costs no query.",
        shown_by=("5.3",),
    ),
    Fault(
        "case-3-queries",
        Gravity.OVERSTATED,
        "The query bound of Case 3 lacks a factor 1/ε²",
        lines="1240, 2765, 2770",
        printed="Figure 13 makes Õ(√n/ε²) + Õ(n^(2/3)) queries. The proof takes 2^h/2^t to be "
        "Õ(|I|/2^t).",
        why="Lemma 4.9 gives only 2^h = Õ(|I|/ε²). At ε = n^(−1/12), |I| = n^(2/3), s = t = 1 and "
        "2^h = |I|/ε², line 3 alone has n^(5/6)/2 rounds, against a stated Õ(n^(2/3)). These "
        "values are a right guess for a multiplexer with n^(2/3) data bits.",
        repair="State Õ(n^(2/3)/ε²) in Lemmas 9.1 and 5.3, as the opening of Section 9 does.",
        effect="None: that is the theorem's own bound.",
        shown_by=("9.1",),
        touches=("5.3",),
    ),
    Fault(
        "wrong-guesses",
        Gravity.GAP,
        "The query bounds are shown for the right guess only",
        lines="1194",
        printed="Trying all s, t, h and |I| costs a factor O(Λ⁴).",
        why="Figures 7 and 13 have loops of about 2^h/2^s rounds, and h runs up to 3Λ. Their "
        "bounds use |I|/2^h = Ω(ε²/Λ¹¹), which a wrong guess need not meet.",
        repair="Skip the guesses that Lemma 4.9 cannot give: those with h ≤ s, and those with 2^h "
        "above a constant times |I|Λ¹¹/ε². Run Case 1 only if 2^(s+1−h) is a low influence, as it "
        "is for any function in that case.",
        effect="The tester needs this filter. It then makes O(n^(2/3) Λ²⁷/ε²) queries.",
        touches=("1",),
    ),
    Fault(
        "shared-set",
        Gravity.GAP,
        "Section 9 passes over the fact that its sets S share T",
        lines="2779",
        printed="Claim 9.3 bounds the chance that one set S meets I. That is said to be enough, "
        "since S is drawn many times.",
        why="The sets S of one round are all drawn from the same T, so their chances do not simply "
        "add up.",
        repair="Fix T first. By the second moment, it often has a variable of I that suits both T "
        "and half of the sets S that hold it. The O(2^s/2^t) sets of the round then find that "
        "variable.",
        effect="None: the printed counts of Figure 13 are enough.",
        touches=("5.3",),
    ),
    Fault(
        "lower-tail",
        Gravity.GAP,
        "The proof of Lemma 8.5 uses a lower tail that is not shown",
        lines="2707–2708",
        printed="If β ≥ log²n, then |D| ≥ β/4 with probability 1 − exp(−Ω(log²n)).",
        why="Lemma C.1 bounds an upper tail only, and the events i ∈ D can be correlated.",
        repair="Drop the step, and the two cases. AE-Search returns at most one variable, so the "
        "chances for the variables of C add up.",
        effect="None.",
        touches=("8.5",),
    ),
    Fault(
        "peeling-constant",
        Gravity.GAP,
        "The proof of Lemma 7.4 does not give its constant 6",
        lines="2192–2193",
        printed="A round deletes at most αm2^n/(3 log n) edges, and there are at most log n "
        "rounds.",
        why="A round deletes points of both sides, each of degree up to 2d, which allows twice as "
        "many edges. There can be ⌊log |H|⌋ + 1 rounds.",
        repair="Put 8(log n + 1) for 6 log n in the lemma. The printed bound does hold if "
        "|H| ≤ n^(3/4)/2, as in Case 2 for large n. Figure 10 can keep its 6: a d-good graph has "
        "σ ≤ 2/3, so from log n = 8 the printed σ* is at most 1 at that graph's degree, and the "
        "round is not skipped.",
        effect="None.",
        touches=("7.4",),
    ),
    Fault(
        "tiny-epsilon",
        Gravity.CORNER,
        "Two proofs take for granted that ε is not tiny",
        lines="1126–1130, 2350",
        printed="The proof of Claim 4.7 counts exp(−Ω(log²n)) as O(1/Λ⁴). That of Lemma 7.9 takes "
        "a union bound over all calls to Check-Revealing.",
        why="Λ grows with 1/ε. The number of calls grows with 1/α, and so with 1/ε in Case 2, "
        "while the chance that a call errs is bounded in terms of n alone.",
        repair="No statement needs a bound on ε or α for this: the Coq proofs take other routes. "
        "For Lemma 7.9, let β be the greatest influence in S. A point misleads the figure with a "
        "chance far below β. If β < αm, the points are few enough for a union bound. If not, each "
        "point ends the first round with a chance of Ω(β).",
        effect="None: it holds for every ε.",
        touches=("4.7", "7.9", "7.10"),
    ),
    Fault(
        "uncovered",
        Gravity.CORNER,
        "The lemmas leave out |I| = 1, and a total influence of exactly 6√n",
        lines="1164, 1185, 1239",
        printed="Lemmas 5.1 to 5.3 take |I| = 2^ℓ with ℓ ≥ 1. Case 0 has I_f > 6√n, and Lemma 4.9 "
        "has I_f < 6√n.",
        why="Lemma 4.9 allows |I| = 1, and I_f can be 6√n.",
        repair="Let ℓ start at 0, which falls in Case 3, and state Section 4 for I_f ≤ 6√n.",
        effect="The tester also tries ℓ = 0.",
        touches=("1", "5.3"),
    ),
    Fault(
        "small-n",
        Gravity.CORNER,
        "Lemma 2.3 and Corollary 2.4 are stated for every n",
        lines="447, 453",
        printed="AE-Search finds a persistent bichromatic edge with probability at least 2/3, and "
        "so a point has at most one such edge.",
        why="The proof gives 1 − o(1), which says nothing about a fixed n. Persistence lets a "
        "1/log²n share of the subsets without i change f, and drawing one of them removes i from "
        "C. As for the corollary, at n = 2 every point is persistent, and at n = 3 the placeholder "
        "makes room for two edges.",
        repair="State the lemma for n ≥ 56. The corollary holds from n = 4, by counting, without "
        "the lemma.",
        effect="None: the theorem is asymptotic.",
        shown_by=("2.3", "A.1", "2.4"),
    ),
    Fault(
        "tiny-gamma",
        Gravity.CORNER,
        "Part (2) of Lemma 7.3 fails for tiny γ",
        lines="2101–2103",
        printed="For every γ ∈ (0, 1], Check-Revealing very likely rejects a point that is not "
        "(γ/2, δ/2)-revealing.",
        why="A part that is not in Reveal(x, T, δ/2) can still pass a round, with a chance that "
        "does not depend on γ, and there are log²n/γ rounds. With f = x_1 ∧ x_2, x = 0, "
        "T = ({1, 2}), δ = 1 and γ small enough, the figure mostly accepts.",
        repair="Add to (2) the hypothesis γ ≥ 1/poly(n).",
        effect="None: Figure 10 passes the constant γ = 1/4000.",
        shown_by=("7.3",),
    ),
    Fault(
        "single-variable-set",
        Gravity.CORNER,
        "Figure 10 has no round when |S| = 1",
        lines="2250, 2303–2304",
        printed="Figure 10 tries the powers of 2 less than |S|, and Lemma 7.9 allows any S.",
        why="With |S| = 1 there is none, so the figure fails on f = x_1 and S = {1}.",
        repair="Let d* run up to |S| inclusive, or ask for |S| ≥ 2 in the lemma.",
        effect="None: Figure 11 needs success only while |S*| > m.",
        shown_by=("7.9",),
    ),
    Fault(
        "theta-for-omega",
        Gravity.CORNER,
        "Lemma 4.6 has Θ where only Ω holds",
        lines="1047",
        printed="Some d-good subgraph has σ²d = Θ(ε²/log⁴n).",
        why="The function that is 1 at 0…0 alone is at distance ε = 2^(−n) from monotone, and each "
        "of its nonempty d-good subgraphs has σ²d ≥ ε².",
        repair="Put Ω, which is all that is used. The printed Θ holds for ε ≥ 64√n log²n/2^n.",
        effect="None.",
        shown_by=("4.6",),
    ),
    Fault(
        "max-for-min",
        Gravity.NOTATION,
        "Claim 9.3 has max for min",
        lines="2781",
        printed="S meets I with probability Ω(max{1, |I|/(2^s √n log²n)}).",
        why="For x_1 ⊕ x_2, with I = {1, 2} and s = 1, the probability tends to 0.",
        repair="Put min, which is what the proof gives.",
        effect="None.",
        shown_by=("9.3",),
    ),
    Fault(
        "indices-for-variables",
        Gravity.NOTATION,
        "Lemma 7.2 compares variables with indices of parts",
        lines="2023, 2056",
        printed="Q contains Reveal(x, T, δ).",
        why="Q holds variables, and Reveal holds indices. With f = x_2 and T = ({2}), Reveal is "
        "{1} and Q is within {2}.",
        repair="Say that Q meets T_j for each j ∈ Reveal(x, T, δ), which is what the proof shows.",
        effect="None.",
        shown_by=("7.2",),
    ),
]


def faults_of(statement: str) -> list[Fault]:
    return [fault for fault in FAULTS if statement in fault.statements]
