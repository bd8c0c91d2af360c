"""Near misses of the randomized figures: something is drawn from the wrong distribution."""

from collections.abc import Callable, Collection, Iterator

from ....reference.coins import Coins, Space, Value
from ....reference.cube import Variable, Variables
from ..models import Bend
from .mistake import Mistake


class _Bent(Coins):
    """Other coins, for a function of n variables. A subclass changes one kind of draw."""

    def __init__(self, coins: Coins, n: int) -> None:
        self.coins, self.n = coins, n

    def draw(self, space: Space) -> Value:
        return self.coins.draw(space)


def _sized(size_of: Callable[[int, int], int], *, pools_only: bool = False) -> Bend:
    """`size_of` takes |S| and the right size. A pool is a subset of all of [n]."""

    class Sized(_Bent):
        def subset(self, given: Collection[Variable], size: int) -> Variables:
            if not pools_only:
                size = max(size_of(len(given), size), 0)
            elif sorted(given) == list(range(1, self.n + 1)):
                size = max(size_of(len(given), size), 1)
            return super().subset(given, min(size, len(given)))

    return Sized


def _indexed(index: Callable[[Coins, int], int]) -> Bend:
    class Indexed(_Bent):
        def index(self, count: int) -> int:
            return index(self.coins, count)

    return Indexed


class _AnySize(_Bent):
    def subset(self, given: Collection[Variable], size: int) -> Variables:
        return self.any_subset(given)


class _HalfSize(_Bent):
    def any_subset(self, given: Collection[Variable]) -> Variables:
        return self.subset(given, (len(given) + 1) // 2)


class _SizeFirst(_Bent):
    def any_subset(self, given: Collection[Variable]) -> Variables:
        return self.subset(given, self.index(len(given) + 1) - 1)


class _LastBitFixed(_Bent):
    def point(self, n: int) -> int:
        return super().point(n - 1)


_SUBSETS: dict[str, tuple[str, Bend]] = {
    "subsets-larger": ("subsets are one too large", _sized(lambda _, k: k + 1)),
    "subsets-smaller": ("subsets are one too small", _sized(lambda _, k: k - 1)),
    "any-size": ("subsets take each variable with probability 1/2", _AnySize),
}
_AE_SEARCH: dict[str, tuple[str, Bend]] = {
    "floor-half": ("subsets have size ⌊|S|/2⌋", _sized(lambda s, _: s // 2)),
    "half-plus-one": ("subsets have size ⌊|S|/2⌋ + 1", _sized(lambda s, _: s // 2 + 1)),
}
_PERSISTENCE: dict[str, tuple[str, Bend]] = {
    "smaller-size": ("draws only size ⌊|S|/2⌋", _indexed(lambda coins, _: 1)),
    "greater-size": ("draws only size ⌊|S|/2⌋ + 1", _indexed(lambda coins, _: 2)),
    "floor-and-ceiling": ("draws sizes ⌊|S|/2⌋, ⌈|S|/2⌉", _sized(lambda s, k: min(k, -(-s // 2)))),
    "ceiling-half": ("draws sizes ⌈|S|/2⌉ and one more", _sized(lambda s, k: k + s % 2)),
    "last-bit-fixed": ("random points have x_n = 0", _LastBitFixed),
}
_PARTS: dict[str, tuple[str, Bend]] = {
    "half-size": ("R has exactly half of the part", _HalfSize),
    "size-first": ("R has a uniform size, and so is not uniform", _SizeFirst),
}
_INDEX: dict[str, tuple[str, Bend]] = {
    "never-last": ("never draws the last part", _indexed(lambda c, r: c.index(max(r - 1, 1)))),
}
_POOLS: dict[str, tuple[str, Bend]] = {
    "pool-larger": (
        "line 2 draws a variable too many",
        _sized(lambda _, k: k + 1, pools_only=True),
    ),
    "pool-smaller": (
        "line 2 draws a variable too few",
        _sized(lambda _, k: k - 1, pools_only=True),
    ),
}
_BENDS = {
    "ae_search": _SUBSETS | _AE_SEARCH,
    "check_persistence": _SUBSETS | _PERSISTENCE,
    "preprocess": _SUBSETS | _PERSISTENCE,
    "get_revealing_edges": _PARTS,
    "check_revealing": _PARTS | _INDEX,
    "find_revealing": _INDEX,
    "case_0": {
        "never-last": ("never draws x_n", _INDEX["never-last"][1]),
        "last-bit-fixed": _PERSISTENCE["last-bit-fixed"],
    },
    "case_1_1": {"pool-larger": _POOLS["pool-larger"]},
    **dict.fromkeys(("case_1_2", "case_2", "case_3"), _POOLS),
}


def mistakes() -> Iterator[Mistake]:
    for op, bends in _BENDS.items():
        yield from (Mistake(op, name, text, bend=bend) for name, (text, bend) in bends.items())
    swapped = _indexed(lambda coins, count: count + 1 - coins.index(count))
    text = "index 1 is taken for the greater size"
    yield Mistake("check_persistence", "index-swapped", text, bend=swapped, replay_only=True)
    text = "parts are indexed from the last"
    yield Mistake("check_revealing", "index-swapped", text, bend=swapped, replay_only=True)
