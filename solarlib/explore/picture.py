"""Still drawings, which show in a notebook as a picture with a text alternative."""

import functools
import inspect
import io
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import matplotlib as mpl
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from .pen import Pen
from .style import STYLE


@dataclass(frozen=True, repr=False)
class Picture:
    """A finished drawing."""

    png: bytes
    description: str

    def __repr__(self) -> str:
        return f"Drawing: {self.description}"

    def _repr_png_(self) -> tuple[bytes, dict[str, Any]]:
        return self.png, {"alt": self.description}


def paint(
    function: Callable[[Figure, Pen], None], description: str, height: float = 3.2, width: float = 8.6
) -> Picture:
    """Run `function(figure, pen)` on a new figure in the workbook's style."""
    with mpl.rc_context(STYLE):
        figure, pen, file = Figure((width, height)), Pen(), io.BytesIO()
        function(figure, pen)
        pen.commit()
        FigureCanvasAgg(figure).print_png(file)  # savefig would draw the figure twice
    return Picture(file.getvalue(), description)


def drawing(height: float = 3.2) -> Callable[[Callable[[Figure, Pen], None]], Callable[[], Picture]]:
    """Turn `function(figure, pen)` into a drawing so many inches high. Its docstring describes the picture."""

    def decorate(function: Callable[[Figure, Pen], None]) -> Callable[[], Picture]:
        @functools.wraps(function)
        def draw() -> Picture:
            return paint(function, " ".join((inspect.getdoc(function) or "").split()), height)

        draw.__signature__ = inspect.Signature()  # type: ignore[attr-defined]
        return draw

    return decorate
