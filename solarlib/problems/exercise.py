"""A problem with numerical values: its answers, its hints, and the check that identifies a mistake."""

import random
import string
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ..quantities.notices import range_warnings
from .checking.answer_kinds import DAY, TIME, Kind
from .checking.feedback import Feedback
from .checking.follow_through import followed_through
from .checking.intervals import Interval, intervals
from .checking.line_by_line import LineJudge
from .checking.precision import required_precision
from .checking.question import Question
from .maths_text import as_latex, typeset
from .redrawing import OUT_OF_RANGE
from .solver.books import SUKHATME
from .solver.mistake_names import HABITS, MISTAKES
from .solver.presentation.lines import Line
from .solver.presentation.rendering import Maths, Solution, as_html, escape, for_mathjax
from .solver.route.working import Working
from .solver.steps import Steps

_BANK = replace(SUKHATME, length="m")
_UNIT_WORDS = {"°": "degrees", "h": "hours", "min": "minutes"}
LEVELS = {1: "short", 2: "medium length", 3: "long"}
CONVENTIONS = (
    "Unless a problem states otherwise, the solar constant is 1367 W/m², hour angles are positive in the morning, "
    "and azimuth angles are measured from south, positive towards the east. Section and equation numbers refer "
    "to the Solar Radiation Workbook."
)


def in_marks(marks: float) -> str:
    return f"({marks:g} mark{'s' * (marks != 1)})"


@dataclass(frozen=True)
class Given:
    """One given value. `note`, such as the name of a city, is shown only beside the original value."""

    value: float
    low: float
    high: float
    step: float
    say: Callable[[float], str]
    note: str = ""

    def draw(self, chance: float) -> float:
        """Return the value in the range that corresponds to a random number from 0 to 1."""
        return round(self.low + self.step * int(chance * (round((self.high - self.low) / self.step) + 1)), 9)


@dataclass(frozen=True)
class Definition:
    """`text` and the keys of `ask` name the given values in braces. `solve` returns one answer per part."""

    id: str
    title: str
    chapter: int
    level: int
    text: str
    ask: Mapping[str, Kind]
    hint: str
    givens: Mapping[str, Given]
    solve: Callable[..., Any]
    note: str = ""  # concerns the original values, so it is omitted from variants

    kind = "numerical"

    @property
    def part_count(self) -> int:
        return len(self.ask)

    @property
    def has_maths(self) -> bool:
        """Whether LaTeX between dollars is typeset in its text, its parts and its hint."""
        return False

    def wording(self, template: str, words: Mapping[str, str]) -> str:
        """Put the given values into a text. In a formula, a value is named as in {latitude in maths}."""
        return template.format(**words, **{f"{name} in maths": as_latex(words[name]) for name in words})

    def run(self, values: Mapping[str, float], way: str | None = None) -> tuple[Working, list[float]]:
        working = Steps(way, _BANK)
        with range_warnings() as warnings:
            answers = self.solve(working, **values)
        working.require(not any(warning.kind in OUT_OF_RANGE for warning in warnings))
        return working, [
            float(answer) for answer in (answers if isinstance(answers, Sequence) else [answers])
        ]

    def is_fair(self, values: Mapping[str, float]) -> bool:
        """Whether the sun is high enough, each correlation is in range, and a hand calculation gives the answer."""
        try:
            working, answers = self.run(values)
            by_hand = [self.run(values, habit)[1] for habit in HABITS]
        except (ValueError, ArithmeticError, IndexError):
            return False
        return not working.awkward and all(
            abs(rough - exact) <= min(2 * kind.tolerance(exact), 0.02 * abs(exact))
            for other in by_hand
            for rough, exact, kind in zip(other, answers, self.ask.values(), strict=True)
        )

    def candidates(self, seed: int, count: int = 1000) -> Iterator[dict[str, float]]:
        """Draw values from their ranges. Python guarantees that `random()` gives the same sequence in all versions."""
        chance = random.Random(f"{self.id}:{seed}").random
        for _ in range(count):
            yield {name: given.draw(chance()) for name, given in sorted(self.givens.items())}

    def draw(self, seed: int) -> dict[str, float]:
        """Return the given values of a variant, which are the first candidates that are suitable."""
        for values in filter(self.is_fair, self.candidates(seed)):
            return values
        raise ValueError(f"the ranges of {self.id} give no suitable variant")

    def remark(self, values: Mapping[str, float], seed: int | None) -> str:
        """Return the note that is shown below the question."""
        return self.note if seed is None else ""


DEFINITIONS: dict[str, Definition] = {}  # the workbook's problems by id, which the modules of `bank` add


class Exercise:
    """A problem without its widgets."""

    kind = "numerical"

    def __init__(self, definition: Definition, seed: int | None = None) -> None:
        self._definition, self.seed = definition, seed
        self.id, self.title = definition.id, definition.title
        self.chapter, self.level, self.has_maths = definition.chapter, definition.level, definition.has_maths
        book = {name: given.value for name, given in definition.givens.items()}
        self.givens = book if seed is None else definition.draw(seed)
        self._working, self._answers = definition.run(self.givens)
        self.parts = tuple(string.ascii_lowercase[: len(definition.ask)])
        self.kinds = dict(zip(self.parts, definition.ask.values(), strict=True))

        words = {name: given.say(self.givens[name]) for name, given in definition.givens.items()}
        for name, given in definition.givens.items():
            if given.note and seed is None:
                words[name] += f" ({given.note})"
        self.note, self.hint = definition.remark(self.givens, seed), definition.hint
        self.statement = definition.wording(definition.text, words)
        self._intervals: dict[str | None, list[Interval]] = {}
        self._without_units = {
            part: text.format(**words) for part, text in zip(self.parts, definition.ask, strict=True)
        }
        self.questions = {
            part: self._without_units[part]
            + (f", in {_UNIT_WORDS.get(kind.unit, kind.unit)}" if kind.unit else "")
            for part, kind in self.kinds.items()
        }

    def variant(self, seed: int) -> "Exercise":
        """Return the same problem with other values."""
        return type(self)(self._definition, seed)

    def _index(self, part: str | None) -> int:
        name = self.parts[0] if part is None and len(self.parts) == 1 else str(part).lower().strip("() ")
        if name not in self.parts:
            raise ValueError(
                f"part is {part!r}, but {self.id} has the parts {', '.join(map(repr, self.parts))}"
            )
        return self.parts.index(name)

    def answer(self, part: str | None = None) -> float:
        """Return the correct answer, in the unit that the question asks for."""
        return self._answers[self._index(part)]

    def answer_text(self, part: str) -> str:
        """Return the correct answer, rounded and with its unit."""
        return self.kinds[part].words(self.answer(part))

    def precision(self, part: str) -> str:
        """State the precision that an answer needs, such as "to at least 2 decimal places"."""
        return required_precision(self.kinds[part], self.answer(part))

    @cached_property
    def _other_ways(self) -> dict[str, list[float]]:
        results = {}
        for way in (*HABITS, *self._working.possible_mistakes):
            try:
                results[way] = self._definition.run(self.givens, way)[1]
            except (ValueError, ArithmeticError, IndexError):
                continue  # this mistake leads to an impossible value, which a student would notice
        return results

    def slips(self, part: str | None = None) -> list[tuple[str, float]]:
        """List the named mistakes, each with the answer that it gives. Some may not change the answer.

        If several mistakes give the same answer, only those that `check` names are listed.
        """
        index, place = self._index(part), self.place_of(part)
        answer, kind = self._answers[index], self.kinds[self.parts[index]]
        mistakes = [] if place is None else [(str(way.words), way.values[place]) for way in self.judge.named]
        mistakes += self._own_mistakes(index) + [(words, effect(answer)) for words, effect in kind.misreports]
        return [
            (words, value)
            for words, value in mistakes
            if abs(value - answer) <= kind.tolerance(answer) or words in self.check(value, part).causes
        ]

    def check(self, value: object, part: str | None = None) -> Feedback:
        """Check a number, or typed text such as "10,3", "10 h 18 min", "13:47" or "38°54′"."""
        return self._question(part).check(value)

    def accepted(self, part: str) -> tuple[float, float]:
        """Return the lowest and the highest number that is accepted for the method of the worked solution."""
        return self._question(part).accepted

    def follows_from(self, earlier: Mapping[str, float], part: str) -> Iterator[float]:
        """Yield what the answer to a part may be, if it is calculated from these answers to other parts."""
        index, places = self.place_of(part), {other: self.place_of(other) for other in earlier}
        answers = {
            i: earlier[other] / self.kinds[other].scale for other, i in places.items() if i is not None
        }
        if index is not None and answers:
            yield from (
                self.kinds[part].scale * value for value in followed_through(self.judge, index, answers)
            )

    def _question(self, part: str | None) -> Question:
        index = self._index(part)
        kind, answer = self.kinds[self.parts[index]], self._answers[index]
        valid = [answers[index] for way, answers in self._other_ways.items() if way in HABITS]
        return self.judge.question(kind, answer, self.place_of(part), valid, self._own_mistakes(index))

    def intervals(self, part: str | None = None) -> list[Interval]:
        """List the intervals that `check` accepts, then those of the most likely mistakes, each with its message."""
        if part not in self._intervals:
            self._intervals[part] = intervals(self._question(part))
        return list(self._intervals[part])

    def plain_question(self, part: str) -> str:
        """Return the question of one part, for a system that accepts only a plain number as the answer."""
        question, kind = self._without_units[part], self.kinds[part]
        if kind.say is DAY.say:
            return f"{question}, as the day of the year (1 February is day 32)"
        if kind.unit == "h":
            example = "13:30 is 13.5" if kind.say is TIME.say else "1 h 30 min is 1.5"
            return f"{question}, in decimal hours ({example})"
        return f"{question}, in decimal degrees" if kind.unit == "°" else self.questions[part]

    def check_working(self, values: Mapping[str, object], part: str | None = None) -> Feedback:
        """Find the first incorrect step among your own values, such as {"declination": 12.1, "hour_angle": -52.5}.

        Give the `part` if the problem calculates the same quantity separately for each part.
        """
        return self.judge.check_working(values, {}, None if part is None else self.place_of(part))

    @cached_property
    def judge(self) -> LineJudge:
        return LineJudge(self._working.steps, self._working.book)

    def place_of(self, part: str | None) -> int | None:
        """Return the index of the calculation step that gives the answer to a part."""
        index = self._index(part)
        return self.judge.place_of(self._answers[index], self.kinds[self.parts[index]])

    def _own_mistakes(self, index: int) -> list[tuple[str, float]]:
        """List the mistakes that the problem's own code simulates by means of `w.slips`."""
        return [
            (MISTAKES[way], answers[index]) for way, answers in self._other_ways.items() if way in MISTAKES
        ]

    def html(self, text: str, maths: Maths = for_mathjax) -> str:
        """Convert its statement, a part or its hint to HTML."""
        return typeset(text, maths) if self.has_maths else escape(text)

    def hints(self) -> list[str]:
        """List the hints as HTML with LaTeX: first the method, and then the equation of each step without values."""
        lines = [item for item in self._working.items if isinstance(item, Line) and item.formula]
        steps = (f"{escape(line.name)}: &ensp;{for_mathjax(line.equation)}" for line in lines)
        return [self.html(self.hint), *dict.fromkeys(steps)]

    def solution(self) -> Solution:
        """Return the full worked solution."""
        answers = (f"({part}) {self.answer_text(part)}" for part in self.parts)
        return Solution([*self._working.items, f"Answer: {'; '.join(answers)}."])

    def solution_html(self, maths: Maths = for_mathjax) -> str:
        return as_html(self.solution().items, maths)

    @property
    def label(self) -> str:
        """The id, the seed and the kind of problem, for a lecturer."""
        where = f"; chapter {self.chapter}" if self.chapter else ""
        return f"{self.id}{'' if self.seed is None else f', seed {self.seed}'}; {LEVELS[self.level]}{where}"

    @property
    def subtitle(self) -> str:
        """What a student reads after the title. It omits the id, which may suggest the answer."""
        variant = "" if self.seed is None else f"variant {self.seed}; "
        return f"{variant}{LEVELS[self.level]}{f'; chapter {self.chapter}' if self.chapter else ''}"

    def question_html(
        self, maths: Maths = for_mathjax, marks: Mapping[str, float] | None = None, precision: bool = False
    ) -> str:
        """Return the statement and its parts as HTML. With `precision`, each part states how it may be rounded."""
        questions = {
            part: f"{text}, {self.precision(part)}" if precision else text
            for part, text in self.questions.items()
        }
        worth = {
            part: f" <i>{in_marks(marks[part])}</i>" if marks and len(marks) > 1 else ""
            for part in self.parts
        }
        parts = "".join(
            f"<br>({part}) {self.html(text, maths)}{worth[part]}" for part, text in questions.items()
        )
        note = f"<br><small>{escape(self.note)}</small>" if self.note else ""
        return f"<p>{self.html(self.statement, maths)}{parts}{note}</p>"

    def __repr__(self) -> str:
        parts = (f"({part}) {question}" for part, question in self.questions.items())
        return "\n".join([f"{self.title} ({self.subtitle})", self.statement, *parts, self.note]).rstrip()
