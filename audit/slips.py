"""Slips that change the meaning and have one clear reading. No check stands behind these."""

from typing import NamedTuple


class Slip(NamedTuple):
    """`lines` are those of the paper's LaTeX source."""

    place: str
    lines: str
    printed: str
    meant: str


SLIPS = [
    Slip("Section 1.1", "270, 272", "(S ∩ {i})-persistent", "(S ∖ {i})-persistent"),
    Slip("Lemma 3.2", "589", "an ordering of S", "an ordering of S₀"),
    Slip("Proof of Claim 3.3", "707, 710", "ℓ > k", "ℓ ≥ k, as under Figure 4"),
    Slip("Proof of Lemma 3.2", "824", "m = |S| = |S′|", "m = |S₀| = |S₀′|"),
    Slip("Proof of Lemma 3.2", "830–831", "S is the same as S′", "the same as Sub(S′, i)"),
    Slip("Proof of Lemma 4.3", "998", "choice of s", "choice of a"),
    Slip("Definition 4.5", "1027", "a subgraph of G_f", "a subgraph of G_f⁻"),
    Slip("Proof of Lemma 4.4", "1064", "total variance", "total influence"),
    Slip("Section 6.1, PE⁻", "1281", "similarly", "with t-strong edges, where PE⁺ has s-strong"),
    Slip("Definition 6.3", "1325", "S ∼ H_{ξ,m,i}", "S ∼ D_{ξ,m,i}"),
    Slip("Proof of Claim 6.8", "1423–1424", "log⁸n", "log⁵n, as Lemma 3.2 gives"),
    Slip("Proof of Lemma 6.11", "1565–1566", "edge along h", "edge along j"),
    Slip("Before Lemma 6.12", "1605", "C ∩ B with high probability", "C ∩ B ≠ ∅"),
    Slip(
        "Proof of Lemma 6.12",
        "1627",
        "using s ≥ t and m2^t ≥ …",
        "by the choice of m, and Lemma 4.9",
    ),
    Slip("Section 6.4", "1772", "AE-Search(f, x, S)", "AE-Search(f, x, T)"),
    Slip("Section 6.4", "1773", "AE-Search(f, y, S₀)", "AE-Search(f, y, S ∪ {n+1})"),
    Slip("Before Lemma 6.13", "1777", "2^h/I ≥ Ω̃(ε²)", "|I|/2^h ≥ Ω̃(ε²)"),
    Slip("Proof of Claim 6.15", "1837", "from above by 1 − o(1)", "from below"),
    Slip("Before Lemma 6.17", "1862", "a subset of J = A ∩ C", "a subset J of A ∩ C"),
    Slip("Proof of Lemma 6.17", "1885", "Ω(m2^t/n^(1/3)) = O(log²n)", "Θ in place of Ω"),
    Slip("Proof of Lemma 6.17", "1894", "repeat in line 7", "repeat in line 6"),
    Slip("Proof of Lemma 6.18", "1906", "AE-Search(f, x, S)", "AE-Search(f, x, S ∪ {n+1})"),
    Slip("Figure 8, line 2", "2036", "BinarySearch(f, x, T, π), and i ∈ T", "R in place of T"),
    Slip("Proof of Lemma 7.3", "2113", "1 − poly(n)", "1 − 1/poly(n)"),
    Slip("Proof of Lemma 7.4", "2195", "edges of H₀", "edges of G₀"),
    Slip("Section 7.2, N(z)", "2207", "(x, x^(i)) ∈ E", "(z, z^(i)) ∈ E"),
    Slip("Figure 10, Lemma 7.9", "2261, 2336", "Check-Revealing returns “fail”", "“reject”"),
    Slip("Lemma 7.9, Figure 11", "2292, 2298, 2476", "(Q, B) and (B, Q)", "one order throughout"),
    Slip(
        "Proof of Lemma 7.9",
        "2337",
        "Get-Revealing-Edges returns “fail”",
        "returns a Q with |Q| < γ₁r*/2; it has no output “fail”",
    ),
    Slip("Proof of Lemma 7.9", "2339", "1 − exp(−log²n)", "1 − exp(−Ω(log²n))"),
    Slip("Proof of Lemma 7.6", "2387", "η(1 − 1/2500)", "η₀(1 − 1/2500)"),
    Slip(
        "Proof of Lemma 7.7", "2403–2404", "Σ deg(x) ≤ |Good(S)|·2d", "(3/4)·Σ deg(x) on the left"
    ),
    Slip("Proof of Lemma 7.7", "2445", "k ∉ Reveal", "k ∈ Reveal"),
    Slip("Section 8", "2564", "|I|/2^s ≥ |I|/2^t", "≤, and it is not needed"),
    Slip("Section 8", "2573", "AE-Search(f, x, S)", "AE-Search(f, x, T)"),
    Slip("Proof of Lemma 8.3, β", "2620", "S ∼ P_{i,m₂}", "S ∼ P_{i,m}"),
    Slip("Proof of Lemma 8.5", "2681", "|C| ≥ |I|/(40n^(1/3))", "|I*| in place of |I|"),
    Slip("Proof of Lemma 8.5", "2689", "T′ ∼ P_{i,m₁}", "a uniform subset of S ∖ {i}"),
    Slip("Section 9", "2721", "l ∈ [⌈log n⌉]", "ℓ ∈ [⌊log n⌋], as in Lemma 5.3"),
    Slip("Proof of Lemma 9.1", "2770", "2^t √n log²", "2^t √n log²n"),
    Slip("Claims 9.2 and 9.3", "2776, 2779, 2781", "lines 2 and 3", "lines 2 and 7"),
    Slip("Before Claim 9.3", "2779", "lines 5 and 8", "lines 4 and 9"),
    Slip("Figure 14", "2810", "S ⊆ [n]", "S ⊆ [n+1]"),
]
