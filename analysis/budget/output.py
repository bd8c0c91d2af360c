"""A budget as JSON and as text. docs/tester.md describes both."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any, NamedTuple

from ...formats.parameters import write_whole
from ...reference.practical import PRACTICAL
from .crossings import MAX_LOG, NEIGHBOURS, Crossing, linear_crossing, table_crossing
from .listed import CASES, Budget, Share, listed_budget, total
from .paper import paper_budget
from .proved import TESTERS, Guarantee, proved_budget

VERSION = 1


class Report(NamedTuple):
    n: int
    eps: Fraction
    budgets: dict[str, Budget]
    table: Crossing | None
    linear: Crossing | None
    proved: Guarantee


def report(n: int, eps: Fraction) -> Report:
    budgets = {"practical": listed_budget(PRACTICAL, n, eps), "paper": paper_budget(n, eps)}
    return Report(n, eps, budgets, table_crossing(eps), linear_crossing(eps), proved_budget(n, eps))


def as_json(found: Report) -> dict[str, Any]:
    """Numbers that can pass 2^53 are exact, in strings."""

    def profile(budget: Budget) -> dict[str, Any]:
        cases = {
            case: {"attempts": str(attempts), "queries_at_most": str(queries)}
            for case, (attempts, queries) in budget.items()
        }
        return {"cases": cases, "queries_at_most": str(total(budget))}

    table, linear = found.table, found.linear
    return {
        "version": VERSION,
        "n": str(found.n),
        "eps": str(found.eps),
        "profiles": {name: profile(budget) for name, budget in found.budgets.items()},
        "proved": {"tester": found.proved.tester, "queries_at_most": str(found.proved.queries)},
        "beats_table": table and {"from_n": table.first, "checked": table.checked},
        "beats_linear": linear and {"from_log_n": linear.first, "checked": linear.checked},
    }


def _cells(share: Share, n: int) -> str:
    if not share.attempts:
        return f"{'no guess is in this case' if n >= 2 else 'not run':>35}"
    return f"{write_whole(share.attempts):>16}{'≤ ' + write_whole(share.queries):>19}"


def as_text(found: Report) -> Iterator[str]:
    n, budgets = found.n, found.budgets.values()
    size = f"2^{n.bit_length() - 1}" if n > 2**20 and n.bit_count() == 1 else str(n)
    yield f"n = {size}, ε = {found.eps}"
    yield ""
    yield "     " + "".join(f"{name:>35}" for name in found.budgets)
    yield "case " + f"{'attempts':>16}{'queries':>19}" * len(budgets)
    for case in CASES:
        yield f"{case:5}" + "".join(_cells(budget[case], n) for budget in budgets)
    yield "all  " + "".join(f"{'≤ ' + write_whole(total(budget)):>35}" for budget in budgets)
    yield ""
    if n < 2:
        yield "Every function of fewer than two variables is unate, so nothing is queried."
    if found.proved.tester:
        tester, most = TESTERS[found.proved.tester], write_whole(found.proved.queries)
        yield f"`proved` runs {tester} here, with ≤ {most} queries. Only its 2/3 is proved."
    yield "Each query count is an upper bound, for any function and any seed."
    yield "`paper` is the printed algorithm with the audit's repairs and hidden constants 1."
    yield "At this ε, its bound is"
    for rival, crossing, power in (
        ("2^n, the whole table,", found.table, ""),
        ("4n/ε, the edge tester,", found.linear, "2^"),
    ):
        if crossing:
            yield f"  below {rival} from n = {power}{crossing.first}"
        else:
            yield f"  not below {rival} at n = {power}{MAX_LOG}, where the search ends"
    yield "The true counts can cross earlier. The bound is not monotone in n: each crossing is"
    yield f"checked at the next {NEIGHBOURS} sizes (powers of 2 for 4n/ε) and a few far ones."
