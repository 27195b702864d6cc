"""The widgets: an answer box, a browser for the bank, and the form for one's own problem."""

import inspect
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import ipywidgets as widgets

from .. import cells
from ..glossary import GLOSSARY
from .own import CHOICES, RECIPES, givens_of, work
from .problem import Definition, Problem
from .rendering import as_html, escape

_FRAME = {"max_width": "900px", "padding": "4px 12px 8px", "border": "1px solid var(--jp-border-color2)"}


def _paragraph(inner: str, colour: str = "") -> str:
    bar = f"; border-left: 4px solid {colour}; padding-left: 8px" if colour else ""
    return f'<div role="status" style="line-height: 1.5; margin: 3px 0{bar}">{inner}</div>'


class AnswerBox:
    """A problem with a box for each part. Hints and the solution stay in the kernel until asked for."""

    def __init__(self, problem: Problem) -> None:
        self.problem, self.hints_shown = problem, 0
        self.heading = f"<b>{escape(problem.title)}</b> <small>({escape(problem.label)})</small>"
        self.entries = {
            part: widgets.Text(continuous_update=False, layout={"width": "11em"}) for part in problem.parts
        }
        self.feedback = {part: widgets.HTML().add_class("solar-feedback") for part in problem.parts}
        rows = []
        for part, entry in self.entries.items():
            entry.observe(lambda _, part=part: self.check(part), "value")
            question = widgets.HTML(
                _paragraph(f"({part}) {escape(problem.questions[part])}"), layout={"flex": "1"}
            )
            rows += [
                widgets.HBox([question, entry, cells.button("Check", partial(self.check, part))]),
                self.feedback[part],
            ]
        self.hints, self.solution = widgets.HTMLMath(), widgets.HTMLMath()
        self.hint_button = cells.button("Hint", self.hint)
        self.solution_button = cells.button("Show the solution", self.toggle_solution)
        statement = widgets.HTML(_paragraph(f"{self.heading}<br>{escape(problem.statement)}"))
        buttons = widgets.HBox([self.hint_button, self.solution_button])
        self.box = widgets.VBox([statement, *rows, self.hints, buttons, self.solution], layout=_FRAME)
        self.box.add_class("solar-problem")

    def check(self, part: str) -> None:
        feedback = self.problem.check(self.entries[part].value, part)
        self.feedback[part].value = _paragraph(
            escape(repr(feedback)), "#009E73" if feedback.correct else "#D55E00"
        )

    def hint(self) -> None:
        hints = self.problem.hints()
        self.hints_shown = min(self.hints_shown + 1, len(hints))
        shown = enumerate(hints[: self.hints_shown], 1)
        self.hints.value = "".join(_paragraph(f"<i>Hint {number}.</i> {hint}") for number, hint in shown)
        self.hint_button.disabled = self.hints_shown == len(hints)
        self.hint_button.description = "No more hints" if self.hint_button.disabled else "Next hint"

    def toggle_solution(self) -> None:
        self.solution.value = "" if self.solution.value else as_html(self.problem.solution().items)
        self.solution_button.description = f"{'Hide' if self.solution.value else 'Show'} the solution"

    def show(self) -> None:
        still = f'<div style="text-align: left">{self.heading}{self.problem.question_html()}</div>'
        cells.show(self.box, {"text/plain": repr(self.problem), "text/html": still})


class _Switching:
    """A menu above a part that is rebuilt, and its old widgets closed, whenever the choice changes."""

    def __init__(
        self, menu: Sequence[widgets.Widget], build: Callable[[], widgets.Widget], still: str
    ) -> None:
        self._build, self._still = build, still
        self.box = widgets.VBox([widgets.HBox(menu), build()])
        for widget in menu:
            widget.observe(self._rebuild, "value")

    def _rebuild(self, _: Any) -> None:
        menu, old = self.box.children
        self.box.children = (menu, self._build())
        cells.close_all(old)

    def _ipython_display_(self) -> None:
        cells.show(self.box, {"text/plain": self._still})


class Browser(_Switching):
    """Pick a problem from a list, with the book's numbers or a variant's."""

    def __init__(self, definitions: Sequence[Definition]) -> None:
        options = [(f"Ch. {d.chapter} {'●' * d.level} {d.title} ({d.id})", d) for d in definitions]
        self.choice = widgets.Dropdown(options=options, description="Problem", layout={"width": "34em"})
        label = {"description": "Variant (0 = as set)", "style": {"description_width": "initial"}}
        self.seed = widgets.BoundedIntText(min=0, max=10**9, layout={"width": "17em"}, **label)
        still = f"Run this cell to choose among {len(definitions)} problems and check your answers."
        super().__init__([self.choice, self.seed], self._answer_box, still)

    def _answer_box(self) -> widgets.Widget:
        self.current = AnswerBox(Problem(self.choice.value, self.seed.value or None))
        return self.current.box


class Form(_Switching):
    """Type the givens of your own problem. What was typed is kept when the kind of problem changes."""

    def __init__(self) -> None:
        self.entries: dict[str, widgets.ValueWidget] = {}
        self._typed: dict[str, str] = {}
        options = [(kind.replace("-", " "), kind) for kind in RECIPES]
        self.kind = widgets.Dropdown(options=options, value="incidence", description="Find")
        super().__init__([self.kind], self._fields, "Run this cell for a form that works your own problem.")

    def _fields(self) -> widgets.Widget:
        self._typed |= {name: entry.value for name, entry in self.entries.items() if name not in CHOICES}
        self.entries, rows = {}, [widgets.HTML(_paragraph(escape(inspect.getdoc(RECIPES[self.kind.value]))))]
        for name, default in givens_of(self.kind.value).items():
            label = {"description": name + " *" * (default is ...), "style": {"description_width": "10.5em"}}
            if name in CHOICES:
                self.entries[name], meaning = (
                    widgets.Dropdown(options=CHOICES[name], value=default, **label),
                    "",
                )
            else:
                placeholder = "" if default in (..., None) else f"{default:g}"
                self.entries[name] = widgets.Text(self._typed.get(name, ""), placeholder=placeholder, **label)
                meaning = GLOSSARY[name].meaning + f" ({GLOSSARY[name].unit})" * bool(GLOSSARY[name].unit)
            rows.append(widgets.HBox([self.entries[name], widgets.Label(meaning)]))
        self.result = widgets.HTMLMath()
        return widgets.VBox(
            [*rows, cells.button("Work it out", self.solve), self.result], layout=_FRAME
        ).add_class("solar-form")

    def solve(self) -> None:
        try:
            solution = work(self.kind.value, **{name: entry.value for name, entry in self.entries.items()})
            self.result.value = as_html(solution.items)
        except ValueError as error:
            self.result.value = _paragraph(escape(f"That cannot be worked yet: {error}."), "#D55E00")
