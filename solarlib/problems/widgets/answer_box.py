"""A problem with a box for each answer."""

from collections.abc import Callable
from functools import partial

import ipywidgets as widgets

from ...display import notebook
from ..box_logic.answers import STEPS_ARE_CLOSED, STEPS_ARE_OPEN, check_answer
from ..classroom.attempts import Attempt, history
from ..exercise import Exercise
from ..solver.presentation.rendering import escape
from .parts import FRAME, heading_of, paragraph, still_of, text_widget, verdict
from .working_box import WorkingBox


class AnswerBox:
    """A problem with a box for each part. Hints and the solution stay in the kernel until they are requested.

    If `on_variant` is given, a request for other numbers calls it with the next seed and leaves this box unchanged.
    """

    def __init__(self, problem: Exercise, on_variant: Callable[[int], None] | None = None) -> None:
        self._on_variant = on_variant
        self.box = widgets.VBox(layout=FRAME).add_class("solar-problem")
        self._set(problem)

    def _set(self, problem: Exercise) -> None:
        self.problem, self.hints_shown = problem, 0
        self.heading = heading_of(problem)
        self.entries: dict[str, widgets.Text] = {}
        self.feedback: dict[str, widgets.HTML] = {}
        self.working: WorkingBox | None = None
        saved = history().latest(problem.id, problem.seed)
        # The part that was checked last, whose steps can be entered. It is the first part if none has been checked.
        self._part = max(problem.parts, key=lambda part: saved[part].time if part in saved else "")
        rows = [row for part in problem.parts for row in self._rows(part, saved.get(part))]
        self.hints, self.solution, self.lines = notebook.HTMLMath(), notebook.HTMLMath(), widgets.VBox()
        self.note = widgets.HTML(paragraph(escape(history().take_note())))
        self.hint_button = notebook.button("Hint", self.hint)
        self.working_button = notebook.button("Check my steps", self.offer_working)
        self.solution_button = notebook.button("Show the solution", self.toggle_solution)
        self.variant_button = notebook.button("Other numbers", self.other_numbers)
        buttons = [self.hint_button, self.working_button, self.solution_button, self.variant_button]
        statement = text_widget(paragraph(f"{self.heading}<br>{problem.html(problem.statement)}"))
        if problem.note:
            rows.append(widgets.HTML(paragraph(f"<small>{escape(problem.note)}</small>")))
        tools = widgets.HBox(buttons, layout={"flex_flow": "row wrap"})
        notebook.replace_children(
            self.box, [statement, *rows, self.lines, self.hints, tools, self.note, self.solution]
        )

    def _rows(self, part: str, saved: Attempt | None) -> list[widgets.Widget]:
        entry = widgets.Text(saved.answer if saved else "", continuous_update=False, layout={"width": "11em"})
        entry.observe(lambda _: self.check(part), "value")
        self.entries[part], self.feedback[part] = entry, widgets.HTML().add_class("solar-feedback")
        if saved:
            feedback = self.problem.check(saved.answer, part).advising(STEPS_ARE_CLOSED)
            self.feedback[part].value = verdict(feedback)
        wording = self.problem.html(self.problem.questions[part])
        question = text_widget(paragraph(f"({part}) {wording}"))
        row = [question, widgets.HBox([entry, notebook.button("Check", partial(self.check, part))])]
        return [widgets.HBox(row, layout={"flex_flow": "row wrap"}), self.feedback[part]]

    def check(self, part: str) -> None:
        feedback, attempt = check_answer(self.problem, part, self.entries[part].value)
        self.feedback[part].value, self._part = verdict(feedback.advising(STEPS_ARE_OPEN)), part
        if attempt:
            history().add_if_changed(attempt)
        if note := history().take_note():
            self.note.value = paragraph(escape(note))
        if feedback.advice:
            self.offer_working()

    def offer_working(self) -> None:
        """Show boxes for the steps of the part that was checked last. Values already entered are kept."""
        typed = {name: entry.value for name, entry in self.working.entries.items()} if self.working else {}
        check = partial(self.problem.check_working, part=self._part)
        self.working = WorkingBox(self.problem.judge, check, self.problem.place_of(self._part))
        for name, entry in self.working.entries.items():
            entry.value = typed.get(name, "")
        heading = widgets.HTML(paragraph(f"<b>Check my steps: part ({self._part})</b>"))
        notebook.replace_children(self.lines, [heading, self.working.box])

    def other_numbers(self) -> None:
        """Move to the next variant that has not been tried."""
        seed = history().unused_seed(self.problem.id, self.problem.seed)
        if self._on_variant:
            self._on_variant(seed)
        else:
            self._set(self.problem.variant(seed))

    def hint(self) -> None:
        hints = self.problem.hints()
        self.hints_shown = min(self.hints_shown + 1, len(hints))
        shown = enumerate(hints[: self.hints_shown], 1)
        self.hints.value = "".join(paragraph(f"<i>Hint {number}.</i> {hint}") for number, hint in shown)
        self.hint_button.disabled = self.hints_shown == len(hints)
        self.hint_button.description = "No more hints" if self.hint_button.disabled else "Next hint"

    def toggle_solution(self) -> None:
        self.solution.value = "" if self.solution.value else self.problem.solution_html()
        self.solution_button.description = f"{'Hide' if self.solution.value else 'Show'} the solution"

    def show(self) -> None:
        notebook.show(self.box, still_of(self.problem))
