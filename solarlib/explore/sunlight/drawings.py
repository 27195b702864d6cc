"""Still drawings of sunlight on its way to the ground."""

import numpy as np
from matplotlib.figure import Figure

from ..pen import Pen, polar
from ..picture import drawing
from ..style import BEAM, BLUE, DAYLIGHT, DIFFUSE, GREY, GROUND, INK, SUN, VERMILION, blank_axes

_AIR = "#E8F4FB"


@drawing(2.4)
def inverse_square(figure: Figure, pen: Pen) -> None:
    """The power that leaves the sun's surface crosses a far larger sphere at the earth's distance."""
    ax = blank_axes(figure.subplots(), (-1.2, 9.6), (-1.5, 1.5))
    spread = np.linspace(-9, 9, 30)
    pen.polygon(ax, *polar(np.r_[spread, 0], np.r_[0 * spread + 7, 0]), DAYLIGHT)
    pen.polygon(ax, *polar(np.linspace(0, 360, 90), 0.8), SUN, VERMILION)
    pen.arc(ax, (0, 0), 7, -12, 12, color=GREY)
    for angle in (-9, 9):
        pen.arrow(ax, polar(angle, 0.8), polar(angle, 6.9), BEAM)
    pen.path(ax, [(0, 0), (7, 0)], INK, 1, linestyle="--")
    pen.dot(ax, 7, 0, BLUE, 12)
    pen.text(ax, 4.6, 0.2, "distance d")
    pen.text(ax, 0, -1.15, "sun, diameter D")
    pen.text(ax, 7.25, 0, "earth: the same\npower, spread\nover 4πd²", ha="left")
    pen.text(ax, 2.4, 1.2, "not to scale", GREY)


@drawing(3.0)
def beam_and_diffuse(figure: Figure, pen: Pen) -> None:
    """Sunlight entering the air is absorbed, scattered back to space, scattered down as diffuse radiation,
    or passes straight through as beam."""
    ax = blank_axes(figure.subplots(), (0, 12), (-0.5, 3.8))
    pen.fill(ax, [0, 12], 0, 2.7, _AIR)
    pen.fill(ax, [0, 12], -0.5, 0, GROUND)
    pen.text(ax, 11.9, 2.5, "top of the air", GREY, ha="right")
    pen.sun(ax, 0.5, 3.3, 26)
    pen.arrow(ax, (1.1, 3.6), (2.5, 1.7), BEAM, 2)
    pen.dot(ax, 2.6, 1.55, VERMILION, 12)
    pen.text(ax, 1.9, 0.85, "absorbed by ozone,\nwater vapour, dust", VERMILION)
    pen.arrow(ax, (3.1, 3.6), (5.68, 0.1), BEAM, 3)
    pen.text(ax, 5.3, -0.27, "beam", weight="bold")
    pen.arrow(ax, (6.3, 3.6), (7.6, 1.83), BEAM, 2)
    pen.dot(ax, 7.7, 1.7, GREY, 9)
    for end in ((6.4, 0.1), (7.6, 0.1), (9.1, 0.1), (8.6, 3.3)):
        pen.arrow(ax, (7.7, 1.7), end, DIFFUSE, 2)
    pen.text(ax, 8.2, 1.7, "scattered by molecules,\ndust and cloud", ha="left")
    pen.text(ax, 8.8, 3.4, "back to space", ha="left")
    pen.text(ax, 7.7, -0.27, "diffuse", weight="bold")
    pen.text(ax, 11.9, -0.27, "beam + diffuse = global", ha="right")


@drawing(2.3)
def air_path(figure: Figure, pen: Pen) -> None:
    """Through a flat layer of air, a slanting beam travels 1 / cos θz times as far as one from overhead."""
    ax = blank_axes(figure.subplots(), (-3.3, 2.3), (-0.15, 1.35))
    pen.fill(ax, [-3.3, 2.3], 0, 1, _AIR)
    pen.fill(ax, [-3.3, 2.3], -0.15, 0, GROUND)
    for angle, length in ((90, 1.2), (150, 2.4)):
        pen.path(ax, [(0, 0), polar(angle, length)], BEAM, 2.5)
        pen.sun(ax, *polar(angle, length))
    pen.arc(ax, (0, 0), 0.35, 90, 150, "θz", VERMILION)
    pen.text(ax, 0.1, 0.6, "overhead: air mass 1", ha="left")
    pen.text(ax, -1.05, 0.4, "slanting: air mass 1 / cos θz", ha="right")
