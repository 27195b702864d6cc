"""A saved cell as HTML. Pictures, frames and answers go into files of their own, which are loaded when wanted."""

import ast
import base64
import hashlib
import html
import io
import json
import re
from collections.abc import Sequence
from functools import reduce
from typing import Any

from nbformat import NotebookNode
from PIL import Image
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

from ... import explore, problems
from ...problems.box_logic.exam import DRAFT
from ...problems.practice.exam import CHAPTERS, Paper
from ...problems.practice.questions import SELF_ASSESSMENT
from ...problems.practice.workbook_content import SECTIONS
from .contents import Page
from .live import explorer_data, problem_data
from .markup import render
from .prose import inline, prose, with_maths

_FOR_OTHER_HOSTS = re.compile(r'<style>.*?</style>|<span class="solar-mathml".*?</span>', re.S)
_PROJECTOR = ["explore", "projector"]


def _last_call(source: str) -> tuple[list[str], list[Any], dict[str, Any]]:
    """The dotted name and the arguments of the call that ends a cell, if they are all plain values."""
    try:
        match ast.parse(source).body[-1]:
            case ast.Expr(ast.Call(function, arguments, keywords)):
                named = {str(keyword.arg): ast.literal_eval(keyword.value) for keyword in keywords}
                return ast.unparse(function).split("."), [*map(ast.literal_eval, arguments)], named
    except (SyntaxError, ValueError, IndexError):
        pass
    return [""], [], {}


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:12]


class Cells:
    """Turns cells into HTML, and gathers the `files` that they need."""

    def __init__(self, live: bool = False) -> None:
        self.live = live
        self.files: dict[str, str | bytes] = {}
        self.unlisted_pages: list[Page] = []  # a cell links to each, but the contents and the search do not

    def script(self, name: str, data: Any) -> None:
        """Data as a script, since a page that is opened from a folder may fetch nothing else."""
        self.files[f"data/{name}.js"] = (
            f"solarData({json.dumps(name)}, {json.dumps(data, separators=(',', ':'))});\n"
        )

    def _picture(self, png: bytes, description: str) -> str:
        name = f"pictures/{_digest(png)}.png"
        self.files[name] = png
        return render("picture", name, *Image.open(io.BytesIO(png)).size, description)

    def _with_figures(self, markup: str) -> str:
        def figure(image: re.Match[str]) -> str:
            return self._picture(base64.b64decode(image[1]), html.unescape(image[2]))

        return re.sub(r'<img src="data:image/png;base64,(.+?)" alt="(.*?)".*?>', figure, markup)

    def _exam(self, paper: Paper) -> str:
        names = [f"mock-exam-{paper.seed}-{part}" for part in ("paper", "marking-scheme")]
        for name, marking_scheme in zip(names, (False, True), strict=True):
            title, body = paper.document(marking_scheme, inline)
            self.unlisted_pages.append(Page(name, title, self._with_figures(body)))
        chapters = {number: SECTIONS[str(number)][0] for number in CHAPTERS}
        return render("exam", paper, *names, self.live, chapters, DRAFT)

    def _output(self, output: NotebookNode) -> str:
        data = output.get("data", {"text/plain": output.get("text", "")})
        if "image/png" in data:
            return self._picture(base64.b64decode(data["image/png"]), data["text/plain"])
        if "text/html" in data:
            return with_maths(_FOR_OTHER_HOSTS.sub("", data["text/html"]))
        if "text/markdown" in data:
            return prose(data["text/markdown"])
        if output.get("metadata", {}).get("solarlib_still"):
            return render("needs_python", self.live)
        return render("printed", data["text/plain"])

    def explorer(self, explorer: explore.Explorer, still: str = "") -> str:
        name = f"explorer-{_digest(f'{explorer.title} {explorer.setting}'.encode())}"
        if f"data/{name}.js" not in self.files:
            for suffix, data in explorer_data(explorer, self.live):
                self.script(name + suffix, data)
        return render("explorer", name, still, self.live)

    def answer_box(self, problem: problems.Problem | problems.ConceptQuestion) -> str:
        if isinstance(problem, problems.ConceptQuestion):
            return self._with_figures(render("question", problem, inline, SELF_ASSESSMENT))
        name = f"problem-{problem.id}-{problem.seed or 0}"
        if f"data/{name}.js" not in self.files:
            self.script(name, problem_data(problem))
        return render("problem", name, problem, inline)

    def chapter(self, cells: Sequence[NotebookNode]) -> str:
        """A whole notebook. What JupyterLab folds under a heading is folded here too."""
        if any(cell.cell_type == "code" and _last_call(cell.source)[0] == _PROJECTOR for cell in cells):
            return self._lecture(cells)
        parts: list[str] = []
        folded: list[int] = []  # the level of each heading whose section is being folded
        for cell in cells:
            heading = re.match("#+(?= )", cell.source) if cell.cell_type == "markdown" else None
            while heading and folded and folded[-1] >= len(heading[0]):
                parts.append("</details>")
                folded.pop()
            parts.append(self.html(cell))
            if heading and cell.metadata.get("jp-MarkdownHeadingCollapsed"):
                parts.append(render("start_of_optional_section"))
                folded.append(len(heading[0]))
        return "\n".join(parts) + "</details>" * len(folded)

    def _lecture(self, cells: Sequence[NotebookNode]) -> str:
        """A notebook that is set up for a projector. Each heading starts a new screen."""
        screens: list[list[str]] = []
        for cell in cells:
            if not screens or (cell.cell_type == "markdown" and cell.source.startswith("## ")):
                screens.append([])
            screens[-1].append(self.html(cell))
        return "\n".join(render("lecture_screen", "\n".join(parts)) for parts in screens)

    def html(self, cell: NotebookNode) -> str:
        if "jupyter-only" in cell.metadata.get("tags", ()):
            return prose(cell.metadata.get("site_text", ""))
        if cell.cell_type == "markdown":
            return prose(cell.source)
        name, arguments, keywords = _last_call(cell.source)
        if name == ["problems", "get"]:
            return self.answer_box(problems.get(*arguments, **keywords))
        if name in (["problems", "browse"], ["problems", "form"], ["problems", "progress"]):
            return render(name[1], self.live)
        if name == ["problems", "exam"]:
            return self._exam(Paper(*arguments, **keywords))
        if name == _PROJECTOR:
            return ""
        shown = "".join(map(self._output, cell.get("outputs", [])))
        kind = reduce(getattr, name[1:], explore) if name[0] == "explore" else None
        if isinstance(kind, type) and issubclass(kind, explore.Explorer):
            return self.explorer(kind(**keywords), shown)
        if name[0] == "explore" and not arguments:  # a drawing, whose code teaches nothing
            return shown
        code = highlight(cell.source, PythonLexer(), HtmlFormatter())
        if "exercise" in cell.metadata.get("tags", ()):
            return render("exercise", code, self.live)
        return render("code_cell", code, shown)
