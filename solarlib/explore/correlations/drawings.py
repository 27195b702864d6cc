"""The plan of the chapter."""

from matplotlib.figure import Figure

from ..pen import Pen
from ..picture import drawing
from ..style import DAYLIGHT, GREY, blank_axes

_LINKS = (
    ("latitude\nand date", "geometry"),
    ("a day's radiation\nabove the air, H0", "sunshine\nhours"),
    ("global at the\nground, Hg", "clearness\nindex"),
    ("its diffuse\npart, Hd", "shape of\nthe day"),
    ("each hour's\nIg and Id", ""),
)


@drawing(1.4)
def chain(figure: Figure, pen: Pen) -> None:
    """A chain of five boxes: latitude and date, radiation above the air, global, diffuse, and hourly values."""
    ax = blank_axes(figure.subplots(), (-1, 10.2), (-0.55, 1.15))
    for number, (result, by_way_of) in enumerate(_LINKS):
        x = 2.3 * number
        pen.fill(ax, [x - 0.9, x + 0.9], -0.45, 0.45, DAYLIGHT, edge=GREY)
        pen.text(ax, x, 0, result, size=9.5)
        if by_way_of:
            pen.arrow(ax, (x + 0.93, 0), (x + 1.3, 0))
            pen.text(ax, x + 1.15, 0.78, by_way_of, GREY, 9.5)
