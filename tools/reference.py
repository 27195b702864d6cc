"""Write docs/reference.md from the docstrings: `python tools/reference.py`."""

import inspect
import re
from collections import defaultdict
from pathlib import Path

import solarlib as sl

PAGE = Path(__file__).parents[1] / "docs" / "reference.md"
INTRODUCTION = """# Reference

Each equation, its function in `solarlib`, and its source. `tools/reference.py` writes this page from the docstrings,
which also give each argument's unit and valid range.

Angles are in degrees. Latitude is positive north, longitude positive east, and the hour angle positive in the morning.
Azimuths run from south, east positive, in both hemispheres. Flux is in W/m², irradiation in kJ/m², time in hours.

Functions broadcast over arrays, and read text such as `"28°35'N"`, `"1 Dec"` and `"14:30"`. An impossible value raises
`ValueError`, NaN passes through as a gap, and a correlation used outside its stated range gives one `RangeWarning`.
"""


def reference() -> str:
    rows = defaultdict(list)
    for name in sl.__all__:
        function = getattr(sl, name)
        if inspect.isfunction(function) and "Source: " in (text := inspect.getdoc(function) or ""):
            summary, equation, *others = text.split("\n\n")
            source = next(part for part in others if part.startswith("Source: ")).removeprefix("Source: ")
            lines = "<br>".join(re.sub(r"\s+", " ", line.strip()) for line in equation.splitlines())
            cells = (f"`{name}`", summary, lines, source)
            row = " | ".join(" ".join(cell.split()).replace("|", r"\|") for cell in cells)
            rows[function.__module__].append((inspect.getsourcelines(function)[1], f"| {row} |"))
    head = "| Function | Gives | Equation | Source |\n|:--|:--|:--|:--|\n"
    tables = (
        f"\n## {module}\n\n{head}" + "".join(f"{row}\n" for _, row in sorted(rows[module]))
        for module in sorted(rows)
    )
    return INTRODUCTION + "".join(tables)


if __name__ == "__main__":
    PAGE.write_text(reference(), encoding="utf-8", newline="\n")
