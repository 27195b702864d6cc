"""The valid methods and the possible mistakes for one solution."""

import math
from collections.abc import Collection, Mapping, Sequence
from functools import cache, cached_property, partial

from ...quantities.glossary import GLOSSARY, RELEASED_SYMBOLS
from ...quantities.notices import range_warnings
from ..solver.books import Book
from ..solver.mistake_names import SWEEPING
from ..solver.presentation import typesetting
from ..solver.presentation.lines import Step
from ..solver.reading.names import known_name, public_name
from ..solver.route.rules import UNSHOWN
from ..solver.route.trees import IDLE_AT_ONE
from .answer_kinds import SIGN_REVERSED, Kind, kind_of
from .chain import Chain, Way
from .feedback import Feedback
from .formula_mistakes import formula_mistakes
from .matching import Candidate
from .method_mistakes import NAMED, in_book, named_mistakes, pairs_of_mistakes
from .methods import methods, rounded_by_hand
from .question import Question
from .value_mistakes import value_mistakes


class Judge:
    """Checks answers against one solution, in one book's sign convention. `free` are the unspecified models."""

    def __init__(self, steps: Sequence[Step], book: Book, free: Collection[str] = ()) -> None:
        self.chain, self.book, self._free = Chain(steps), book, free
        self._general = cache(self._general_mistakes)

    @cached_property
    def named(self) -> list[Way]:
        with range_warnings():
            return list(named_mistakes(self.chain, self.book))

    @cached_property
    def _methods(self) -> list[Way]:
        return methods(self.chain, self.book, self._free)

    @cached_property
    def by_hand(self) -> list[float]:
        return rounded_by_hand(self.chain, self.book)

    @cached_property
    def _usual(self) -> list[Way]:
        """The single mistakes that are common enough to be tried in pairs."""
        givens = (i for i, step in enumerate(self.chain.steps) if not step.rule)
        misread = [way for i in givens for way in value_mistakes(self.chain, i) if way.weight >= 3]
        return [*self.named, *misread, *(way for way in self._methods if not way.honest)]

    @cached_property
    def _pairs(self) -> list[Way]:
        with range_warnings():
            return list(
                pairs_of_mistakes(
                    self.chain, self.book, [way for way in self._usual if way.words not in SWEEPING]
                )
            )

    def _general_mistakes(self, index: int) -> list[Way]:
        with range_warnings():
            return [*value_mistakes(self.chain, index), *formula_mistakes(self.chain, self.book, index)]

    def theirs(self, index: int, value: float) -> float:
        step = self.chain.steps[index]
        return value if step.written else self.book.theirs(step.name, value)

    def name(self, index: int) -> str:
        return public_name(self.chain.steps[index].name)

    def ways(self, index: int) -> list[Way]:
        """List every mistake and every other method that can change this step."""
        # If two mistakes give the same result, the later one is more likely.
        upstream = sorted(self.chain.upstream(index), reverse=True)
        alone = {f"{way.values[index]:.6g}" for way in self._usual}  # in a pair, both must have an effect
        pairs = (way for way in self._pairs if f"{way.values[index]:.6g}" not in alone)
        ways = [*self.named, *self._methods, *pairs, *(way for i in upstream for way in self._general(i))]
        ways = [way for way in ways if way.values[index] != self.chain.values[index]]
        # A chart is a valid source for an intermediate value, but not for the quantity that is asked for.
        return [way for way in ways if not (way.from_chart and way.step == index)]

    def candidates(self, index: int, ways: Sequence[Way]) -> list[Candidate]:
        return [
            Candidate(
                self.theirs(index, way.values[index]), way.words, way.weight, self.name(way.step), way.honest
            )
            for way in ways
        ]

    def misreports(self, kind: Kind, answer: float, name: str | None) -> list[Candidate]:
        return [
            Candidate(effect(answer), in_book(words, self.book), NAMED - 1, name)
            for words, effect in kind.misreports
        ]

    def _other_results(self, index: int) -> list[Candidate]:
        """List the results of the other steps, which may be given as the answer by mistake."""
        unit = self.chain.steps[index].unit
        return [
            Candidate(
                self.theirs(i, step.value),
                f"the result of another step, {step.subject}, is given as the answer",
                4 if step.unit == unit else 0.5,
                self.name(index),
            )
            for i, step in enumerate(self.chain.steps)
            if i != index and step.rule and step.rule.kind != "assumed" and step.name not in UNSHOWN
        ]

    def place_of(self, answer: float, kind: Kind) -> int | None:
        """Return the index of the step whose result is this answer."""
        differences = {
            i: abs(kind.scale * self.theirs(i, step.value) - answer)
            for i, step in reversed(list(enumerate(self.chain.steps)))
            if step.rule and math.isfinite(step.value)
        }
        index = min(differences, key=differences.__getitem__, default=None)
        return index if index is not None and differences[index] <= kind.tolerance(answer) else None

    def question(
        self,
        kind: Kind,
        answer: float,
        index: int | None,
        honest: Sequence[float] = (),
        slips: Sequence[tuple[str, float]] = (),
    ) -> Question:
        """Make the question whose `answer` is step `index`. The caller may add valid results and mistakes."""
        by_hand = answer if index is None else kind.scale * self.theirs(index, self.by_hand[index])
        near = [by_hand] if abs(by_hand - answer) <= kind.tolerance(answer) else []
        return Question(kind, answer, [*honest, *near], partial(self._causes, kind, answer, index, slips))

    def _causes(
        self, kind: Kind, answer: float, index: int | None, mistakes: Sequence[tuple[str, float]]
    ) -> list[Candidate]:
        name = None if index is None else self.name(index)
        candidates = [Candidate(wrong, words, NAMED, name) for words, wrong in mistakes]
        if index is not None:
            worked = self.candidates(index, self.ways(index)) + self._other_results(index)
            if kind.scale != 1:
                worked = [each._replace(value=kind.scale * each.value) for each in worked]
            if SIGN_REVERSED in dict(kind.misreports):  # the same mistake is not named twice
                own_sign = f"{self.chain.steps[index].subject} has the wrong sign"
                worked = [each for each in worked if each.words != own_sign]
            candidates += worked
        if answer > 0 and kind.unit not in ("°", "min"):  # students often omit an impossible minus sign
            negative = [each for each in candidates if each.value < 0]
            candidates += [
                each._replace(value=-each.value, weight=min(each.weight / 2, 5)) for each in negative
            ]
        return candidates + self.misreports(kind, answer, name)

    def lines(self, index: int | None = None) -> dict[str, int]:
        """Return by name the written steps that lead to one step, or all of them. The first of each name is used."""
        places: dict[str, int] = {}
        for i in range(len(self.chain.steps)) if index is None else sorted(self.chain.upstream(index)):
            step = self.chain.steps[i]
            worked = step.rule and step.rule.kind != "assumed" and step.name not in (*UNSHOWN, *IDLE_AT_ONE)
            if (worked or step.name == "day") and math.isfinite(step.value):
                places.setdefault(step.name, i)
        return places

    def find(self, typed: str, meanings: Mapping[str, str], within: Collection[int]) -> list[int]:
        """List the steps to which a name may refer, either as a quantity or as a symbol."""
        steps = [(i, self.chain.steps[i]) for i in within]
        for fold in (str, lambda text: text.replace("_", ""), lambda text: text.replace("_", "").lower()):
            spellings = ((i, self.book.symbol(step.name)) for i, step in steps)
            symbols = [
                i
                for i, each in spellings
                if fold(typed) in (fold(each), fold(typesetting.plain_symbol(each)))
            ]
            if symbols and (typed not in GLOSSARY or all(step.name != typed for _, step in steps)):
                return symbols
        for new, old in RELEASED_SYMBOLS.items():
            renamed = [i for i, step in steps if self.book.symbol(step.name) == new]
            if renamed and typed.replace("_", "").lower() == old.replace("_", "").lower():
                return renamed
        name = known_name(typed)
        same = [i for i, step in steps if step.name == meanings.get(name, name)]
        same = same or [i for i, step in steps if public_name(step.name) == name]
        if not same:
            names = ", ".join(dict.fromkeys(map(public_name, self.lines())))
            raise ValueError(f"{typed!r} is not a step of this problem. Its steps are {names}")
        return same

    def kind(self, index: int) -> Kind:
        return kind_of(self.chain.steps[index], self.book)

    def check_quantity(self, value: object, name: str) -> Feedback:
        index = self.find(name, {}, range(len(self.chain.steps)))[-1]
        return self.question(self.kind(index), self.theirs(index, self.chain.values[index]), index).check(
            value
        )
