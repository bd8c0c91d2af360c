"""What `serve` refuses before it starts: inputs outside a figure's range, and too much work."""

from math import comb, prod

from ...formats.protocol import DETERMINISTIC, OPS, TEST, Call
from ...reference.counts import evaluate
from ...reference.cube import require_parts
from ...reference.errors import require
from ...reference.figures.case_2 import POOL_SIZE
from ...reference.rounding import ceil, ceil_div, ceil_log
from .answers import PRINTED, counts_of

MAX_STEPS = 10**6
MAX_CASES = 300_000
MAX_LAW_ROUNDS = 20_000
MAX_LAW_N, MAX_LAW_COUNT = 8, 16  # for the figures that run at given counts
MAX_TESTER_SIZE = 10**5  # n/ε²


def _size(call: Call) -> int:
    """|S|."""
    if call.op == "case_2":
        return ceil(evaluate(POOL_SIZE, n=call.f.n))
    return len(call.args.get("order", call.args.get("set", ())))


def require_defined(call: Call) -> None:
    """Refuse what the protocol leaves undefined, also where a run or a law might get by."""
    op, f, args = call
    if "parts" in args or op.startswith("find_"):
        require_parts(f.n, args["parts"] if "parts" in args else [args["set"]])
    if op in ("ae_search", "check_persistence", "preprocess"):
        require(_size(call) > 0, f"{OPS[op].source} needs a nonempty set")
    if op == "case_3":
        require(args["s"] >= args["t"], "Case 3 needs s ≥ t")
    if "ell" in args:
        require(2 ** args["ell"] <= f.n, "2^ell must be at most n")


def steps(call: Call) -> int:
    """A bound on the number of innermost rounds of one run."""
    count, size = counts_of(call), _size(call)

    def product(*keys: str) -> int:
        return prod(count.get(key, 1) for key in keys)

    check = product("check_parts", "check_subsets")
    if call.op == "case_0":
        return ceil_div(ceil_log(call.f.n), 2) * product("variables", "edges")
    if "points" in count:
        parts = count["parts_per_degree"] * size
        tries = size.bit_length() * product("points", "partitions")
        hi_inf = (size + 1) * (tries * (check + parts) + parts * count["edge_rounds"])
        return product("repeats") * (hi_inf + 2 * product("searches", "ae_subsets"))
    if "repeats" in count:
        searches = product("wide") + product("sets", "narrow") + 2 * product("searches")
        removals = call.f.n * product("sets", "persistence_rounds")
        return count["repeats"] * (searches * count["ae_subsets"] + removals)
    calls = {"preprocess": size, "get_revealing_edges": len(call.args.get("parts", ()))}
    return (
        calls.get(call.op, 1) * check * product("ae_subsets", "persistence_rounds", "edge_rounds")
    )


def require_runnable(call: Call) -> None:
    require_defined(call)
    if call.op == TEST:
        fits = call.f.n / call.args["eps"] ** 2 <= MAX_TESTER_SIZE
        require(fits, f"too large: the tester takes n/eps² ≤ {MAX_TESTER_SIZE}")
    elif call.op not in DETERMINISTIC:
        require(steps(call) <= MAX_STEPS, f"too large: a run can take over {MAX_STEPS} rounds")


def require_solvable(call: Call) -> None:
    """Whether the exact law is in reach."""
    require_defined(call)
    op, n, size, count = call.op, call.f.n, _size(call), counts_of(call)
    rounds = steps(call)
    require(rounds <= MAX_LAW_ROUNDS, f"too large: a law takes at most {MAX_LAW_ROUNDS} rounds")
    if op not in PRINTED:
        fits = n <= MAX_LAW_N and max(count.values()) <= MAX_LAW_COUNT
        require(fits, f"too large: this law takes n ≤ {MAX_LAW_N} and counts ≤ {MAX_LAW_COUNT}")
    if op in ("check_persistence", "preprocess"):
        cases = 2**n * (3**size if op == "preprocess" else 2 * comb(size, size // 2))
    elif "parts" in call.args:
        members = sum(map(len, call.args["parts"]))
        cases = 2**members * (rounds if op == "get_revealing_edges" else 1)
        cases += sum(k**2 for k in count.values())
    elif "points" in count:
        degree = 1 << max(size.bit_length() - 1, 0)
        cases = 2**n * (count["parts_per_degree"] * degree) ** size * 2**size
        cases *= comb(n, size) if op == "case_2" else 1
    else:
        cases = 2**size
    require(cases <= MAX_CASES, f"too large: the law goes through over {MAX_CASES} cases")
