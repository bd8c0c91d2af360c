"""Wrong implementations, each with one plausible mistake.

They are what the inputs are chosen against, what a vector says it catches, and what a failure is
compared with to name a likely cause.
"""

from . import conventions, counts, deterministic, draws, planning, steps
from .mistake import Mistake

MISTAKES = [
    m
    for module in (conventions, deterministic, counts, draws, steps, planning)
    for m in module.mistakes()
]


def mistakes_of(op: str) -> list[Mistake]:
    return [mistake for mistake in MISTAKES if mistake.op == op]
