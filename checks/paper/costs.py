"""Upper bounds on the figures' queries, put together from their own count expressions."""

from sympy import ceiling

from ...reference.counts import LOG, PAPER, SIZE, TWO_S, XI, Count, M, N, Profile
from ...reference.figures import (
    ae_search,
    case_0,
    case_1_1,
    case_1_2,
    case_2,
    case_3,
    check_persistence,
    check_revealing,
    find_revealing,
    get_revealing_edges,
)
from ...reference.figures.find_revealing import ALPHA, DEGREE, ETA, SIGMA
from ...reference.figures.get_revealing_edges import DELTA
from ...reference.rounding import Expr

BINARY_SEARCH = 2 + ceiling(LOG)  # on at most n variables


class Costs:
    """Each method gives a SymPy expression. M is the m of Case 1, which Figure 7 caps at p."""

    def __init__(self, profile: Profile = PAPER) -> None:
        self._value = profile.expression

    def _count(self, count: Count, values: dict[Expr, Expr] | None = None) -> Expr:
        return ceiling(self._value(count).subs(values or {}, simultaneous=True))

    def search(self) -> Expr:
        """One AE-Search, and the direction of the edge that it finds."""
        return self._count(ae_search.DRAWS, {SIZE: N + 1}) + 3

    def preprocess(self) -> Expr:
        return M * self._count(check_persistence.ROUNDS, {XI: 1 / TWO_S}) * BINARY_SEARCH

    def case_0(self) -> Expr:
        """One scale; there are at most ⌈log n⌉. An edge takes two queries, and two for its sign."""
        return 4 * self._count(case_0.VARIABLES) * self._count(case_0.EDGES)

    def case_1_1(self) -> Expr:
        searches = 2 * self._count(case_1_1.SEARCHES) * self.search()
        return self._count(case_1_1.REPEATS) * (self.preprocess() + searches)

    def case_1_2(self) -> Expr:
        wide = self._count(case_1_2.WIDE_SEARCHES) * self.search()
        narrow = self.preprocess() + self._count(case_1_2.NARROW_SEARCHES) * self.search()
        return self._count(case_1_2.REPEATS) * (wide + self._count(case_1_2.SETS) * narrow)

    def get_revealing_edges(self, parts: Expr, delta: Expr) -> Expr:
        rounds = self._count(get_revealing_edges.ROUNDS, {DELTA: delta})
        return parts * rounds * BINARY_SEARCH

    def check_revealing(self, gamma: Expr, delta: Expr) -> Expr:
        indices = self._count(check_revealing.INDICES, {check_revealing.GAMMA: gamma})
        return 1 + indices * self._count(check_revealing.SUBSETS, {DELTA: delta})

    def find_revealing(self, degree: Expr, m: Expr, alpha: Expr) -> Expr:
        """A call that ends at this d* or earlier. It is linear in d*.

        The number of points doubles with d*, and rounding it up at most doubles it, so all rounds
        together have at most four times the last one's. That needs a profile in which it is ≥ 1.
        """
        values = {DEGREE: degree, M: m, ALPHA: alpha}
        sigma = self._value(find_revealing.REPAIRED_DENSITY).subs(values, simultaneous=True)
        points = 4 * self._value(find_revealing.POINTS).subs(SIGMA, sigma)
        partitions = self._count(
            find_revealing.PARTITIONS, {ETA: self._value(find_revealing.ETA_1)}
        )
        gamma, delta = self._value(find_revealing.GAMMA_1), self._value(find_revealing.DELTA_1)
        parts = self._value(find_revealing.PARTS).subs(DEGREE, degree)
        checks = points * partitions * self.check_revealing(gamma, delta)
        return checks + self.get_revealing_edges(parts, delta / 2)

    def degree_for(self, found: Expr) -> Expr:
        """The greatest d* at which Find-Revealing can return so many variables."""
        parts = self._value(find_revealing.PARTS).subs(DEGREE, 1)
        return 2 * found / (self._value(find_revealing.GAMMA_1) * parts)

    def find_hi_inf(self, size: Expr, m: Expr, alpha: Expr) -> Expr:
        """The calls that succeed find at most |S| variables in all, and one call fails."""
        return self.find_revealing(self.degree_for(size) + size, m, alpha)

    def case_2(self) -> Expr:
        k = self._count(case_2.MISSED)
        hi_inf = self.find_hi_inf(ceiling(case_2.POOL_SIZE), k, self._value(case_2.INFLUENCE))
        signs = hi_inf  # two queries for an edge of B, which took at least two to find
        searches = 2 * self._count(case_2.SEARCHES) * self.search()
        return self._count(case_2.REPEATS) * (hi_inf + signs + searches)

    def case_3_searches(self) -> Expr:
        """The calls of AE-Search. As printed, Figure 13 always makes exactly so many."""
        narrow = self._count(case_3.SETS) * self._count(case_3.NARROW_SEARCHES)
        return self._count(case_3.REPEATS) * (self._count(case_3.WIDE_SEARCHES) + narrow)

    def case_3(self) -> Expr:
        return self.case_3_searches() * self.search()
