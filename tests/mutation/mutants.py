"""Plausible wrong edits to the figures and the definitions: file, the text, and its replacement."""

from typing import NamedTuple


class Mutant(NamedTuple):
    path: str
    old: str
    new: str


_EDITS: dict[str, list[tuple[str, str]]] = {
    "figures/binary_search": [
        ("ceil_div(left + right, 2)", "(left + right) // 2"),
        ("Edge(path[left], order[right - 1])", "Edge(path[right], order[right - 1])"),
        ("right - left > 1", "right - left > 2"),
        ("f(path[middle]) != start", "f(path[middle]) == start"),
        ("ceil_div(left + right, 2)", "left + 1"),
    ],
    "figures/check_persistence": [
        ("LOG**4 / XI", "LOG**3 / XI"),
        ("half if coins.index(2) == 1 else half + 1", "half + 1"),
        ("restrict(order, coins.subset(order, size))", "sorted(coins.subset(order, size))"),
        ("len(order) // 2", "(len(order) - 1) // 2"),
    ],
    "figures/preprocess": [
        ("while left:", "while len(left) > 1:"),
        ("check_persistence(f, left, xi,", "check_persistence(f, left, xi / 2,"),
        ("left = list(order)", "left = sorted(order)"),
    ],
    "figures/ae_search": [
        ("4 * LOG", "3 * LOG"),
        ("(size - 1) // 2 + 1", "size // 2 + 1"),
        ("intersection(*changing)", "intersection(*changing[:4])"),
        ("if f(flip(f.n, x, [i])) != b:", "if i <= f.n:"),
    ],
    "figures/steps": [
        ("coins.ordering(coins.subset(pool, m))", "sorted(coins.subset(pool, m))"),
        ("found.append(Edge(x, i))", "found.append(Edge(x, i))\n            return found"),
    ],
    "figures/case_1_1": [
        ("LAMBDA**13", "LAMBDA**11"),
        (
            "kept | {n + 1}, q, coins, profile)  # lines 6",
            "kept, q, coins, profile)  # lines 6",
        ),
        ("Fraction(1, 2**guess.s)", "Fraction(1, 2**guess.t)"),
        ("violation_in(b, a)", "violation_in(a, b)"),
        ("1 << (most.bit_length() - 1)", "most"),
    ],
    "figures/case_1_2": [
        ("root_over(n, guess.t)", "root_over(n, guess.s)"),
        ("draw_preprocessed(f, pool,", "draw_preprocessed(f, variables(n),"),
        ("found += search(", "found = search("),
        ("C * TWO_H / TWO_S * LOG", "C * TWO_H / TWO_T * LOG"),
    ],
    "figures/get_revealing_edges": [
        ("LOG**2 / DELTA", "LOG / DELTA"),
        ("sorted(coins.any_subset(part))", "sorted(part)"),
        ("for part in parts:", "for part in parts[:100]:"),
    ],
    "figures/check_revealing": [
        ("if c >= threshold:", "if c > threshold:"),
        ("3 * LOG**2 / 4", "LOG**2 / 2"),
        ("return b >= threshold", "return b >= 1"),
        ("parts[coins.index(len(parts)) - 1]", "parts[0]"),
    ],
    "figures/find_revealing": [
        ("100 * DEGREE", "10 * DEGREE"),
        ("parts, delta / 2, coins", "parts, delta, coins"),
        ("gamma * r / 2", "gamma * r"),
        ("            continue\n", "            return None\n"),
    ],
    "figures/find_hi_inf": [
        ("b | found.edges", "found.edges"),
        ("find_revealing(f, left, m,", "find_revealing(f, left, 1,"),
    ],
    "figures/case_2": [
        ("pool, guess.s, rounds", "pool, guess.t, rounds"),
        ("a_minus | by_variable(f, b, Sign.ANTI_MONOTONE)", "a_minus"),
        ("POOL_SIZE = THIRD**2", "POOL_SIZE = ROOT"),
        ("ceil_div(2**guess.ell, 2)", "2**guess.ell"),
    ],
    "figures/case_3": [
        (
            "coins.subset(pool, root_over(n, guess.s))",
            "coins.subset(variables(n), root_over(n, guess.s))",
        ),
        ("C * TWO_S / TWO_T", "C"),
        ("search(f, pool, wide,", "search(f, pool, narrow,"),
        ("a if Repair.CASE_3_MEETS in repairs else {}", "a"),
    ],
    "figures/case_0": [
        ("2 * SCALE", "SCALE"),
        ("for _ in range(each)", "for _ in range(each // 2)"),
        ("ceil_div(ceil_log(n), 2)", "ceil_log(n) // 2"),
    ],
    "edge_tester": [
        ("ceil(2 * n / eps)", "ceil(n / eps)"),
        ("2 * sympy.ceiling(", "sympy.ceiling("),
        ("return held.variable", "return coins.index(f.n)"),
        ("x if at_x == 1 else y", "x"),
        ("bit(y, i) == 1", "bit(y, i) == 0"),
        ("found if held is None else None", "found if f.n > 0 else None"),
    ],
    "confidence": [
        ("ceil_div(odds, 3)", "ceil_div(odds, 4)"),
        ("ceil_div(odds, 3)", "odds // 3"),
        ("2 * runs * turns_needed", "runs * turns_needed"),
    ],
    "tester": [
        ("run_case(negated(f),", "run_case(f,"),
        ("if cubed <= n**2:", "if cubed < n**2:"),
        ("range(s + 1, top + 1)", "range(s + 2, top + 1)"),
    ],
    "definitions/persistence": [
        ("TOLERANCE = 1 / LOG**2", "TOLERANCE = 1 / LOG"),
        ("stays(smaller) & stays(greater)", "stays(greater)"),
        ("is_persistent(f, x, given) & is_persistent(f, y, given)", "is_persistent(f, x, given)"),
    ],
    "definitions/distributions": [
        ("frozenset(variables(f.n + 1)) - _only(f.n, i)", "frozenset(variables(f.n + 1))"),
        ("frozenset(variables(n)) - _only(n, i)", "frozenset(variables(n))"),
    ],
    "probe": [
        ("log(2 * n / delta)", "log(n / delta)"),
        ("x if at_x == 1 else", "x if at_x == 0 else"),
        ("for i in variables(f.n)", "for i in variables(f.n - 1)"),
    ],
    "definitions/scores": [
        ("LIKELY = 1 - 1 / LOG", "LIKELY = 1 - 1 / LOG**2"),
        ("if k >= level", "if k <= level"),
        ("/ (1 << level)", "/ (1 << level - 1)"),
    ],
    "definitions/informative": [
        (
            "kept >= scores.at_level(i, direction, level) / 4",
            "kept >= scores.at_level(i, direction, level)",
        ),
        ("sub(scores.f.n, given, i), i)", "given, i)"),
        ("chance >= Fraction(1, 10)", "chance >= Fraction(9, 10)"),
    ],
    "definitions/graphs": [
        ("self.degree(z) <= 2 * d for z in bounded", "self.degree(z) <= d for z in bounded"),
        ("edges_along(f, i, Sign.ANTI_MONOTONE)", "edges_along(f, i)"),
    ],
    "definitions/revealing": [
        ("gamma * len(parts)", "gamma * sum(map(bool, parts))"),
        ("frozenset(given) - graph.directions(y)", "frozenset(given)"),
    ],
}

# No run that a check can afford is large enough to notice these.
_AT_LARGE_SIZES: dict[str, list[tuple[str, str]]] = {
    "figures/binary_search": [("right - left > 1:", "right - left > 1 and left < 1000:")],
    "figures/check_persistence": [("len(order) // 2", "min(len(order) // 2, 1000)")],
    "figures/preprocess": [
        ("while left:", "while len(left) > 0 and len(order) - len(left) < 100:")
    ],
    "figures/ae_search": [("for _ in range(draws)", "for _ in range(min(draws, 100))")],
    "figures/steps": [("range(rounds)", "range(min(rounds, 4000))")],
    "figures/case_1_1": [("LAMBDA**13", "LAMBDA**15")],
    "figures/find_revealing": [("range(most.bit_length())", "range(min(most.bit_length(), 40))")],
    "figures/case_2": [("ROOT * LAMBDA**14", "THIRD * LAMBDA**14")],
    "figures/case_3": [("TWO_T * ROOT * LOG**2", "TWO_T * LOG**2")],
    "edge_tester": [("range(turns_needed(f.n, eps))", "range(min(turns_needed(f.n, eps), 4000))")],
    "confidence": [("range(runs)", "range(min(runs, 40))")],
    "probe": [
        (
            "range(points_needed(f.n, p, confidence))",
            "range(min(points_needed(f.n, p, confidence), 4000))",
        )
    ],
    "tester": [("min(3 * most,", "min(min(3 * most, 300),")],
}

MUTANTS = [
    Mutant(f"reference/{name}.py", *edit)
    for group in (_EDITS, _AT_LARGE_SIZES)
    for name, edits in group.items()
    for edit in edits
]

# This edit changes nothing, so a harness that "catches" it is broken.
CONTROL = Mutant("reference/figures/binary_search.py", "right - left > 1", "right - left >= 2")
