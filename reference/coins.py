"""Random choices: the `coins` of every figure. Each choice is uniform over a finite space."""

import itertools
import random
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Sequence
from typing import NamedTuple

from .cube import Point, Variable, Variables, points
from .errors import InputError, require

Value = int | tuple[int, ...]


class Draw(NamedTuple):
    """One recorded choice: `point`, `index`, `subset` (sorted) or `ordering`, and its value."""

    kind: str
    value: Value

    def __repr__(self) -> str:  # Python refuses to print a very long int in decimal
        shown = hex(self.value) if isinstance(self.value, int) else self.value
        return f"Draw({self.kind!r}, {shown})"


class Space(NamedTuple):
    """What a choice is made from: how to sample it, list it, and recognise a member."""

    kind: str
    sample: Callable[[random.Random], Value]
    outcomes: Callable[[], Iterable[Value]]
    admits: Callable[[Value], bool]


class Coins(ABC):
    """The choices that the figures make. A subclass says only how one draw is decided."""

    @abstractmethod
    def draw(self, space: Space) -> Value: ...

    def point(self, n: int) -> Point:
        """A point of {0,1}^n."""
        return self._number(
            "point", lambda rng: rng.getrandbits(n), lambda: points(n), lambda x: x >> n == 0
        )

    def index(self, count: int) -> int:
        """A member of 1…count."""
        choices = range(1, count + 1)
        return self._number(
            "index", lambda rng: rng.choice(choices), lambda: choices, lambda j: j in choices
        )

    def subset(self, given: Collection[Variable], size: int) -> Variables:
        """A subset of the given size."""
        items = given if isinstance(given, range) and given.step > 0 else sorted(given)
        require(0 <= size <= len(items), f"cannot draw {size} of {len(items)} variables")
        return self._subset(items, [size], lambda rng: rng.sample(items, size))

    def any_subset(self, given: Collection[Variable]) -> Variables:
        """A subset that takes each member with probability 1/2."""
        items = sorted(given)
        sizes = range(len(items) + 1)
        return self._subset(items, sizes, lambda rng: [i for i in items if rng.getrandbits(1)])

    def ordering(self, given: Collection[Variable]) -> tuple[Variable, ...]:
        items = sorted(given)
        space = Space(
            "ordering",
            lambda rng: tuple(rng.sample(items, len(items))),
            lambda: itertools.permutations(items),
            lambda value: isinstance(value, tuple) and sorted(value) == items,
        )
        return self._several(space)

    def partition(self, given: Collection[Variable], r: int) -> list[Variables]:
        """An r-partition: each member goes to one of r parts, which may stay empty."""
        parts: list[set[Variable]] = [set() for _ in range(r)]
        for i in sorted(given):
            parts[self.index(r) - 1].add(i)
        return [frozenset(part) for part in parts]

    def _number(
        self,
        kind: str,
        sample: Callable[[random.Random], int],
        outcomes: Callable[[], Iterable[int]],
        admits: Callable[[int], bool],
    ) -> int:
        value = self.draw(Space(kind, sample, outcomes, lambda v: isinstance(v, int) and admits(v)))
        assert isinstance(value, int)
        return value

    def _subset(
        self,
        items: Sequence[int],
        sizes: Sequence[int],
        sample: Callable[[random.Random], list[int]],
    ) -> Variables:
        space = Space(
            "subset",
            lambda rng: tuple(sorted(sample(rng))),
            lambda: (part for size in sizes for part in itertools.combinations(items, size)),
            lambda v: isinstance(v, tuple) and len(set(v) & set(items)) == len(v) in sizes,
        )
        return frozenset(self._several(space))

    def _several(self, space: Space) -> tuple[int, ...]:
        value = self.draw(space)
        assert isinstance(value, tuple)
        return value


def require_coins(coins: object) -> None:
    if not hasattr(coins, "draw"):
        wanted = "coins must be Coins, such as Seeded(0)"
        raise InputError(f"{wanted}, not {type(coins).__name__}") from None


class Seeded(Coins):
    """Pseudo-random choices."""

    def __init__(self, seed: int) -> None:
        require(not isinstance(seed, random.Random), "Seeded takes a seed, such as 0, not a Random")
        self._rng = random.Random(seed)

    def draw(self, space: Space) -> Value:
        return space.sample(self._rng)


class Recorded(Coins):
    """Other coins, with every draw kept in `draws`."""

    def __init__(self, coins: Coins) -> None:
        require_coins(coins)
        self._coins = coins
        self.draws: list[Draw] = []

    def draw(self, space: Space) -> Value:
        self.draws.append(Draw(space.kind, self._coins.draw(space)))
        return self.draws[-1].value


class Replayed(Coins):
    """Given draws, in order. One that the figure could not have made is refused."""

    def __init__(self, draws: Iterable[Draw]) -> None:
        self._draws = iter(draws)
        self.used = 0

    def draw(self, space: Space) -> Value:
        self.used += 1
        kind, value = next(self._draws, (None, 0))
        if kind is None:
            raise InputError(
                f"draw {self.used} is missing: the figure asks for a further {space.kind}"
            )
        if kind != space.kind or not space.admits(value):
            raise InputError(f"draw {self.used} is not a possible {space.kind} at this step")
        return value
