"""How to read the printed mathematics."""

from .entry import Entry, Part

NOTATION = Entry(
    "notation",
    "legend",
    "How to read the mathematics",
    [
        Part(
            "Numbers",
            "ℕ starts at 0, and log has base 2. a ∸ b is max(a − b, 0). ⌊x⌋ and ⌈x⌉ are 0 for a "
            "negative x, and so are x/0 and log(0). A truth value counts as 1 or 0.",
        ),
        Part(
            "Sets",
            "A set is a list, so |S| counts repeats, and a statement says where there are none. An "
            "ordering is a list too. [n] is 1, …, n, and n + 1 is the paper's placeholder. "
            "S ∖ {i} takes out one copy of i.",
        ),
        Part(
            "Points",
            "A point is a list of bits, and |x| = n puts it in the n-cube. x^(⊕S) is x with the "
            "variables of S flipped. The sign + stands for monotone, and − for anti-monotone.",
        ),
        Part(
            "Algorithms",
            "r ← A runs A, with queries to f, and calls its result r. Pr[r ← A : E] is the "
            "probability of E over that run. The result nil means that nothing was found.",
        ),
        Part(
            "Guesses",
            "A guess g = (s, t, h, ℓ) has the parameters of Lemma 4.9, where |I| = 2^ℓ.",
        ),
        Part(
            "What is left out",
            "A name takes n, f, ε, the guess and the repairs from the statement round it. If that "
            "has no repairs, all is as printed. Any other value is shown after the name, as in "
            "Λ⟨ε = 1/2⟩.",
        ),
        Part(
            "Constants",
            "⟨constant C⟩ puts C for each constant that a figure hides in an O(·). Without it, a "
            "statement has C = 1, and a definition takes the counts of whatever uses it.",
        ),
    ],
)
