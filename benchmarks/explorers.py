"""Dragging each explorer's first slider in real JupyterLab, beside plain `interact`, near by and over a slow link.

Run with `python benchmarks/explorers.py [NAME ...]`. It needs Chromium.
"""

import sys
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

from solarlib import explore
from solarlib.explore.controls import Slider

sys.path.append(str(Path(__file__).parents[1] / "tests"))
import browsing

MOVES, SECONDS, HOVER_MS, ROUND_TRIP = 100, 2, 200, 0.15
EXPLORER = "Kind(**{first.name: first.low})"
# The same figure as the explorer's, built afresh at each move, as `interact` is usually written.
INTERACT = """
import ipywidgets, matplotlib.pyplot as plt
from solarlib.explore import use_style
from solarlib.explore.pen import Pen
use_style()
scene = Kind()
@ipywidgets.interact(value=ipywidgets.FloatSlider(first.low, min=first.low, max=first.high, step=first.step))
def plot(value):
    pen = Pen()
    scene.background(plt.figure(figsize=(9, 3.6)), pen)
    scene.draw(pen, **scene.values | {first.name: value})
    pen.commit()
    plt.show()
"""
# At each refresh of the screen: has the slider moved, and has the picture changed?
WATCH = """handle => {
    const log = window.log = {moves: 0, pictures: 0}, output = handle.closest('.jp-OutputArea');
    const look = () => [handle.getAttribute('aria-valuenow'), output.querySelector('.solar-screen')?.dataset.at
                        ?? output.querySelector('img')?.src];
    let before = look();
    document.addEventListener('pointerup', up => { log.letGo = up.timeStamp }, {capture: true, once: true});
    const watch = () => {
        const now = look();
        if (!log.letGo) { log.moves += now[0] !== before[0]; log.pictures += !!now[1] && now[1] !== before[1] }
        else if (output.querySelector('[data-exact=true]')) log.exact ??= performance.now() - log.letGo;
        before = [now[0], now[1] ?? before[1]];
        if (window.log === log) requestAnimationFrame(watch) };
    watch() }"""


class Drag(NamedTuple):
    share: float  # new pictures for each move of the slider
    exact_ms: float
    kilobytes: float


def drag_mouse(page: Any, x: float, y: float, distance: float) -> None:
    """Rest the mouse at a point, and then drag it to the right at a constant speed."""
    page.mouse.move(x, y)
    page.wait_for_timeout(HOVER_MS)
    page.mouse.down()
    began = time.perf_counter()
    for move in range(1, MOVES + 1):
        time.sleep(max(began + SECONDS * move / MOVES - time.perf_counter(), 0))
        page.mouse.move(x + distance * move / MOVES, y)
    page.mouse.up()


def drag(page: Any, link: Any, code: str) -> Drag:
    """Run `code`, come to its first slider, and drag that from its left end to nearly its right."""
    page.mouse.move(0, 0)
    browsing.run(page, code)
    page.locator(".jp-OutputArea img").first.wait_for()
    page.wait_for_timeout(500)
    handle = page.get_by_role("slider").first
    start, track = handle.bounding_box(), page.locator(".noUi-base").first.bounding_box()
    handle.evaluate(WATCH)
    x, y, bytes_before = start["x"] + start["width"] / 2, start["y"] + start["height"] / 2, link.bytes_down
    drag_mouse(page, x, y, 0.965 * track["width"])  # to a stop that no sweep holds
    page.wait_for_timeout(1500)
    log = page.evaluate("window.log")
    share = min(log["pictures"] / log["moves"], 1)
    return Drag(share, log.get("exact", float("nan")), (link.bytes_down - bytes_before) / 1000)


def main(names: list[str]) -> None:
    kinds = [kind for kind in explore.Explorer.__subclasses__() if kind.__name__ in names or not names]
    with (
        tempfile.TemporaryDirectory() as folder,
        browsing.lab(folder) as address,
        browsing.chromium() as browser,
    ):
        for round_trip in (0, ROUND_TRIP):
            link = browsing.Relay(address, round_trip)
            page = browsing.open_notebook(
                browser, link, browsing.scratch_notebook(folder, f"{round_trip}.ipynb")
            )
            print(f"{f'{round_trip * 1000:g} ms round trip':20}new pictures  interact  exact after (ms)   kB")
            for kind in kinds:
                first = [isinstance(control, Slider) for control in kind.controls].index(True)
                load = (
                    f"from {kind.__module__} import {kind.__name__} as Kind\nfirst = Kind.controls[{first}]\n"
                )
                plain, ours = (drag(page, link, load + code) for code in (INTERACT, EXPLORER))
                print(
                    f"{kind.__name__:20}{ours.share:12.0%}{plain.share:10.0%}{ours.exact_ms:18.0f}{ours.kilobytes:5.0f}",
                    flush=True,
                )
            page.close()


if __name__ == "__main__":
    main(sys.argv[1:])
