"""The stopwatch that the benchmarks share."""

import timeit
from collections.abc import Callable


def fastest(action: Callable[[], object], repeats: int = 5) -> float:
    """Seconds for the quickest of several runs, which is the one least disturbed."""
    return min(timeit.repeat(action, number=1, repeat=repeats))
