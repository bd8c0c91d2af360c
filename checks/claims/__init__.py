"""Sweep a claim or a quantity of your own. The names below are public; the modules are not."""

from .functions import Functions
from .measuring import Measured, measure
from .search import Swept, sweep

__all__ = ["Functions", "Measured", "Swept", "measure", "sweep"]
