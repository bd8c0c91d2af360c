"""The paper's 53 statements. Numbers follow the order of the source, and labels are LaTeX's."""

from collections.abc import Iterable

from ...reference.errors import InputError
from ..spellings import spelled, suggestion
from ..statement import Statement
from . import (
    case_1,
    case_2,
    case_3,
    high_influence,
    lower_bound,
    main_theorem,
    overlap,
    preliminaries,
    preprocessing,
    scores,
)

_PARTS = (
    main_theorem,
    preliminaries,
    preprocessing,
    scores,
    case_1,
    high_influence,
    case_2,
    case_3,
    overlap,
)


def _place(statement: Statement) -> tuple[str, int]:
    section, _, number = statement.id.partition(".")
    return section, int(number or 0)


STATEMENTS: dict[str, Statement] = {
    statement.id: statement
    for statement in sorted((s for part in _PARTS for s in part.STATEMENTS), key=_place)
}
BESIDE = {statement.id: statement for statement in lower_bound.STATEMENTS}
EVERYTHING = STATEMENTS | BESIDE


def look_up(names: Iterable[str]) -> list[Statement]:
    """The statements with these names, numbers or LaTeX labels, each once."""
    known = {key: s for s in EVERYTHING.values() for key in (s.name, s.id, s.label) if key}
    found = []
    for name in names:
        if (statement := spelled(name, known)) is None:
            hint = f"{suggestion(name, known)} The ids are {', '.join(EVERYTHING)}".strip()
            raise InputError(f"no statement {name!r}; {hint}")
        found.append(statement)
    return list(dict.fromkeys(found))
