"""Outcomes too rare for frequencies, for a function that takes our coins.

Any sequence of draws can happen, so on any coins a right figure gives a result that its law allows,
whatever use it makes of them. Coins that repeat themselves make all the rounds of a loop alike, and
so reach at once the runs in which every round misses.
"""

from collections.abc import Iterator
from itertools import islice
from random import Random

from ...formats.protocol import OPS, Call
from ...reference.cube import variables
from . import models
from .frequencies import DEEP_FACTOR, Probe, random_inputs, seeded
from .inputs import SHARES, table
from .session import SEVERAL, Session

INPUTS, RUNS, ORDERED_RUNS = 8, 32, 200


def _ordered(op: str, rng: Random) -> Iterator[Probe]:
    """On a parity, a search of three variables finds the last: some can never be removed first."""
    for order in ((3, 4, 1, 2), tuple(rng.sample(variables(4), 4)), (4, 5, 3, 1, 2)):
        parity = table(len(order), lambda x: x.bit_count() % 2)
        yield Probe(Call(op, parity, {"order": order, "xi": SHARES[0]}), ORDERED_RUNS)


def ignores_order(session: Session) -> bool:
    """Whether every result is possible for the sorted ordering, and on several inputs only so."""
    if "order" not in OPS[session.name].keys:
        return False
    wrong = set()
    for call, runs in (
        probe for _ in range(SEVERAL) for probe in _ordered(session.name, session.rng)
    ):
        pairs = session.ask(seeded(Probe(call.but(repeating=True), runs), session.rng))
        seen, order = {result for _, result in pairs}, call.args["order"]
        if not seen <= models.law(call.but(order=tuple(sorted(order)))).keys():
            return False
        if not seen <= models.law(call).keys():
            wrong.add(order)
    return len(wrong) >= SEVERAL


def examine(session: Session) -> None:
    op, scale = session.name, DEEP_FACTOR if session.deep else 1
    probes = [Probe(call, RUNS) for call in islice(random_inputs(op, session.rng), INPUTS * scale)]
    probes += _ordered(op, session.rng) if "order" in probes[0].call.args else []
    runs = 0
    for call, times in probes:
        calls = seeded(Probe(call.but(repeating=True), times * scale), session.rng)
        runs += len(list(session.checked(calls, models.law(call))))
    if runs:
        session.scope.append(f"possible results in {runs} runs on coins that repeat")
