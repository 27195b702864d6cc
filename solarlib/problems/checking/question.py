"""The verdict on one answer."""

from collections.abc import Callable, Sequence
from functools import cached_property

from ...quantities.notices import range_warnings
from .answer_kinds import SIGN_REVERSED, Kind, precision_of
from .feedback import (
    CHECK_BY_HAND,
    CHECK_IN_CODE,
    NO_KNOWN_MISTAKE,
    NOT_YET,
    Feedback,
    Unreadable,
    because,
    read_answer,
    unreadable,
)
from .matching import Candidate, Match, best_match


class Question:
    """A correct answer, the results of careful hand calculations, and the `causes` of other answers."""

    def __init__(
        self, kind: Kind, answer: float, by_hand: Sequence[float], causes: Callable[[], list[Candidate]]
    ) -> None:
        self.kind, self.answer, self._causes = kind, answer, causes
        self._tolerance = kind.tolerance(answer)
        self.accepted = (min([answer, *by_hand]) - self._tolerance, max([answer, *by_hand]) + self._tolerance)

    @cached_property
    def candidates(self) -> list[Candidate]:
        return self._causes()

    def _accepts(self, number: float) -> bool:
        return self.accepted[0] <= number <= self.accepted[1]

    def _cause(self, number: float, precision: float) -> Match:
        match = best_match(number, precision, self.answer, self.kind.tolerance, self.candidates)
        if match.causes or match.ambiguous or not self._accepts(-number):
            return match
        return Match([Candidate(number, SIGN_REVERSED, 1, None)])

    def verdict(self, number: float, precision: float, read_as: str = "") -> Feedback:
        """`precision` is half a unit in the last digit that was typed."""
        if self._accepts(number):
            return Feedback(True, f"Correct.{read_as}")
        match = self._cause(number, precision)
        if match.causes and match.causes[0].honest:
            method = f"your answer is obtained if {match.causes[0].words}"
            return Feedback(True, f"Correct, by another method: {method}.{read_as}")
        if match.causes:
            message = f"{NOT_YET}. {because(match, 'your answer')}"
        elif match.ambiguous:
            message = f"{NOT_YET}. Several different mistakes give that answer."
        elif abs(number - self.answer) < 4 * self._tolerance:
            close = "It is close, so the cause may be early rounding or a mistake with a small effect."
            message = f"{NO_KNOWN_MISTAKE} {close}"
        else:
            message = NO_KNOWN_MISTAKE
        advice = "" if match.sure else CHECK_BY_HAND
        feedback = Feedback(False, f"{message}{read_as} {advice}".rstrip())
        feedback.advice = advice
        step = match.causes[0].step if match.causes else None
        return feedback.at(step, [str(cause.words) for cause in match.causes])

    def check(self, value: object) -> Feedback:
        """Check a number, or typed text."""
        with range_warnings() as notes:  # how an ambiguous input was interpreted
            try:
                number = read_answer(value, self.kind, self.answer)
            except Unreadable as error:
                return unreadable(str(error))
        read_as = "".join(f" {note}." for note in notes)
        return self.verdict(number, precision_of(value, number), read_as).advising(CHECK_IN_CODE)
