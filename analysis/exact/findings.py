"""What is known of one output. A set of variables is an int whose bit i−1 stands for i."""

from collections.abc import Iterator, Sequence
from itertools import islice

from ...reference.cube import Point, Variable
from ...reference.edges import Violation
from .bits import columns, digits, lowest, members, spread

RISING, FALLING = DIRECTIONS = 0, 1
_SYMBOLS = {("0", "0"): ".", ("1", "0"): "+", ("0", "1"): "-", ("1", "1"): "b"}


class Findings:
    """Along each variable, an edge of each direction is seen, ruled out, or still open."""

    def __init__(self, n: int, rising: int, falling: int) -> None:
        self.n = n
        self.open = [rising, falling]
        self.seen = [0, 0]
        self._ends: tuple[list[tuple[int, Point]], ...] = ([], [])

    def see(self, direction: int, variables: int, x: Point) -> None:
        """The edges at x along these variables have this direction."""
        if new := variables & self.open[direction]:
            self._ends[direction].append((new, x))
            self.seen[direction] |= new
            self.open[direction] ^= new

    def rule_out(self, direction: int, variables: int) -> None:
        self.open[direction] &= ~variables

    def see_table(self, table: int, variables: Sequence[Variable]) -> None:
        """The whole function, which depends on no other variables than these."""
        for j, (i, column) in enumerate(zip(variables, columns(len(variables)), strict=True)):
            high = table & column
            low = (table ^ high) << 2**j
            differ = high ^ low
            for direction, ends in ((RISING, differ & high), (FALLING, differ & low)):
                if ends:
                    self.see(direction, 1 << (i - 1), spread(lowest(ends), variables))
        self.open = [0, 0]

    @property
    def undecided(self) -> int:
        return self.open[RISING] | self.open[FALLING]

    @property
    def binate(self) -> int:
        return self.seen[RISING] & self.seen[FALLING]

    @property
    def unate(self) -> bool | None:
        """It can be known while polarities are not: a `?` between + and . does no harm."""
        if self.binate:
            return False
        rising, falling = (self.seen[d] | self.open[d] for d in DIRECTIONS)
        return None if rising & falling else True

    @property
    def polarity(self) -> str:
        seen = zip(*(digits(self.seen[d], self.n) for d in DIRECTIONS), strict=True)
        symbols = list(map(_SYMBOLS.__getitem__, seen))
        for j in members(self.undecided):
            symbols[j] = "?"
        return "".join(symbols)

    def violations(self, most: int) -> Iterator[Violation]:
        """One for each binate variable in order, with the ends at which that variable is 0."""
        binate = self.binate
        rising, falling = (
            {j: x for variables, x in ends for j in members(variables & binate)}
            for ends in self._ends
        )
        for j in islice(members(binate), most):
            others = ~(1 << j)
            yield Violation(j + 1, rising[j] & others, falling[j] & others)
