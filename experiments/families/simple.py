"""Juntas, block parity, parities of majorities, and multiplexers."""

from collections.abc import Iterable
from fractions import Fraction

from unateness.reference.cube import Point, Variable, flip
from unateness.reference.edges import distance_to_unate
from unateness.reference.oracles import Table

from .family import Family, read
from .selector import Select, Selector


class Junta(Family):
    """A small table among irrelevant variables.

    It has the table's distance: each setting of the others is a copy that must be made unate,
    and one repair serves them all.
    """

    exact = True

    def __init__(self, n: int, seed: int, core: Table) -> None:
        super().__init__(n, seed)
        self._core, self._places = core, self._take(core.n)
        self.distance = distance_to_unate(core)

    def _value(self, y: Point) -> int:
        data = self._bytes(y)
        return self._core(sum(read(data, i) << k for k, i in enumerate(self._places)))


class BlockParity(Family):
    """1 just if each of c blocks has even parity. The blocks share out all the variables.

    Fix an orientation and one variable of each block. Among the 1-points these c variables are
    uniform, so all but a share 2^−c have one at its lower end. Raising the first such variable
    gives a 0-point, whose one odd block says where it came from. These violated edges are thus
    a matching, and the distance is at least 2^−c · (1 − 2^−c). The constant 0 is at 2^−c.

    With blocks of two the bound is met: keep one 1-point, and orient the cube towards it.
    """

    def __init__(self, n: int, seed: int, blocks: int) -> None:
        if not 1 <= blocks <= n // 2:
            raise ValueError(f"n = {n} is too small for {blocks} blocks of two or more")
        super().__init__(n, seed)
        order = self._take(n)
        self._masks = [flip(n, 0, order[k::blocks]) for k in range(blocks)]
        self.distance, self.exact = Fraction(2**blocks - 1, 4**blocks), n == 2 * blocks

    def _value(self, y: Point) -> int:
        return int(not any((y & mask).bit_count() & 1 for mask in self._masks))


class ParityOfMajorities(Family):
    """The parity of the majorities of two or more disjoint blocks of an odd width.

    Half the settings of the other blocks leave the first block's majority M, and half 1 − M. Let
    g and h, monotone in one orientation, have means 1/2 + a and 1/2 + b, and let u be the sum of
    their distances from M and 1 − M. Then u ≥ |a| + |b|, and by Harris's inequality
    u ≥ Pr[g = h] ≥ 1/2 + 2ab ≥ 1/2 − u²/2. So the distance is at least (√2 − 1)/2 > 1/5.
    """

    distance, exact = Fraction(1, 5), False

    def __init__(self, n: int, seed: int, blocks: int, width: int) -> None:
        if blocks < 2 or width % 2 == 0:
            raise ValueError("a parity of majorities needs two or more blocks of an odd width")
        super().__init__(n, seed)
        self._masks = [flip(n, 0, self._take(width)) for _ in range(blocks)]
        self._half = width // 2

    def _value(self, y: Point) -> int:
        return sum((y & mask).bit_count() > self._half for mask in self._masks) & 1


class Multiplexer(Selector):
    """⌊log n⌋ address variables select a signed dictator. The cells fill the cube, so the distance
    is at least 1/4. The address variables are binate too, and of influence at least 1/2."""

    distance, exact = Fraction(1, 4), False

    def __init__(self, n: int, seed: int) -> None:
        super().__init__(n, seed)
        self.width = n.bit_length() - 1
        self.cells, self._address = 2**self.width, self._take(self.width)
        self.dictators = self._take(self.cells // 2)
        self.other_binate, self.unate_bounds = frozenset(self._address), {}

    def _select(self, y: Point, data: bytes) -> int:
        return sum(read(data, i) << k for k, i in enumerate(self._address))

    def _select_near(self, data: bytes) -> Select:
        cell, steps = self._select(0, data), {i: 1 << k for k, i in enumerate(self._address)}
        return lambda flipped: cell ^ sum(steps[i] for i in flipped & self.other_binate)

    def _subcube(self, cell: int) -> Iterable[tuple[Variable, int]]:
        return ((i, cell >> k & 1) for k, i in enumerate(self._address))
