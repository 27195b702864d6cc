"""The values of an explorer's controls, and the pictures that they give."""

import base64
import threading
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, ClassVar, NamedTuple

from matplotlib.figure import Figure

from ..quantities.notices import range_warnings
from ..quantities.validation import choose
from ..tables.places import place as find_place
from .canvas import Canvas
from .controls import Control, Slider
from .marks import Mark
from .packing import Unpaintable
from .pen import Pen

# JupyterLab answers sliders on a thread of their own, and matplotlib's fonts are shared.
_DRAWING = threading.RLock()


class Frame(NamedTuple):
    """A picture, and its key numbers in words."""

    png: bytes
    words: str


class Scene:
    """An explorer without its widgets. Each of `watchers` is called after every change."""

    title: ClassVar[str]
    controls: ClassVar[tuple[Control, ...]]
    draw: Callable[..., str]

    dpi: float = 100  # of `frame`

    def __init__(self, **values: Any) -> None:
        self.values: dict[str, Any] = {control.name: control.value for control in self.controls}
        self.watchers: list[Callable[[], None]] = []
        self.set(**values)
        self.start = dict(self.values)
        self.kept_setting = ""
        self._kept: list[Mark] = []
        self._canvas: Canvas | None = None
        self._own: set[str] = set()

    def background(self, figure: Figure, pen: Pen) -> None:
        """Make the axes, with fixed limits, and draw all that does not depend on a slider."""
        raise NotImplementedError

    def set(self, place: str | None = None, **values: Any) -> None:
        """Move sliders by name. A `place` sets the latitude, and the longitude and UTC offset if present."""
        controls = {control.name: control for control in self.controls}
        if place is not None:
            site = find_place(place)._asdict()
            values = {name: site[name] for name in site if name in controls or name == "latitude"} | values
        chosen = [(choose("the keyword", name, controls), value) for name, value in values.items()]
        self.values.update({control.name: control.read(value) for control, value in chosen})
        self._changed()

    def _changed(self) -> None:
        for watcher in self.watchers:
            watcher()

    @property
    def setting(self) -> str:
        """Where the sliders stand, in words."""
        return ", ".join(control.say(self.values[control.name]) for control in self.controls)

    @property
    def stops(self) -> list[int]:
        """Where the sliders stand, counted in stops from the left."""
        return [control.index(self.values[control.name]) for control in self.controls]

    def _ready(self) -> Canvas:
        if self._canvas is None:
            self._own = {*vars(self)}
            self._canvas = Canvas(self.background, self.dpi)
        return self._canvas

    def _sketch(self, values: Mapping[str, Any]) -> tuple[Canvas, Pen, str]:
        canvas, pen = self._ready(), Pen()
        words = self.draw(pen, **values)
        if self._kept:  # they are drawn over the areas and curves, but under the labels
            pen.marks = sorted(pen.marks + self._kept, key=lambda mark: mark.kind == "text")
        return canvas, pen, words

    def frame(self) -> Frame:
        """The picture for the present values."""
        with _DRAWING:
            canvas, pen, words = self._sketch(self.values)
            return Frame(canvas.frame(pen.artists), words)

    def key_numbers(self) -> str:
        """The words of the present frame, without the time that its picture takes."""
        with _DRAWING:
            return self._sketch(self.values)[2]

    def stage(self) -> dict[str, Any]:
        """All that the browser needs besides the frames."""
        controls = [
            {"count": len(control.stops)}
            | ({"low": control.low, "step": control.step} if isinstance(control, Slider) else {})
            for control in self.controls
        ]
        with _DRAWING:
            canvas = self._ready()
            figure = {"background": canvas.background(), "panes": canvas.panes()}
        size = canvas.packer.box(canvas.figure.bbox)[2:]
        return {"title": self.title, "controls": controls, "size": size, **figure}

    def packed(self, stops: Sequence[int]) -> dict[str, Any]:
        """The frame at any stops, for the browser. It moves no slider, and an error becomes the frame's words."""
        values = {
            control.name: control.stops[stop] for control, stop in zip(self.controls, stops, strict=True)
        }
        frame: dict[str, Any] = {"at": stops, "kept": self.kept_setting, "marks": [], "tracks": []}
        with _DRAWING, range_warnings():
            try:
                canvas, pen, words = self._sketch(values)
                frame |= canvas.packer.grips(pen.grips, list(values))
                try:
                    frame["marks"] = [*map(canvas.packer.mark, pen.marks)]
                except Unpaintable:
                    frame["png"] = base64.b64encode(canvas.frame(pen.artists)).decode("ascii")
            except (
                Exception
            ) as error:  # in anyone's `draw`, at a setting that its author may never have tried
                words = f"This cannot be drawn. {type(error).__name__}: {error}"
        return frame | {"words": words}

    def keep(self) -> None:
        """Leave a dashed copy of the present curves in the picture, in place of any kept before."""
        with _DRAWING:
            curves = self._sketch(self.values)[1].keepable
        self._kept, self.kept_setting = [curve._replace(kept=True) for curve in curves], self.setting
        self._changed()

    def reset(self) -> None:
        """Go back to the starting values, and drop the kept curves."""
        self.values.update(self.start)
        self._kept, self.kept_setting = [], ""
        self._changed()

    def export(self, format: str = "png", dpi: float = 200) -> bytes:
        """The picture as "png" or "svg", captioned with its setting and its numbers."""
        format = choose("format", format, {"png": "png", "svg": "svg"})
        with _DRAWING:
            canvas, pen, words = self._sketch(self.values)
            kept = f" Dashed: {self.kept_setting}." if self.kept_setting else ""
            caption = [f"{self.title}: {self.setting}.{kept}", words]
            return canvas.export(pen.artists, caption, format, dpi)

    def save(self, path: str | Path) -> None:
        """Write the picture to a new .png or .svg file. An existing file is never replaced."""
        picture = self.export(Path(path).suffix.lstrip("."))
        with Path(path).open("xb") as file:
            file.write(picture)

    def release(self) -> None:
        """Free the figure's memory. It is drawn afresh if it is needed again."""
        with _DRAWING:
            if self._canvas is None:
                return
            self._canvas.close()
            self._canvas, self._kept, self.kept_setting = None, [], ""
            for name in vars(self).keys() - self._own:  # the axes that `background` stored
                delattr(self, name)
