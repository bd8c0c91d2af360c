"""Figure 1 (fig:binarysearch): BinarySearch, with the placeholder."""

from ..cube import Edge, Ordering, Path, Point
from ..oracles import Oracle
from ..rounding import ceil_div


def binary_search(f: Oracle, x: Point, order: Ordering) -> Edge | None:
    """A bichromatic edge on the path that flips `order`, if its ends differ."""
    path = Path(f.n, x, order)  # line 2
    left, right = 0, len(order)
    start = f(path[left])  # line 1
    if start == f(path[right]):  # line 1
        return None
    while right - left > 1:  # line 3
        middle = ceil_div(left + right, 2)  # line 4; f(path[left]) is still `start`
        if f(path[middle]) != start:
            right = middle
        else:
            left = middle
    return Edge(path[left], order[right - 1])  # line 5
