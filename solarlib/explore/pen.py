"""Drawing calls that make loose artists, which are cheap to paint over a cached background and throw away."""

from collections.abc import Sequence
from typing import Any

import contourpy
import matplotlib as mpl
import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Transform, offset_copy
from numpy.typing import ArrayLike

from ..trig import cos, sin
from .style import BLUE, INK, SUN, VERMILION

Point = Sequence[float] | np.ndarray


def polar(angle: Any, length: Any = 1) -> tuple[Any, Any]:
    """x and y of the point so far from the origin, at so many degrees anticlockwise from the right."""
    return length * cos(angle), length * sin(angle)


class Pen:
    """Marks in data coordinates, painted in the order made. None of them changes an axis."""

    def __init__(self) -> None:
        self.artists: list[Artist] = []
        self.curves: list[Line2D] = []  # what "Keep this curve" keeps

    def _add(self, ax: Axes, artist: Artist, transform: Transform | None = None, clip: bool = True) -> None:
        artist.set_figure(ax.figure)
        artist.set_transform(transform or ax.transData)
        artist.set_zorder(10)
        if clip:
            artist.set_clip_box(ax.bbox)
        self.artists.append(artist)

    def line(
        self, ax: Axes, x: Any, y: Any, color: str = BLUE, width: float = 2, keep: bool = False, **style: Any
    ) -> None:
        """A curve, broken at each NaN. With `keep`, it is one that the reader can keep for comparison."""
        x, y = np.broadcast_arrays(np.atleast_1d(x), y)
        line = Line2D(x, y, color=color, linewidth=width, **style)
        self._add(ax, line)
        if keep:
            self.curves.append(line)

    def dot(self, ax: Axes, x: Any, y: Any, color: str = VERMILION, size: float = 8, **style: Any) -> None:
        """One marker or many."""
        marker: dict[str, Any] = {
            "marker": "o",
            "markersize": size,
            "markeredgecolor": "white",
            "linestyle": "none",
        }
        self.line(ax, x, y, color, **(marker | style))

    def sun(self, ax: Axes, x: float, y: float, size: float = 16) -> None:
        """The sun."""
        self.dot(ax, x, y, SUN, size, markeredgecolor=VERMILION)

    def path(self, ax: Axes, points: Any, color: str = BLUE, width: float = 2, **style: Any) -> None:
        """Straight lines through a list of (x, y) points."""
        x, y = np.transpose(points)
        self.line(ax, x, y, color, width, **style)

    def _patch(self, ax: Axes, path: Path, color: Any, edge: str = "none", **style: Any) -> None:
        self._add(ax, PathPatch(path, facecolor=color, edgecolor=edge, **style))

    def polygon(self, ax: Axes, x: Any, y: Any, color: str, edge: str = "none", **style: Any) -> None:
        """A filled shape."""
        if np.size(x):
            corners = np.column_stack([x, y])
            self._patch(ax, Path(np.vstack([corners, corners[:1]]), closed=True), color, edge, **style)

    def fill(self, ax: Axes, x: Any, low: Any, high: Any, color: str, **style: Any) -> None:
        """The area between two curves."""
        x, low, high = np.broadcast_arrays(x, low, high)
        self.polygon(ax, np.r_[x, x[::-1]], np.r_[low, high[::-1]], color, **style)

    def bands(self, ax: Axes, x: Any, y: Any, z: Any, levels: ArrayLike, colormap: str) -> None:
        """Filled contours of z[y, x], coloured to match `band_key`."""
        edges = np.asarray(levels, dtype=float)
        contours = contourpy.contour_generator(x, y, z, fill_type="ChunkCombinedCode")
        for low, high, color in zip(edges, edges[1:], band_colors(len(edges) - 1, colormap), strict=False):
            (points,), (codes,) = contours.filled(low, high)[:2]
            if points is not None:
                self._patch(ax, Path(points, codes), color, antialiased=False)

    def arrow(self, ax: Axes, start: Point, end: Point, color: str = INK, width: float = 1.5) -> None:
        """A straight arrow."""
        self.line(ax, [start[0], end[0]], [start[1], end[1]], color, width)
        dx, dy = np.subtract(*ax.transData.transform(np.array([end, start])))
        if np.hypot(dx, dy) > 1:
            head = (3, 0, np.degrees(np.arctan2(dy, dx)) - 90)
            self.dot(ax, end[0], end[1], color, 5 + 2.5 * width, marker=head, markeredgecolor="none")

    def arc(
        self,
        ax: Axes,
        centre: Point,
        radius: float,
        start: float,
        end: float,
        label: str = "",
        color: str = INK,
    ) -> None:
        """An angle between two directions (degrees anticlockwise from the right), labelled just outside."""
        turn, middle = np.linspace(start, end, 40), (start + end) / 2
        self.line(ax, centre[0] + radius * cos(turn), centre[1] + radius * sin(turn), color, 1.6)
        if label:
            x, y = centre[0] + radius * cos(middle), centre[1] + radius * sin(middle)
            self.text(ax, x, y, label, color, 11, offset=(10 * cos(middle), 10 * sin(middle)))

    def text(
        self,
        ax: Axes,
        x: float,
        y: float,
        text: str,
        color: str = INK,
        size: float = 10,
        offset: tuple[float, float] = (0, 0),
        backed: bool = False,
        **style: Any,
    ) -> None:
        """A label, centred unless `ha` or `va` is given, moved by `offset` points, on white if `backed`."""
        style = {"ha": "center", "va": "center", "parse_math": False, **style}
        if backed:
            style["bbox"] = {"facecolor": "white", "edgecolor": "none", "alpha": 0.85, "pad": 1.5}
        shifted = offset_copy(ax.transData, ax.figure, *offset, units="points")  # type: ignore[arg-type]
        self._add(ax, Text(x, y, text, color=color, fontsize=size, **style), shifted, clip=False)

    def notice(self, ax: Axes, text: str, height: float = 0.5) -> None:
        """A message across a plot that would otherwise look empty, such as "Polar night"."""
        box = {"boxstyle": "round,pad=0.45", "facecolor": "white", "edgecolor": INK}
        label = Text(0.5, height, text, color=INK, fontsize=11, ha="center", va="center", bbox=box)
        self._add(ax, label, ax.transAxes, clip=False)

    def commit(self) -> None:
        """Make the marks a lasting part of their figure, as a background or a still drawing needs."""
        for artist in self.artists:
            artist.figure.add_artist(artist).set_in_layout(False)


def band_colors(count: int, colormap: str) -> np.ndarray:
    """Evenly spaced colours of a colour map."""
    return mpl.colormaps[colormap](np.linspace(0.04, 0.96, count))


def band_key(ax: Axes, levels: ArrayLike, colormap: str, label: str) -> None:
    """The colour bar for `Pen.bands`: each band as tall as the next, whatever its range."""
    edges = np.asarray(levels, dtype=float)
    colors = mpl.colors.ListedColormap(band_colors(len(edges) - 1, colormap))
    scale = mpl.cm.ScalarMappable(mpl.colors.BoundaryNorm(edges, colors.N), colors)
    ax.figure.colorbar(scale, ax=ax, label=label, ticks=list(edges), format="%g", pad=0.02)
