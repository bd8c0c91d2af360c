"""How each constant is written. This file is trusted.

A key has the constant and its parameters, with `_` for a type. A key with a number in it is used
only for that number. In the text,

    <x>        is an argument; <x+> is in brackets if looser than a sum, and <x!> unless an atom;
    <g(v)>     is the function g at a new variable, and <v> that variable;
    «…»        is the part that links to the constant's definition.

A parameter that the text leaves out is understood only if it is the variable of that name. Any
other value is shown after the text, as in Λ⟨ε = 1/2⟩. A constant of ours that is not listed is
written as name(arguments). One of a library that is not listed is refused.
"""

CLAUSE, OR, NOT, AND, RELATION, SUM, QUOTIENT, PRODUCT, POWER, ATOM = range(10)

# The sign, then how tightly the left side, the whole and the right side bind.
INFIX = {
    name: (sign, levels)
    for levels, signs in {
        (AND, OR, AND): {"Logic.or": " or ", "Datatypes.orb": " or "},
        (AND, AND, AND): {"Logic.and": " and ", "Datatypes.andb": " and "},
        (SUM, RELATION, SUM): {
            "Rdefinitions.Rle": " ≤ ",
            "RbaseSymbolsImpl.Rlt": " < ",
            "Rdefinitions.Rge": " ≥ ",
            "Rdefinitions.Rgt": " > ",
            "at_least": " ≥ ",
            "ssrnat.leq": " ≤ ",
            "Peano.le": " ≤ ",
            "Peano.lt": " < ",
            "Logic.iff": " exactly if ",
        },
        (SUM, SUM, QUOTIENT): {
            "RbaseSymbolsImpl.Rplus": " + ",
            "ssrnat.addn": " + ",
            "Rdefinitions.Rminus": " − ",
            "ssrnat.subn": " ∸ ",
        },
        (ATOM, SUM, ATOM): {"ssrbool.addb": " ⊕ ", "Datatypes.xorb": " ⊕ ", "div.modn": " mod "},
        (PRODUCT, QUOTIENT, POWER): {"Rdefinitions.Rdiv": "/"},
        (PRODUCT, PRODUCT, POWER): {"RbaseSymbolsImpl.Rmult": "·", "ssrnat.muln": "·"},
    }.items()
    for name, sign in signs.items()
}
POWERS = ("Rpow_def.pow", "Rpower.Rpower", "ssrnat.expn")
CONJUNCTIONS = ("Logic.and", "Datatypes.andb", "ssrbool.and3", "ssrbool.and4", "ssrbool.and5")

# These change the type of their last argument, and not its meaning.
UNSEEN = {
    "Datatypes.is_true": 1,
    "Raxioms.INR": 1,
    "Rdefinitions.IZR": 1,
    "ssrnat.nat_of_bool": 1,
    "ssrbool.mem": 3,
    "PredOfSimpl.coerce": 2,
    "ssrbool.pred_of_simpl": 2,
    "ssrbool.pred_of_mem": 2,
    "ssrbool.simpl_of_mem": 2,
    "seq.pred_of_seq": 2,
}

NOTATION = {
    CLAUSE: {
        "seq.all _ p s": "for every <v> ∈ <s+>, <p(v)>",
        "seq.has _ p s": "for some <v> ∈ <s+>, <p(v)>",
        "always n f _ p post 0": "«in every run» of <p!>, with result <r> after <q> queries, "
        "<post(r, q)>",
        "always n f _ p post c": "«in every run» of <p!> that starts after <c+> queries, and ends "
        "with result <r> after <q>, <post(r, q)>",
        "costs n f _ p q post": "<p!> «costs at most» <q+> queries, and for its every result <r>, "
        "<post(r)>",
        "check _ ok p": "«require» <ok>; <p>",
        "for_each _ _ _ items s body after": "«loop» over <v> ∈ <items+>, with the state <w> "
        "starting at <s+>: <body(v, w)!>; and at the end, <after(w)>",
    },
    NOT: {
        "Logic.not p": "not <p!>",
        "Datatypes.negb p": "not <p!>",
        "ssrbool.predC _ p x": "not <p(x)!>",
    },
    RELATION: {
        "Logic.eq _ a b": "<a+> = <b+>",
        "eqtype.eq_op _ a b": "<a+> = <b+>",
        "eqtype.pred1 _ b a": "<a+> = <b+>",
        "ssrbool.in_mem _ a s": "<a+> ∈ <s+>",
        "ssrbool.sub_mem _ a b": "<a+> ⊆ <b+>",
        "ssrbool.eq_mem _ a b": "<a+> has the same members as <b+>",
        "ssrbool.isSome _ r": "<r+> ≠ nil",
        "seq.uniq _ s": "<s+> has no repeats",
        "seq.subseq _ a b": "<a+> is a sublist of <b+>",
        "seq.perm_eq _ a b": "<a+> is an ordering of <b+>",
        "ssrnat.odd k": "<k+> is odd",
        "unate n g": "<g!> is «unate»",
        "monotone n g": "<g!> is «monotone»",
        "far n eps g": "<g!> is <eps!>-«far from unate»",
        "far_from_monotone n eps g": "<g!> is <eps!>-«far from monotone»",
        "within _ n f p q": "<p!> «makes at most» <q+> queries",
        "bichromatic f x i": "the edge at <x!> along <i!> is «bichromatic»",
        "persistent n f given x": "<x!> is <given!>-«persistent»",
        "persistent_edge n f given x i": "the edge at <x!> along <i!> is <given!>-«persistent»",
        "strong n f eps repairs level x i": "the edge at <x!> along <i!> is <level!>-«strong»",
        "informative n f eps repairs g given i": "<given!> is <i!>-«informative»",
        "catches n f eps repairs g given i": "<given!> «catches» <i!>",
        "is_revealing f x parts gamma delta": "<x!> is (<gamma>, <delta>)-«revealing» for <parts!>",
        "SET_SIZE r": "«SET_SIZE» ∈ <r+>",
        "DEGREE_RANGE r": "«DEGREE_RANGE» ∈ <r+>",
        "DENSITY r": "«DENSITY» ∈ <r+>",
        "CASE_3_MEETS r": "«CASE_3_MEETS» ∈ <r+>",
    },
    SUM: {
        "Datatypes.S k": "<k+> + 1",
        "Nat.pred k": "<k+> ∸ 1",
        "RbaseSymbolsImpl.Ropp x": "−<x!>",
        "seq.rem _ i s": "<s!> ∖ {<i>}",
        "difference a b": "<a!> ∖ <b!>",
        "seq.cat _ a b": "<a!> followed by <b!>",
        "Datatypes.app _ a b": "<a!> followed by <b!>",
        "Datatypes.cons _ a s": "{<a>} followed by <s!>",
        "sum _ s g": "«Σ»_{<v> ∈ <s>} <g(v)!>",
        "Rfunctions.sum_f_R0 g m": "Σ_{0 ≤ <v> ≤ <m>} <g(v)!>",
    },
    QUOTIENT: {"RinvImpl.Rinv x": "1/<x!>"},
    PRODUCT: {"ssrnat.double k": "2·<k!>", "paper c": "«constant» <c!>"},
    POWER: {
        "R_sqrt.sqrt x": "√<x!>",
        "sixth_root k": "<k!>^(1/6)",
        "cbrt x": "<x!>^(1/3)",
        "flip x given": "<x!>^(«⊕»<given!>)",
    },
    ATOM: {
        "Logic.True": "true",
        "Logic.False": "false",
        "Datatypes.true": "true",
        "Datatypes.false": "false",
        "Datatypes.tt": "nothing",
        "Datatypes.None _": "nil",
        "Datatypes.nil _": "∅",
        "Datatypes.pair _ _ a b": "(<a>, <b>)",
        "Datatypes.fst _ _ p": "first(<p>)",
        "Datatypes.snd _ _ p": "second(<p>)",
        "Rbasic_fun.Rabs x": "|<x>|",
        "Rbasic_fun.Rmin a b": "min(<a>, <b>)",
        "Rbasic_fun.Rmax a b": "max(<a>, <b>)",
        "ssrnat.minn a b": "min(<a>, <b>)",
        "ssrnat.maxn a b": "max(<a>, <b>)",
        "Rtrigo_def.exp x": "exp(<x>)",
        "Rpower.ln x": "ln(<x>)",
        "Rdefinitions.up x": "(the least integer above <x+>)",
        "Z.to_nat k": "max(0, <k>)",
        "Z.sub a b": "(<a+> − <b!>)",
        "RIneq.Rle_dec a b": "(<a+> ≤ <b+>)",
        "log2 x": "log(<x>)",
        "ceil x": "⌈<x>⌉",
        "floor x": "⌊<x>⌋",
        "div.divn a b": "⌊<a!>/<b!>⌋",
        "ceil_div a b": "⌈<a!>/<b!>⌉",
        "ssrnat.half k": "⌊<k!>/2⌋",
        "ssrnat.uphalf k": "⌈<k!>/2⌉",
        "prime.up_log b k": "⌈log_{<b>}(<k>)⌉",
        "prime.trunc_log b k": "⌊log_{<b>}(<k>)⌋",
        "seq.size _ s": "|<s>|",
        "Datatypes.length _ s": "|<s>|",
        "seq.count _ p s": "|{<v> ∈ <s+> : <p(v)>}|",
        "seq.filter _ p s": "{<v> ∈ <s+> : <p(v)>}",
        "List.filter _ p s": "{<v> ∈ <s+> : <p(v)>}",
        "seq.map _ _ g s": "{<g(v)> : <v> ∈ <s+>}",
        "List.map _ _ g s": "{<g(v)> : <v> ∈ <s+>}",
        "seq.mkseq _ g k": "{<g(v)> : 0 ≤ <v> < <k+>}",
        "seq.iota 1 k": "[<k>]",
        "seq.iota a k": "{the <k!> numbers from <a+>}",
        "seq.nseq _ k a": "{<k!> copies of <a!>}",
        "seq.take _ k s": "{the first <k!> of <s!>}",
        "seq.drop _ k s": "{all but the first <k!> of <s!>}",
        "seq.behead _ s": "{all but the first of <s!>}",
        "seq.flatten _ s": "{the lists of <s!>, joined}",
        "seq.undup _ s": "{<s!> without repeats}",
        "path.sort _ r s": "{<s!>, sorted so that <r(v, w)> for <v> before <w>}",
        "seq.nth _ d s k": "(item <k!> of <s!>, counted from 0, or else <d>)",
        "seq.head _ d s": "(the first of <s!>, or else <d>)",
        "seq.last _ d s": "(the last of <s!>, or else <d>)",
        "seq.index _ i s": "(the number of items before <i!> in <s!>)",
        "seq.foldr _ _ g z s": "(<z!>, updated by <w> ↦ <g(v, w)!> for <v> ∈ <s!>, last first)",
        "chance _ f p event": "«Pr»[<r> ← <p> : <event(r)>]",
        "share _ s event": "Pr[«uniform» <v> ∈ <s+> : <event(v)>]",
        "revealed_variables found": "«Q»(<found>)",
        "revealed_edges found": "«B»(<found>)",
        "trials _ _ items run": "{an «independent run» of <run(v)!> : <v> ∈ <items+>}",
        "xi_of g": "«ξ»(<g>)",
        "start_size n g": "«m»(<g>)",
        "pool_size n g repairs": "«p»(<g>)",
        "cube n": "«{0, 1}»^<n!>",
        "variables k": "[<k>]",
        "bit x i": "<x!>_{<i>}",
        "capital_lambda n eps": "«Λ»",
        "guess_s g": "s",
        "guess_t g": "t",
        "guess_h g": "h",
        "guess_ell g": "ℓ",
        "MONOTONE": "+",
        "ANTI_MONOTONE": "−",
        "influence n g i": "«Inf»_{<g>}[<i>]",
        "total_influence n g": "«I»_{<g>}",
        "score n f eps repairs i d": "«Score»^<d!>_{<i>}",
        "score_at n f eps repairs i d level": "«Score»^<d!>_{<i>, <level>}",
        "distribution_d n xi m profile": "«D»_{<xi>, <m>}",
        "distribution_h n xi m profile": "«H»_{<xi>, <m>}",
        "distribution_d_at n xi m i profile": "«D»_{<xi>, <m>, <i>}",
        "distribution_h_at n xi m i profile": "«H»_{<xi>, <m>, <i>}",
        "distribution_p n i m": "«P»_{<i>, <m>}",
        "sub_set n given i": "«Sub»(<given>, <i>)",
        "caught n f eps repairs g given chosen": "«Caught»(<given>, <chosen>)",
        "reveal f x parts delta": "«Reveal»(<x>, <parts>, <delta>)",
    },
}

# What name(arguments) leaves out. With no such variable about, these values are understood instead.
UNDERSTOOD = {"n": None, "f": None, "eps": None, "repairs": "NO_REPAIRS", "profile": "constant 1"}

# The Statement files name the parts of their propositions. These are written out in place.
UNFOLDED = ("theorem_1_with", "tests", "bound", "lower_bound_with", "tests_two_sided")

# The paper's names for its figures.
TITLES = {
    "binary_search": "BinarySearch",
    "check_persistence": "CheckPersistence",
    "preprocess": "Preprocess",
    "case_1_1": "AlgorithmCase1.1",
    "case_1_2": "AlgorithmCase1.2",
    "get_revealing_edges": "Get-Revealing-Edges",
    "check_revealing": "Check-Revealing",
    "find_revealing": "Find-Revealing",
    "find_hi_inf": "Find-Hi-Inf",
    "case_2": "AlgorithmCase2",
    "case_3": "AlgorithmCase3",
    "ae_search": "AE-Search",
}

# The paper's letters for our variables. Some differ from one section to the next.
LETTERS = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "delta": "δ",
    "eps": "ε",
    "eta": "η",
    "xi": "ξ",
    "given": "S",
    "kept": "S",
    "pool": "T",
    "parts": "T",
    "hidden": "I",
    "chosen": "I*",
    "level": "ℓ",
    "ell": "ℓ",
    "order": "π",
    "X": "U",
    "Y": "V",
    "C0": "C₀",
    "least_n": "N",
    "most_eps": "ε₀",
    "event": "E",
    "guess_s": "s",
    "guess_t": "t",
    "guess_h": "h",
    "guess_ell": "ℓ",
    "result": "r",
    "queries": "q",
    "switches": "repairs",
}
LETTERS_IN = {
    "Revealing": {"chosen": "R"},
    "HighInfluence": {"hidden": "H"},
    "FindingEdges": {"hidden": "H"},
    "Case2": {"pool": "S"},
}

# What a quantifier ranges over, by the type's name and those of its arguments.
TYPES = {
    "Datatypes.nat": "{} ∈ ℕ",
    "RbaseSymbolsImpl.R": "{} ∈ ℝ",
    "Datatypes.bool": "bit {}",
    "oracle": "function {}",
    "point": "point {}",
    "Datatypes.list Datatypes.bool": "point {}",
    "ssrbool.pred point": "set of points {}",
    "Datatypes.list Datatypes.nat": "list {}",
    "Datatypes.list Datatypes.list Datatypes.nat": "list of lists {}",
    "Datatypes.list edge": "list of edges {}",
    "edge": "edge {}",
    "direction": "sign {}",
    "guess": "guess {}",
    "repairs": "set of {}",
    "profile": "choice of counts {}",
    "program": "algorithm {}",
    "-> Datatypes.bool": "set of results {}",
}
