"""Finding the cause that best explains a wrong number, and the probability that the match is a coincidence."""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

from .method_mistakes import RARELY, TwoMistakes

MOST_CHANCE = (
    0.14  # a general mistake is named only if a random number is less likely than this to match as well
)
SURE = (
    0.02  # a rare mistake of method is stated as certain only below this probability; a general one never is
)
_ORDINARY = 1 / 6  # a mistake with this fraction of the weight of a cause is an alternative to that cause
_ROUNDING = 0.03  # the typical rounding error of a hand calculation, as a fraction of the tolerance


class Candidate(NamedTuple):
    """A cause, and the number that it leads to. `step` names the quantity at which it starts."""

    value: float
    words: object
    weight: float
    step: str | None
    honest: bool = False


class Match(NamedTuple):
    """`sure` means that no other ordinary mistake gives the number, and `ambiguous` that none can be preferred."""

    causes: list[Candidate]
    sure: bool = False
    ambiguous: bool = False


def best_match(
    typed: float,
    precision: float,
    answer: float,
    tolerance: Callable[[float], float],
    candidates: Sequence[Candidate],
) -> Match:
    """Find one cause, or two mistakes of method that fit equally. A mistake of method is preferred to a general one.

    `precision` is half a unit in the last digit that was typed.

    The score of a cause is its difference from the typed number divided by its weight. The probability of a
    coincidence is the fraction of the numbers, at a similar distance from the answer, that would score as well.
    """

    def least_difference(value: float) -> float:
        return _ROUNDING * tolerance(value) + min(precision, tolerance(value)) / 2

    def score(candidate: Candidate) -> float:
        return (abs(typed - candidate.value) + least_difference(candidate.value)) / candidate.weight

    def reach(candidate: Candidate) -> float:
        limit = tolerance(candidate.value)
        return min(max(0.6 * limit, 1.2 * precision), limit)

    same_value: dict[str, list[Candidate]] = defaultdict(list)
    for candidate in sorted(candidates, key=lambda each: -each.weight):
        if math.isfinite(candidate.value):
            same_value[f"{candidate.value:.6g}"].append(candidate)
    near = [each for group in same_value.values() for each in group if abs(typed - each.value) <= reach(each)]
    near.sort(key=lambda each: float(f"{score(each):.4g}"))
    if not near:
        return Match([])
    best = near[0]
    if best.honest:
        return Match([best], True)

    away = typed - answer
    low, high = sorted((answer + away / 2.5, answer + away * 2.5))
    rivals = [group[0] for group in same_value.values() if low <= group[0].value <= high]

    def chance(cause: Candidate) -> float:
        widths = (
            min(max(score(cause) * each.weight - least_difference(each.value), 0), reach(each))
            for each in rivals
        )
        return 2 * (sum(widths) + min(precision, reach(cause))) / (high - low)

    wrong = [each for each in near if not each.honest]
    named = [each for each in wrong if each.weight >= RARELY]
    pairs = [each for each in wrong if isinstance(each.words, TwoMistakes)]
    if named and score(named[0]) <= 3 * score(best):
        best = named[0]
        second = [each for each in named if each.words != best.words and score(each) <= 2 * score(best)][:1]
        close = abs(typed - best.value) <= max(0.6 * reach(best), precision)
        # A general mistake with exactly the same value is the mistake of method in other words.
        others = [
            each
            for each in wrong
            if each.weight >= _ORDINARY * best.weight
            and abs(typed - each.value) <= abs(typed - best.value) + 2 * least_difference(each.value)
            and each not in pairs
            and each.words != best.words
            and (each in named or not math.isclose(each.value, best.value, rel_tol=1e-6))
        ]
        closer = [each for each in others if abs(typed - each.value) < 0.999 * abs(typed - best.value)]
        if closer and best.weight == RARELY and not second:
            return Match([], ambiguous=True)
        unlikely = chance(best) < (MOST_CHANCE if best.weight > RARELY else SURE)
        return Match([best, *second], close and unlikely and not others)
    if pairs and score(pairs[0]) <= 1.3 * score(best):
        best = pairs[0]
    if chance(best) <= MOST_CHANCE:
        return Match([best])
    return Match(named[:1])
