"""True situations, each stated by a random subset of its quantities, in every book's signs."""

import random
from collections import Counter

import numpy as np
import pytest
import situations
from situations import SIGNED, SIGNS, typed

from solarlib.problems import solve


def outcome(family, seed):
    chance = random.Random(f"{family} {seed}")
    x, given, asked, truth = situations.draw(family, chance)
    book, southern = chance.choice(sorted(SIGNS)), given.get("latitude", 0) < 0
    problem = {name: typed(name, value, book, southern) for name, value in given.items()}
    problem |= situations.FAMILIES[family][2]
    call = f"solve({asked!r}, {book!r}, **{problem})"
    try:
        solution = solve(asked, book, **problem)
    except ValueError as error:
        return "said not sufficient" if "are not sufficient" in str(error) else "refused", f"{call}: {error}"
    found = [branch.values[asked] for branch in solution.branches]
    true = [abs(situations.difference(asked, value, truth)) < 1e-3 * (1 + abs(truth)) for value in found]
    if not any(true) and any(caution.kind == "unused-given" for caution in solution.cautions):
        return "refused", f"{call}: an assumption was made, with a warning"
    if not any(true):
        return "truth missing", f"{call} gives {found}, not {truth}"
    if asked in SIGNED:
        assert np.ravel(solution.value())[true.index(True)] == pytest.approx(
            typed(asked, truth, book, southern), abs=0.2
        )
    for branch in (branch for branch, is_true in zip(solution.branches, true, strict=True) if not is_true):
        others = ({name: chance.uniform(*situations.POSSIBLE[name]) for name in x} for _ in range(30))
        starts = (
            {**x, **other, **{name: value for name, value in branch.values.items() if np.isfinite(value)}}
            for other in [x, *others]
        )
        if not situations.is_possible(family, given | {asked: branch.values[asked]}, starts):
            return "false solution", f"{call} gives {found}, and the truth is {truth}"
    return "solved", call


@pytest.mark.parametrize("seeds", [range(20), pytest.param(range(20, 120), marks=pytest.mark.slow)], ids=str)
def test_the_truth_is_found_and_nothing_false(seeds):
    outcomes = [outcome(family, seed) for family in situations.FAMILIES for seed in seeds]
    assert [each for each in outcomes if each[0] not in ("solved", "refused")] == []
    assert Counter(kind for kind, _ in outcomes)["refused"] < 0.05 * len(outcomes)
