"""The paper as code. The names below are the public interface; the modules are not."""

from .arguments import explain_arguments
from .coins import Coins, Draw, Recorded, Replayed, Seeded
from .confidence import find_violation_with_confidence, queries_with_confidence
from .counts import PAPER, Guess, capital_lambda
from .cube import Edge, flip, restrict, sub, sub_ordering
from .definitions.distributions import distribution_d, distribution_h, distribution_p
from .definitions.graphs import Graph, anti_monotone_graph, influence_graph
from .definitions.informative import (
    catches,
    caught,
    is_informative,
    is_informative_for,
    is_informative_in_case_2,
)
from .definitions.persistence import is_persistent, is_persistent_edge
from .definitions.revealing import good_points, is_revealing, reveal
from .definitions.scores import Scores
from .edges import (
    Sign,
    Violation,
    distance_to_unate,
    edges_along,
    influence,
    is_monotone,
    is_unate,
    is_violation,
    polarity,
    total_influence,
)
from .errors import InputError, QueryLimitError
from .figures.ae_search import ae_search
from .figures.binary_search import binary_search
from .figures.case_0 import case_0
from .figures.case_1_1 import case_1_1
from .figures.case_1_2 import case_1_2
from .figures.case_2 import case_2
from .figures.case_3 import case_3
from .figures.check_persistence import check_persistence
from .figures.check_revealing import check_revealing
from .figures.find_hi_inf import find_hi_inf
from .figures.find_revealing import find_revealing
from .figures.get_revealing_edges import Revealed, get_revealing_edges
from .figures.preprocess import preprocess
from .oracles import Counted, Function, Oracle, Table
from .practical import PRACTICAL
from .proved import PROVED
from .repairs import ALL_REPAIRS, Repair
from .running.laws import (
    ae_search_law,
    check_persistence_law,
    law_of,
    preprocess_law,
    total_variation,
)
from .running.sampling import sampled_law
from .tester import find_violation

__all__ = [
    "ALL_REPAIRS",
    "PAPER",
    "PRACTICAL",
    "PROVED",
    "Coins",
    "Counted",
    "Draw",
    "Edge",
    "Function",
    "Graph",
    "Guess",
    "InputError",
    "Oracle",
    "QueryLimitError",
    "Recorded",
    "Repair",
    "Replayed",
    "Revealed",
    "Scores",
    "Seeded",
    "Sign",
    "Table",
    "Violation",
    "ae_search",
    "ae_search_law",
    "anti_monotone_graph",
    "binary_search",
    "capital_lambda",
    "case_0",
    "case_1_1",
    "case_1_2",
    "case_2",
    "case_3",
    "catches",
    "caught",
    "check_persistence",
    "check_persistence_law",
    "check_revealing",
    "distance_to_unate",
    "distribution_d",
    "distribution_h",
    "distribution_p",
    "edges_along",
    "find_hi_inf",
    "find_revealing",
    "find_violation",
    "find_violation_with_confidence",
    "flip",
    "get_revealing_edges",
    "good_points",
    "influence",
    "influence_graph",
    "is_informative",
    "is_informative_for",
    "is_informative_in_case_2",
    "is_monotone",
    "is_persistent",
    "is_persistent_edge",
    "is_revealing",
    "is_unate",
    "is_violation",
    "law_of",
    "polarity",
    "preprocess",
    "preprocess_law",
    "queries_with_confidence",
    "restrict",
    "reveal",
    "sampled_law",
    "sub",
    "sub_ordering",
    "total_influence",
    "total_variation",
]

explain_arguments(globals())
