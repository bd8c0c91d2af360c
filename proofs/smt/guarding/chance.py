"""A claim's result must depend on f alone: not on chance, a clock, or what earlier calls left."""

import datetime
import random
from collections.abc import Callable
from functools import partial, wraps
from typing import Any

import numpy as np

from ....formats.watching.functions import UsersCode, watched_line
from ....formats.watching.reach import Name, State
from ....reference.errors import InputError
from ..work import Stop, Work
from .plain import SYMBOLIC

VARIES = "the claim does not do the same each time"
OBJECTS_A_CALL = 50  # a larger state is compared less often, so that it adds no more to a call

_SEEDED = {"Random", "Seeded", "seed", "default_rng", "RandomState", "SeedSequence"}
_SEEDED |= {"MT19937", "PCG64", "PCG64DXSM", "Philox", "SFC64"}
_MODULES = {"None", "datetime", "nt", "numpy", "posix", "random", "secrets", "time", "uuid"}
_MODULES |= {"unateness"}
_NEVER_THE_SAME = {"SystemRandom", "urandom", "getrandom", "uuid1", "uuid4"}


class Varies(Stop):
    def __init__(self, cause: str) -> None:
        super().__init__(InputError(f"{VARIES}: {cause}"))


def _at(name: Name) -> str:
    return f"{name.text} ({name.place})" if name.place else name.text


class Chance:
    """The calls that draw on the world outside."""

    def __init__(self, work: Work) -> None:
        self._work, self._undo = work, list[Callable[[], object]]()

    def checked(self, callee: Any) -> Callable[..., Any] | None:
        """What to call in its place, if it is one of them."""
        if type(callee) in SYMBOLIC or type(name := getattr(callee, "__name__", None)) is not str:
            return None
        module, owner = getattr(callee, "__module__", None), getattr(callee, "__self__", None)
        if str(module).partition(".")[0] not in _MODULES:
            return None
        is_clock = module == "time" and name != "sleep"
        is_clock |= owner is datetime.datetime and name in ("now", "today", "utcnow")
        if is_clock or module == "secrets" or name in _NEVER_THE_SAME:
            raise self._work.stop(Varies(f"it calls {name}{watched_line()}"))
        return (
            wraps(callee, updated=())(partial(self._seeding, callee)) if name in _SEEDED else None
        )

    def _seeding(self, callee: Any, /, *args: Any, **options: Any) -> Any:
        if all(seed is None for seed in (*args, *options.values())):
            raise self._work.stop(Varies(f"{callee.__name__}{watched_line()} has no seed"))
        owner: Any = np.random if callee is np.random.seed else getattr(callee, "__self__", None)
        if isinstance(owner, random.Random):
            self._undo.append(partial(owner.setstate, owner.getstate()))
        elif owner is np.random or isinstance(owner, np.random.RandomState):
            self._undo.append(partial(owner.set_state, owner.get_state()))
        return callee(*args, **options)

    def unseed(self) -> None:
        """What a generator gives once the claim has seeded it is no change of state."""
        while self._undo:
            self._undo.pop()()


class Steady:
    """Whether the calls of a claim leave all that it reads from outside as it was."""

    def __init__(self, claim: object, users: UsersCode) -> None:
        self._state = partial(State, claim, users, tuple(SYMBOLIC))
        self._first, self._due = self._checked(), 0
        self.change: Varies | None = None
        self.may_be_caching = True

    def _checked(self) -> State:
        state = self._state()
        for name, value in state.reached.values():
            if type(value) in SYMBOLIC:
                raise Varies(f"it keeps f, or a value of it, in {_at(name)}")
        return state

    def after_call(self, is_last: bool = False) -> None:
        self._due -= OBJECTS_A_CALL
        if is_last or (self._due <= 0 and not self.change):
            state = self._checked()
            self._due = state.size
            names = state.changed_since(self._first)
            used_up = [name for name in names if state.has_used_up(self._first, name)]
            self.may_be_caching &= not used_up
            for name in (used_up or names)[:1]:
                inside = "make that inside the claim, and seed its coins there"
                self.change = Varies(f"it reads and changes {_at(name)}; {inside}")
