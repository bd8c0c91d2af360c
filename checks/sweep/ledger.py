"""Which stretches of a sweep are done, with their census: in memory, and in a checkpoint."""

import json
import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from ...formats.sealed import read_sealed, write_sealed
from ...reference.errors import InputError, require
from .census import Census, Seen, merged

KIND, VERSION = "checkpoint", 1

Identity = dict[str, int | str]


def gaps(taken: Iterable[range], stop: int) -> Iterator[range]:
    """The stretches below `stop` that none of these covers."""
    start = 0
    for stretch in [*sorted(taken, key=lambda r: r.start), range(stop, stop)]:
        if gap := range(start, min(stretch.start, stop)):
            yield gap
        start = max(start, stretch.stop)


class Ledger(NamedTuple):
    """It is replaced as a whole, so that Ctrl-C cannot fall between a shard and its counts."""

    done: tuple[range, ...]
    census: Census

    def adding(self, shard: range, found: Census) -> "Ledger":
        done: list[range] = []
        for stretch in sorted([*self.done, shard], key=lambda r: r.start):
            if done and done[-1].stop > stretch.start:
                raise AssertionError(f"{shard} would be counted twice")
            joined = done and done[-1].stop == stretch.start
            done.append(range(done.pop().start, stretch.stop) if joined else stretch)
        return Ledger(tuple(done), merged(self.census.items(), found.items()))


def save(path: Path, identity: Identity, ledger: Ledger) -> None:
    done = [[stretch.start, stretch.stop] for stretch in ledger.done]
    census = [[key, *seen] for key, seen in sorted(ledger.census.items(), key=str)]
    write_sealed(path, KIND, VERSION, {"sweep": identity, "done": done, "census": census})


def saved_identity(path: Path) -> Identity:
    """Empty if the file gives none. `load` says what is wrong with it."""
    with suppress(InputError, KeyError, TypeError, ValueError):
        return dict(read_sealed(path, KIND, VERSION)["sweep"])
    return {}


def load(path: Path, identity: Identity, size: int) -> Ledger:
    """An empty ledger if there is no such file."""
    if not os.path.exists(path):
        return Ledger((), {})
    try:
        data = read_sealed(path, KIND, VERSION)
        _require_same(path, dict(data["sweep"]), identity)
        ledger = Ledger(
            tuple(range(start, stop) for start, stop in data["done"]),
            {tuple(key): Seen(int(count), int(least)) for key, count, least in data["census"]},
        )
        ends = [-1, *(end for r in ledger.done for end in (r.start, r.stop)), size + 1]
        require(all(a < b for a, b in pairwise(ends)), f"{path}: the {KIND} is damaged")
        return ledger
    except InputError as error:
        raise InputError(f"{error}; remove it or name another file") from None
    except (KeyError, TypeError, ValueError):
        raise InputError(f"{path}: the {KIND} is damaged; remove it or name another file") from None


def _require_same(path: Path, saved: dict[str, Any], identity: Identity) -> None:
    for key in (key for key in {**identity, **saved} if saved.get(key) != identity.get(key)):
        was, now = (json.dumps(side.get(key))[:60] for side in (saved, identity))
        differs = "the claim's code or data differ" if key == "code" else f"{key} {was}, not {now}"
        raise InputError(f"{path}: the {KIND} is of another sweep: {differs}")
