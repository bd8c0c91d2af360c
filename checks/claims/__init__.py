"""Sweep a claim of your own. The names below are public; the modules are not."""

from ..sweep.batch import Functions
from .search import Swept, sweep

__all__ = ["Functions", "Swept", "sweep"]
