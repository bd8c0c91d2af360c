"""What the wiring alone rules out, and the points that it suggests."""

import random
from collections.abc import Sequence

from ...formats.circuits.network import Network
from ...reference.cube import Point
from .bits import digits, transposed
from .findings import Findings


def by_structure(network: Network, literals: Sequence[int]) -> list[Findings]:
    """An output can rise along a variable only by a path with an even number of negations, and
    fall only by one with an odd number."""
    n = network.n
    reached = [0] * (2 * (1 + n + len(network.gates)))  # by literal: the outputs that rise with it
    for k, literal in enumerate(literals):
        reached[literal] |= 1 << k
    for a, b in reversed(network.gates):
        against, along = reached.pop(), reached.pop()
        if along:
            reached[a] |= along
            reached[b] |= along
        if against:
            reached[a ^ 1] |= against
            reached[b ^ 1] |= against
    rising, falling = (transposed(reached[start::2], len(literals)) for start in (2, 3))
    return [Findings(n, *masks) for masks in zip(rising, falling, strict=True)]


def aimed_at(network: Network, literal: int, coins: random.Random) -> Point:
    """A random point that tries to make the literal true, and gives way where wishes clash."""
    n, x = network.n, coins.getrandbits(network.n)
    wished, stack = set(), [literal]
    while stack:
        wish = stack.pop()
        if wish in wished or wish ^ 1 in wished:
            continue
        wished.add(wish)
        if wish >> 1 > n:
            a, b = network.gates[(wish >> 1) - n - 1]
            if not wish & 1:
                stack += a, b
            elif a ^ 1 not in wished and b ^ 1 not in wished:
                stack.append(coins.choice([c for c in (a, b) if c not in wished] or [a]) ^ 1)
    values = list(digits(x, n))
    for wish in wished:
        if 1 <= wish >> 1 <= n:
            values[(wish >> 1) - 1] = "10"[wish & 1]
    return int("".join(reversed(values)), 2)
