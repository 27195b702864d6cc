"""The exponential attenuation of beam radiation, and the three components of the radiation on a wall."""

from matplotlib.figure import Figure

from ..pen import Pen, polar
from ..picture import drawing
from ..style import BEAM, DIFFUSE, GREY, GROUND, INK, PALE, REFLECTED, blank_axes


@drawing(2.2)
def layers(figure: Figure, pen: Pen) -> None:
    """Beam radiation crosses equal layers of the atmosphere. Each removes one fifth of the radiation entering it."""
    ax = blank_axes(figure.subplots(), (-1.1, 10.2), (-1.3, 1.5))
    pen.sun(ax, -0.6, 0, 26)
    for layer in range(5):
        x, left = 2 * layer, 0.8**layer
        pen.fill(ax, [x, x + 2], -0.6 * left, 0.6 * left, BEAM)
        pen.text(ax, x + 0.8, 0, f"{100 * left:.0f} %", size=11)
        if layer:
            pen.fill(ax, [x - 0.12, x + 0.12], -0.85, 0.85, "#CFE6F5")
            pen.arrow(ax, (x, 0.6 * left), (x + 0.6, 0.6 * left + left), DIFFUSE, 2)
    pen.text(ax, 5, -1.15, "each layer removes the same fraction of the radiation that enters it", GREY)
    pen.text(ax, 10, 1.25, "scattered or absorbed", ha="right")


@drawing(2.8)
def light_on_a_wall(figure: Figure, pen: Pen) -> None:
    """A wall receives beam radiation, diffuse radiation from half of the sky, and radiation reflected by the ground."""
    ax = blank_axes(figure.subplots(), (-8.2, 3.2), (-1.6, 2.4))
    pen.fill(ax, [-8.2, 3.2], -1.6, -1.2, GROUND)
    pen.polygon(ax, [0, 0, 2.4, 2.4], [-1.2, 1.2, 1.2, -1.2], PALE, INK)
    pen.text(ax, 1.2, 0, "wall\nβ = 90°")
    pen.path(ax, [(0, 0), (-4.6, 0)], GREY, 1, linestyle="--")
    pen.text(ax, -4.7, 0, "normal to the wall", GREY, ha="right")

    pen.sun(ax, *polar(158, 4.9), 24)
    pen.arrow(ax, polar(158, 4.5), (0, 0), BEAM, 3)
    pen.text(ax, -5, 1.85, "beam, from the sun", ha="right")
    pen.arc(ax, (0, 0), 2.6, 158, 180, "θ")

    for angle in (102, 120, 138):
        pen.arrow(ax, polar(angle, 1.9), polar(angle, 0.6), DIFFUSE, 2)
    pen.text(ax, -1.5, 2.1, "diffuse, from half of the sky", ha="left")

    for x in (-0.9, -1.8, -3):
        pen.arrow(ax, (x, -1.2), (0.2 * x, -0.24), REFLECTED, 2)
    pen.text(ax, -3.1, -0.9, "reflected, from the ground", ha="right")
