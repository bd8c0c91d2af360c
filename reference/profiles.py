"""The profiles by the names that the commands take. The translator prints this table for Coq."""

from .counts import PAPER
from .practical import PRACTICAL
from .proved import PROVED

PROFILES = {"practical": PRACTICAL, "paper": PAPER, "proved": PROVED}
