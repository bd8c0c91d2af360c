"""How each step, primitive, variable and helper is written. What is not here is refused.

A key is Python, in which a capital letter stands for any expression, S only for a set or a list,
and `...` for a block. The first key that fits is taken. In the text, <A> is what A stood for:
<A?> as a condition, and in brackets if it is looser than a sum <A+>, a quotient <A/>, a product
<A*>, a power <A^> or an atom <A!>.
"""

from ...proofs.coq.printer import notation

PHRASE, RELATION, SUM, QUOTIENT, PRODUCT, POWER, ATOM = range(7)
SLOTS = {"": PHRASE, "?": RELATION, "+": SUM, "/": QUOTIENT, "*": PRODUCT, "^": POWER, "!": ATOM}

STEPS = {
    "path = Path(n, x, order)": "x_0 ← <x>, and x_j ← x_{j − 1}^(⟦flip|⊕⟧{<order>(j)}) for "
    "j = 1, …, |<order>|",
    "(A,) = B": "<A> ← the one member of <B>",
    "A = B": "<A> ← <B>",
    "S += B": "append all of <B> to <S>",
    "A += B": "<A> ← <A> + <B/>",
    "A.append(B)": "append <B> to <A>",
    "A.remove(B)": "remove <B> from <A>",
    "return A": "return <A>",
    "yield A": "list <A>",
    "continue": "skip the rest of this round",
    "if A := violation_in(B, {}): return A": "if <B> alone holds a ⟦violation_in|violation⟧, "
    "return it",
    "if A := violation_in(B, D): return A": "if <B!> ∩ <D!> ≠ ∅, return its "
    "⟦violation_in|violation⟧",
    "if A := B: return A": "run <B>, and return its result unless that is nil",
    "while True: ...": "repeat:",
    "while A: ...": "while <A?>:",
    "for _ in range(A): ...": "repeat <A> times:",
    "for A in range(B.bit_length()): ...": "for <A> = 0, 1, … while 2^<A> ≤ <B+>:",
    "for A in range(D, B.bit_length()): ...": "for <A> = <D>, … while 2^<A> ≤ <B+>:",
    "for A in range(B, D + 1): ...": "for <A> = <B>, …, <D>:",
    "for A in [A for A in B if D]: ...": "for each <A> in <B+> with <D?>:",
    "for A in B: ...": "for each <A> in <B+>:",
}

COLLECTIONS = {
    PHRASE: {
        "coins.subset(A, B)": "a ⟦coin_subset|uniform subset⟧ of <A+> of size <B+>",
        "coins.any_subset(A)": "a ⟦coin_any_subset|uniform subset⟧ of <A+>, of any size",
        "coins.ordering(A)": "a ⟦coin_ordering|uniform ordering⟧ of <A>",
        "coins.partition(A, B)": "a ⟦coin_partition|uniform partition⟧ of <A+> into <B+> parts",
        "A[coins.index(len(A)) - 1]": "a ⟦coin_index|uniform member⟧ of <A+>",
        "[A for _ in range(B)]": "a list of <B+> independent draws of <A>",
        "restrict(A, B)": "<A+> ⟦restrict|restricted⟧ to <B>",
        "sorted(A)": "<A+> in increasing order",
        "reversed(A)": "<A+> in reverse order",
        "frozenset(A)": "<A+> as a set",
        "frozenset.intersection(*A)": "the intersection of the sets in <A+>",
        "A[-1:]": "the last item of <A+>, as a list",
        "A[:B]": "the first <B+> items of <A+>",
        "S + B": "<S+> followed by <B+>",
        "S if B else D": "<S> if <B?>, and otherwise <D>",
        "A.edges": "the edges of <A+>",
        "A.variables": "the variables of <A+>",
    },
    SUM: {"A | B": "<A!> ∪ <B!>", "S - B": "<S!> ∖ <B!>"},
    ATOM: {
        **dict.fromkeys(("[]", "{}", "frozenset()"), "∅"),
        **dict.fromkeys(("[A]", "{A}"), "{<A>}"),
        **dict.fromkeys(("variables(A)", "range(1, A + 1)"), "[<A>]"),
        "range(A, B + 1)": "{<A>, …, <B>}",
        "range(A, B)": "{<A>, …, <B+> − 1}",
        "range(A)": "{0, …, <A+> − 1}",
        "list(A)": "<A!>",
        "[A for A in B if D]": "{<A> ∈ <B+> : <D?>}",
        "[E for A in B if D]": "{<E> : <A> ∈ <B+>, <D?>}",
        "[E for A in B]": "{<E> : <A> ∈ <B+>}",
        "by_variable(f, A, Sign.MONOTONE)": "{⟦by_variable|variables⟧ of monotone edges in <A+>}",
        "by_variable(f, A, Sign.ANTI_MONOTONE)": "{⟦by_variable|variables⟧ of anti-monotone edges "
        "in <A+>}",
    },
}

VALUES = {
    ATOM: {
        "None": "nil",
        "True": "true",
        "False": "false",
        "f(A)": "f(<A>)",
        "path[A]": "x_{<A>}",
        "A[B - 1]": "<A!>(<B>)",
        "A[B]": "<A!>(<B+> + 1)",
        "len(A)": "|<A>|",
        "min(A, B)": "min(<A>, <B>)",
        "max(A, B)": "max(<A>, <B>)",
        "ceil(A)": "⌈<A>⌉",
        "floor(A)": "⌊<A>⌋",
        "ceil_div(A, B)": "⌈<A*>/<B!>⌉",
        "A // B": "⌊<A*>/<B!>⌋",
        "log2(A)": "log(<A>)",
        "log(A)": "ln(<A>)",
        "ceil_log(A)": "⌈log(<A>)⌉",
        "A.bit_length() - 1": "⌊log(<A>)⌋",
        "A.bit_length()": "⌈log(<A+> + 1)⌉",
        "root_over(A, B)": "⌈√<A!>/2^<B!>⌉",
        "capital_lambda(n, eps)": "⟦capital_lambda|Λ⟧",
        "capital_lambda(A, B)": "⌈2·log(<A*>/<B!>)⌉",
        "hidden_constant": "⟦paper|C⟧",
        "profile.spread": "⟦profile_spread|spread⟧",
        "profile.fallback": "⟦profile_fallback|fallback⟧",
        "violation_in(A, B)": "⟦violation_in|Violation⟧(<A>, <B>)",
    },
    POWER: {
        "flip(n, A, B)": "<A!>^(⟦flip|⊕⟧<B!>)",
        "sqrt(A)": "√<A!>",
        "log2(A) ** B": "log^<B!>(<A>)",
        "A ** B": "<A!>^<B!>",
    },
    PHRASE: {
        "coins.point(n)": "a uniform point of {0, 1}^n",
        "coins.index(A)": "a ⟦coin_index|uniform member⟧ of [<A>]",
        "1 << (A.bit_length() - 1)": "the greatest power of 2 up to <A+>",
        "A if coins.index(2) == 1 else B": "<A+> or <B+>, by a fair coin",
        "A if B else D": "<A> if <B?>, and otherwise <D>",
        "A and B": "<A?> and <B?>",
        "A or B": "<A?> or <B?>",
    },
    PRODUCT: {"A * B": "<A*>·<B*>", "A << B": "<A*>·2^<B!>"},
    QUOTIENT: dict.fromkeys(("A / B", "Fraction(A, B)"), "<A*>/<B^>"),
    SUM: {
        "bit(A, B)": "⟦bit|bit⟧ <B!> of <A+>",
        "A + B": "<A+> + <B/>",
        "A - B": "<A+> − <B/>",
        "negated(f)": "1 − f",
    },
    RELATION: {
        "not at_least(A, B)": "<B+> > <A+>",
        "not S": "<S+> = ∅",
        "not A": "not <A!>",
        "A.bit_length() <= B": "<A+> < 2^<B!>",
        "is_bichromatic(f, A)": "<A+> is ⟦bichromatic|bichromatic⟧",
        **dict.fromkeys(("A == B", "A is B"), "<A+> = <B+>"),
        **dict.fromkeys(("A != B", "A is not B"), "<A+> ≠ <B+>"),
        **dict.fromkeys(("A >= B", "at_least(A, B)"), "<A+> ≥ <B+>"),
        "A <= B": "<A+> ≤ <B+>",
        "A < B": "<A+> < <B+>",
        "A > B": "<A+> > <B+>",
    },
}

# Every procedure has the caller's, so they are not written.
UNDERSTOOD = ("coins", "profile", "repairs")

# These variables and helpers give way to their values, wherever that keeps the meaning.
SPELLED_OUT = {
    *("values", "wide", "narrow", "rounds", "draws", "threshold", "half", "most", "two_h", "top"),
    *("levels", "weights", "least_ell", "cubed", "large", "exact_eps", "pass_eps", "variables"),
    *("subset_size", "passes", "_spread", "turns_needed"),
}

TITLES = notation.TITLES | {
    "find_violation": "Tester",
    "runs_edge_tester": "RunsEdgeTester",
    "edge_tester": "EdgeTester",
    "sample_edges": "SampleEdges",
    "next_variable": "NextVariable",
    "draw_bichromatic": "DrawBichromatic",
    "opposed": "Opposed",
    "turns_needed": "Turns",
    "find_violation_with_confidence": "RepeatedEdgeTester",
    "queries_with_confidence": "RepeatedQueries",
    "runs_needed": "Runs",
    "case_0": "AlgorithmCase0",
    "passes": "Passes",
    "_spread": "Spread",
    "attempts": "Attempts",
    "guesses": "Guesses",
    "cases": "Cases",
    "run_attempt": "RunAttempt",
    "run_case": "RunCase",
    "search": "Search",
    "search_subsets": "SearchSubsets",
    "draw_preprocessed": "DrawPreprocessed",
    "preprocessed_size": "PreprocessedSize",
    "candidates": "Candidates",
    "subset_size": "SubsetSize",
    "probe": "Probe",
    "points_needed": "Points",
    "edges_around": "EdgesAround",
}


def _letters(text: str) -> dict[str, str]:
    return dict(pair.replace(",", ", ").partition("=")[::2] for pair in text.split(" ") if pair)


# A name of one letter stays as it is. A capital, π or τ is a set or a list, and nothing else is.
LETTERS = notation.LETTERS | _letters(
    "pass_eps=ε′ guess=(s,t,h,ℓ) attempt=a case=c mirrored=mirrored edge=e edges=D found=E "
    "rising=B_+ falling=B_− part=T_j rounds=q size=k variables=v each=q level=j value=v "
    "held=e at_x=a at_y=b confidence=p runs=k odds=r sigma=σ"
)
_CASE = _letters("a=A b=B part=S")
LETTERS_IN = {
    "binary_search": _letters("left=ℓ right=r middle=t start=b"),
    "preprocess": _letters("left=τ"),
    "case_1_1": _CASE,
    "case_1_2": _CASE,
    "case_2": _CASE | _letters("pool=S a_plus=A_+ a_minus=A_−"),
    "case_3": _CASE,
    "search_subsets": _letters("pool=S"),
    "get_revealing_edges": _letters("q=Q b=B"),
    "find_revealing": _letters("d=d* r=r* sigma=σ* eta=η_1 gamma=γ_1 delta=δ_1 found=(Q,B)"),
    "find_hi_inf": _letters("q=Q b=B left=S* found=(Q′,B′)"),
    "ae_search": _letters("common=C"),
    "candidates": _letters("subsets=U changing=V subset=T"),
    "edge_tester": _letters("found=e′"),
    "opposed": _letters("found=e′"),
    "run_attempt": _letters("found=(i,x,y)"),
    "guesses": _letters("levels=L weights=H"),
    "passes": _letters("greater=G"),
    "_spread": _letters("values=V count=c"),
    **dict.fromkeys(("probe", "points_needed"), _letters("confidence=c")),
}

# What a count's symbols are, where its caller does not say.
SYMBOLS = {
    "C": "hidden_constant",
    "Lambda": "capital_lambda(n, eps)",
    "two_s": "2**s",
    "two_t": "2**t",
    "two_h": "2**h",
    "hidden": "2**ell",
    "half_hidden": "ceil_div(2**ell, 2)",
    "scale": "2**j",
}
