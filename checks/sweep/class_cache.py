"""The classes of n = 5 take seconds to compute, so they are kept in the user's cache folder."""

import base64
import logging
import os
from functools import cache
from pathlib import Path

import numpy as np

from ...formats.files import make_folder
from ...formats.sealed import read_sealed, write_sealed
from ...reference.errors import InputError, require
from .classes import Classes, compute_classes, has_known_totals
from .words import MAX_N

KIND, VERSION = "class list", 1
_TYPES = {"tables": "<u4", "sizes": "<u2"}
_log = logging.getLogger("unateness")


def cache_folder() -> Path:
    home = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    return Path(os.environ.get("UNATENESS_CACHE") or Path(home, "unateness"))


def read_classes(path: Path, n: int) -> Classes:
    data = read_sealed(path, KIND, VERSION)
    require(data.get("n") == n, f"{path}: the {KIND} is not that of n = {n}")
    try:
        tables, sizes = (np.frombuffer(base64.b64decode(data[k]), t) for k, t in _TYPES.items())
    except (KeyError, TypeError, ValueError):
        raise InputError(f"{path}: the {KIND} is damaged") from None
    found = Classes(tables.astype(np.uint32), sizes.astype(np.int64))
    require(has_known_totals(n, found), f"{path}: the {KIND} is damaged: its totals are wrong")
    return found


def write_classes(path: Path, n: int, found: Classes) -> None:
    columns = {k: column.astype(_TYPES[k]).tobytes() for k, column in found._asdict().items()}
    texts = {k: base64.b64encode(column).decode() for k, column in columns.items()}
    write_sealed(path, KIND, VERSION, {"n": n, **texts})


def cached_classes(n: int) -> Classes:
    """A cache that cannot be read or written costs a warning and some time, nothing else."""
    path = cache_folder() / f"classes-{n}.json"
    try:
        if os.path.exists(path):
            return read_classes(path, n)
    except InputError as error:
        _log.warning("%s; computing the classes afresh", error)
    _log.info("computing the classes of n = %d, which takes some seconds", n)
    found = compute_classes(n)
    try:
        make_folder(path.parent)
        write_classes(path, n, found)
    except InputError as error:
        _log.warning("%s; the classes are not kept", error)
    return found


@cache
def class_list(n: int) -> Classes:
    return cached_classes(n) if n == MAX_N else compute_classes(n)
