"""The budget of `paper`, whose guesses are too many to list.

The attempts of a case are counted exactly. Each is then charged the bound of `Costs` at one point
that is at least as costly as any of them. Throughout, ⌈kx⌉ ≤ k⌈x⌉ for whole k.
"""

from fractions import Fraction

import numpy as np

from ...reference.counts import PAPER, ROOT, THIRD, capital_lambda, evaluate
from ...reference.figures.case_2 import INFLUENCE
from ...reference.rounding import Real, ceil, ceil_log, floor
from ...reference.tester import GREATEST_TWO_H, LEAST_M
from .listed import CASES, Budget, Share, cost, scales


def _ceil_log(value: Real) -> int:
    """⌈log value⌉, which is negative for a value up to 1/2."""
    return ceil_log(ceil(value)) if ceil(value) > 1 else 1 - floor(1 / value).bit_length()


def _pairs(most_s: int, most_t: int) -> tuple[int, int]:
    """The pairs t ≤ s within these limits, twice if t < s: their number, and their sum of s."""
    t = max(min(most_s, most_t), 0)
    later = most_s - t
    sum_s = t * (t + 1) * (4 * t - 1) // 6 + t * later * (most_s + t + 1)
    return t * t + 2 * t * later, sum_s


class Plan:
    """The conditions of `guesses` and `cases`, as bounds on the exponents s, t, h and ℓ."""

    def __init__(self, n: int, eps: Fraction) -> None:
        self.n, self.eps = n, eps
        self.most, self.last_ell = capital_lambda(n, eps), n.bit_length() - 1
        two_h = PAPER.value(GREATEST_TWO_H, n=n, eps=eps, hidden=1)
        self.reach = floor(two_h).bit_length() - 1  # h ≤ ℓ + reach
        self.small = ((n * n).bit_length() - 1) // 3  # Case 3: ℓ − t ≤ small
        self.large = -(-ceil_log(n * n) // 3)  # Cases 1 and 2: ℓ − t ≥ large
        alpha = PAPER.value(INFLUENCE, n=n, eps=eps, hidden=1)
        self.low = _ceil_log(2 / alpha)  # Case 1: h ≥ s + ℓ + low
        self.third = _ceil_log(evaluate(THIRD, n=n))  # m = 2^(ℓ − s − third)
        self.least_m = PAPER.value(LEAST_M, n=n, two_t=1)
        self.wide = _ceil_log(self.least_m) + self.third  # Case 1.1: ℓ − s + t ≥ wide

    def top(self, ell: int) -> int:
        """The greatest h."""
        return min(3 * self.most, ell + self.reach)

    def _between(self, first_t: int, last_t: int, ell: int) -> tuple[int, int]:
        """The pairs (s, t) with t in this range, and their attempts, one for each h > s."""
        top = self.top(ell)
        most_s = min(self.most, top - 1)
        (pairs, sum_s), (fewer, less) = _pairs(most_s, last_t), _pairs(most_s, first_t - 1)
        return pairs - fewer, (pairs - fewer) * top - (sum_s - less)

    def _case_1(self, ell: int) -> tuple[int, int]:
        """The attempts of Cases 1.1 and 1.2."""
        gap = max(1, ell + self.low)
        s = np.arange(1, min(self.most, self.top(ell) - gap) + 1, dtype=np.int64)

        def up_to(last: np.ndarray) -> int:
            t = np.clip(np.minimum(last, ell - self.large), 0, s)
            return int((2 * t - (t == s)) @ (self.top(ell) - gap - s + 1))

        narrow = up_to(s + self.wide - ell - 1)
        return up_to(s) - narrow, narrow

    def _cost(self, case: str, **values: Real) -> int:
        return cost(PAPER, case, self.n, self.eps, **values)

    def dearest(self, case: str) -> int:
        """A bound on any one attempt of Case 1.1, 1.2, 2 or 3, if the case has one."""
        hidden = 2**self.last_ell
        if case == "1.1":  # only m·2^s varies, which is 2^(ℓ − third)
            return self._cost(case, two_s=2, m=hidden >> (1 + self.third))
        if case == "1.2":
            # Line 6 has at least one set before rounding, so at most 1/(m·2^(t−1)) of the sets of
            # m = 2^t = 1. That factor goes to lines 7 and 8. `capped` allows for m > p.
            capped = ceil(self.least_m / evaluate(ROOT, n=self.n))
            two_s = 2 ** (self.reach - self.low)
            two_h = two_s * 2 ** (self.reach + self.third) * capped
            return self._cost(case, m=1, two_t=1, two_s=two_s, two_h=two_h)
        if case == "2":  # only 1/(αk) varies, and it does not fall as ℓ grows
            return self._cost(case, hidden=hidden, half_hidden=hidden // 2)
        # An attempt costs at most 2^(h−t−1) times that of s = t = h − 1. This is greatest at the
        # least t, and grows with ℓ until h reaches 3Λ or t has to grow too.
        ell = max(0, min(3 * self.most - self.reach, self.last_ell, self.small + 1))
        return self._cost(case, two_s=2, two_t=2, two_h=4, hidden=2**ell) << (self.top(ell) - 2)

    def budget(self) -> Budget:
        runs, pairs_of_3 = dict.fromkeys(CASES[1:], 0), 0
        for ell in range(self.last_ell + 1):
            pairs, attempts = self._between(ell - self.small, self.most, ell)
            pairs_of_3 += pairs
            runs["3"] += attempts
            if ell > self.large:
                runs["2"] += self._between(1, ell - self.large, ell)[1]
                wide, narrow = self._case_1(ell)
                runs["1.1"] += wide
                runs["1.2"] += narrow
        charged = runs | {"3": min(runs["3"], 2 * pairs_of_3)}  # its bound halves as h falls
        every = scales(self.n)  # the last is the dearest
        return {"0": Share(1, len(every) * self._cost("0", scale=every[-1]))} | {
            case: Share(count, count and charged[case] * self.dearest(case))
            for case, count in runs.items()
        }


def paper_budget(n: int, eps: Fraction) -> Budget:
    return Plan(n, eps).budget() if n >= 2 else dict.fromkeys(CASES, Share())
