"""Every check, Z3 proof and Coq theorem that the catalogue can name, and what each one needs."""

import importlib
import pkgutil
from collections.abc import Iterable, Iterator
from functools import cache
from types import ModuleType

from ..checks import paper, sweep
from ..checks.check import Check
from ..proofs import smt
from ..proofs.coq.record import Theorem, reached, theorems
from ..proofs.smt.proof import Proof
from ..reference.errors import require

Source = Check | Proof | Theorem


def _offered(package: ModuleType, name: str, deep: bool) -> Iterator[Source]:
    """What the function of this name returns, in each module of the package that has one."""
    for found in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
        offer = getattr(importlib.import_module(found.name), name, None)
        if callable(offer):
            yield from offer(deep)


@cache
def sources(deep: bool) -> dict[str, Source]:
    """In the order in which they run. Short ones come last, so that the workers end together."""
    checks = [*_offered(sweep, "checks", deep), *_offered(paper, "checks", deep)]
    found = [*checks, *_offered(smt, "proofs", deep), *theorems().values()]
    by_id = {source.id: source for source in found}
    if len(by_id) != len(found):
        raise ValueError("two pieces of evidence have one id")
    return by_id


def _named(id: str, deep: bool) -> Source:
    require(id in sources(deep), f"there is no check {id}")
    return sources(deep)[id]


def with_needs(ids: Iterable[str], deep: bool) -> list[str]:
    """These ids, then the checks that tie their models to the reference."""

    def ties(id: str) -> tuple[str, ...]:
        source = _named(id, deep)
        return () if isinstance(source, Theorem) else source.ties

    return reached(ids, ties)
