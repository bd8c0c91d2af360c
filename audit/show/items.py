"""The paper's definitions and algorithms, by the names that they have here."""

from typing import NamedTuple


class Item(NamedTuple):
    """`line` is in the paper's LaTeX source."""

    name: str
    label: str | None
    line: int
    gist: str
    names: tuple[str, ...]


ITEMS = [
    Item(name, label, line, gist, tuple(names.split()))
    for name, label, line, gist, names in (
        ("Definition 2.2", "def:persistency", 422, "Persistence", "persistent persistent_edge"),
        ("Definition 4.1", None, 905, "Preprocessed sets", "distribution_d distribution_h"),
        (
            "Definition 4.2",
            "def:strong-edge",
            935,
            "Strong edges",
            "strong survives_preprocessed survives_uniform companions",
        ),
        ("Definition 4.5", "goodbipartite", 1017, "Good graphs", "anti_monotone_graph good_graph"),
        (
            "Definition 6.1",
            "def:informative",
            1283,
            "Informative sets in Case 1",
            "informative informative_for",
        ),
        (
            "Definition 6.3",
            None,
            1322,
            "Preprocessed sets, with and without i",
            "distribution_d_at distribution_h_at",
        ),
        ("Definition 6.7", None, 1401, "Catching a variable", "catches caught"),
        ("Definition 7.1", None, 2012, "Revealing points", "reveal reveals is_revealing"),
        ("Definition 7.5", None, 2214, "Good points", "good_point"),
        (
            "Definition 8.2",
            "def:inform-2",
            2591,
            "Informative sets in Case 2",
            "informative_in_case_2 informative_in_case_2_for keeps_a_tenth",
        ),
        ("Section 5", "sec:mainalg", 1173, "The main algorithm", "find_violation"),
        ("Case 0", None, 1184, "Total influence at least 6√n", "case_0"),
        ("Figure 1", "fig:binarysearch", 399, "BinarySearch", "binary_search"),
        ("Figure 2", "fig:test-ab", 482, "CheckPersistence", "check_persistence"),
        ("Figure 3", "fig:prune", 512, "Preprocess", "preprocess"),
        (
            "Figure 4",
            "fig:binary-search-2",
            725,
            "A picture for Claim 3.3: the searches when they pass i's step on the right",
            "unnoticed probed",
        ),
        (
            "Figure 5",
            "fig:binary-search-1",
            758,
            "A picture for Claim 3.3: the searches when they pass i's step on the left",
            "unnoticed probed",
        ),
        ("Figure 6", "fig:algcase1-1", 1446, "AlgorithmCase1.1", "case_1_1"),
        ("Figure 7", "fig:algcase21", 1725, "AlgorithmCase1.2", "case_1_2"),
        ("Figure 8", "fig:reveal-edges", 2025, "Get-Revealing-Edges", "get_revealing_edges"),
        ("Figure 9", "fig:degree-test", 2073, "Check-Revealing", "check_revealing"),
        ("Figure 10", "fig:find-revealing", 2238, "Find-Revealing", "find_revealing"),
        ("Figure 11", "fig:find-hi-influence", 2462, "Find-Hi-Inf", "find_hi_inf"),
        ("Figure 12", "fig:algcase2", 2529, "AlgorithmCase2", "case_2"),
        ("Figure 13", "fig:algcase3", 2735, "AlgorithmCase3", "case_3"),
        ("Figure 14", "fig:edge-search", 2806, "AE-Search", "ae_search"),
    )
]
