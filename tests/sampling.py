"""Whether sampled runs fit an exact law."""

from collections import Counter

from unateness.checks.binomial import FALSE_ALARM, is_plausible


def fits(results, law):
    """Whether every outcome is possible, and occurs about as often as it should."""
    seen = Counter(results)
    return seen.keys() <= law.keys() and all(
        is_plausible(seen[outcome], seen.total(), chance, FALSE_ALARM / (2 * len(law)))
        for outcome, chance in law.items()
    )
