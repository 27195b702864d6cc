"""Files that stand alone: HTML pages and tables, for sheets, marks and the static site."""

import csv
import html
import io
import os
import re
import shutil
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from xml.etree.ElementTree import tostring

from latex2mathml.converter import convert_to_element

_STYLE = Path(__file__).with_name("page.css").read_text(encoding="utf-8")
_MATHS_STYLE = Path(__file__).with_name("maths.css").read_text(encoding="utf-8")
_BOTH_FORMS = Path(__file__).with_name("formula.html").read_text(encoding="utf-8").strip()
# LaTeX that the converter or a browser sets badly.
_FOR_BROWSERS = {
    r"\\[4pt]": r"\\",
    r"\\[8pt]": r"\\",
    r"\begin{aligned}": r"\begin{array}{rl}",
    "{aligned}": "{array}",
    r"\lvert": r"\left|",
    r"\rvert": r"\right|",
    r"\bar{": r"\overline{",
}


def mathml(latex: str, block: bool = False) -> str:
    """Maths that a browser shows by itself, with no script and no network."""
    for command, equivalent in _FOR_BROWSERS.items():
        latex = latex.replace(command, equivalent)
    tree = convert_to_element(latex, display="block" if block else "inline")
    for element in tree.iter():  # the converter's own serialiser would turn text such as "<b>" into markup
        element.text = element.text and html.unescape(element.text)
    markup = tostring(tree, encoding="unicode", short_empty_elements=False)
    bar = r'<mrow style="border-top: 0.06em solid; padding-top: 0.12em">\1</mrow>'  # the font's own is too faint
    markup = re.sub(r'<mover>((?:(?!<mover>).)*?)<mo accent="true">\u2015</mo></mover>', bar, markup)
    sign = r'\1<mo form="prefix">'  # a minus after a bracket, a comma or an equals sign is not a subtraction
    markup = re.sub(r"([(,=]</mo>)<mo>(?=\u2212)", sign, markup)
    degree_sign = '<mo lspace="0" rspace="0">\u2218</mo>'  # WebKit would space it as an operator
    markup = re.sub("<mo>\u2218</mo>(?=(</mrow>)?</msup>)", degree_sign, markup)
    bar_sign = '<mo stretchy="false" lspace="0" rspace="0">|</mo>'  # browsers would space it as an operator
    markup = markup.replace('<mo stretchy="false">|</mo>', bar_sign)
    spaced = (
        r'<mo lspace="0.17em" rspace="0.17em">\1</mo>'  # browsers do not space a function's name as TeX does
    )
    return re.sub(r"<mi>((?:arc)?(?:sin|cos|tan)|exp)</mi>", spaced, markup)


def _with_copy(formula: re.Match[str]) -> str:
    with suppress(
        Exception
    ):  # the converter's errors have no common base, and MathJax may accept the formula
        return _BOTH_FORMS.format(latex=formula[0], mathml=mathml(html.unescape(formula[1])))
    return formula[0]


def with_mathml(fragment: str) -> str:
    """HTML with a copy in MathML of each formula between dollars. maths.css decides which of the two is shown."""
    marked, count = re.subn(r"\$([^$<>]+)\$", _with_copy, fragment)
    return f"<style>{_MATHS_STYLE}</style>{marked}" if count or "solar-working" in fragment else fragment


def page(title: str, body: str, style: str = "") -> str:
    head = '<meta charset="utf-8"><meta name="viewport" content="width=device-width">'
    head += f"<title>{html.escape(title)}</title><style>{_STYLE}{style}</style>"
    return f'<!doctype html>\n<html lang="en"><head>{head}</head>\n<body>{body}</body></html>\n'


def as_csv(rows: Iterable[Iterable[object]]) -> str:
    """A table that a spreadsheet opens with its accents intact, and with no text taken for a formula."""
    file = io.StringIO()
    for row in rows:
        csv.writer(file, lineterminator="\n").writerow(
            f"'{cell}" if isinstance(cell, str) and re.match(r"\s*[=+@-]|[\t\r]", cell) else cell
            for cell in row
        )
    return "\ufeff" + file.getvalue()


def refuse_to_overwrite(paths: Iterable[Path]) -> None:
    for path in filter(Path.exists, paths):
        raise FileExistsError(
            f"{path} exists, so nothing was written. Choose another place, or ask to overwrite"
        )


def write_all(folder: str | Path, files: Mapping[str, str | bytes], overwrite: bool) -> list[Path]:
    """Write every file under `folder`, or none of them if the disk is full or one exists and `overwrite` is false."""
    paths = [Path(folder, name) for name in files]
    refuse_to_overwrite([] if overwrite else paths)
    drafts: list[Path] = []
    try:
        for number, (path, content) in enumerate(zip(paths, files.values(), strict=True)):
            path.parent.mkdir(parents=True, exist_ok=True)
            drafts.append(path.resolve().with_name(f".draft-{os.getpid()}-{number}"))
            drafts[-1].write_bytes(content.encode() if isinstance(content, str) else content)
        for draft, path in zip(drafts, paths, strict=True):
            if path.exists():
                shutil.copymode(path, draft)  # a file of marks may have been made private
            draft.replace(path.resolve())
    finally:
        for draft in drafts:
            draft.unlink(missing_ok=True)
    return paths
