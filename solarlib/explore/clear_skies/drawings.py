"""Why the beam fades exponentially."""

from matplotlib.figure import Figure

from ..pen import Pen
from ..picture import drawing
from ..style import BEAM, DIFFUSE, GREY, blank_axes


@drawing(2.2)
def layers(figure: Figure, pen: Pen) -> None:
    """A beam crosses equal slabs of air. Each removes the same share of what reaches it, here a fifth."""
    ax = blank_axes(figure.subplots(), (-1.1, 10.2), (-1.3, 1.5))
    pen.sun(ax, -0.6, 0, 26)
    for slab in range(5):
        x, left = 2 * slab, 0.8**slab
        pen.fill(ax, [x, x + 2], -0.6 * left, 0.6 * left, BEAM)
        pen.text(ax, x + 0.8, 0, f"{left:.0%}", size=11)
        if slab:
            pen.fill(ax, [x - 0.12, x + 0.12], -0.85, 0.85, "#CFE6F5")
            pen.arrow(ax, (x, 0.6 * left), (x + 0.6, 0.6 * left + left), DIFFUSE, 2)
    pen.text(ax, 5, -1.15, "each slab of air takes the same share of what is left", GREY)
    pen.text(ax, 10, 1.25, "scattered or absorbed", ha="right")
