"""Key press to new picture in real JupyterLab, beside plain `interact` and a blank picture.

Run with `python benchmarks/explorers.py`. It needs Chromium.
"""

import statistics
import sys
import tempfile
from pathlib import Path
from typing import Any

import nbformat

from solarlib import explore

sys.path.append(str(Path(__file__).parents[1] / "tests"))
import browsing

MOVES = 13
# The same figure as the explorer's, built afresh at each move, as `interact` is usually written.
INTERACT = """
import ipywidgets, matplotlib.pyplot as plt
from solarlib.explore import use_style
from solarlib.explore.pen import Pen
use_style()
scene, first = Kind(), Kind.controls[0]
@ipywidgets.interact(value=ipywidgets.FloatSlider(first.value, min=first.low, max=first.high, step=first.step))
def plot(value):
    pen = Pen()
    scene.background(plt.figure(figsize=(9, 3.6)), pen)
    scene.draw(pen, **scene.values | {first.name: value})
    pen.commit()
    plt.show()
"""
BLANK = """
import ipywidgets, numpy as np
from solarlib.explore.canvas import quick_png
pictures = [quick_png(np.full((360, 900, 4), shade, np.uint8)) for shade in (255, 254)]
slider, image = ipywidgets.FloatSlider(min=-90, max=90), ipywidgets.Image(value=pictures[0])
slider.observe(lambda _: (pictures.reverse(), setattr(image, "value", pictures[0])), "value")
ipywidgets.VBox([slider, image])
"""
# From the key's own time stamp until a new picture has loaded and the next frame begins.
STOPWATCH = """() => { window.lap = new Promise(done => {
    document.addEventListener('keydown', key => document.addEventListener('load',
        () => requestAnimationFrame(() => done(performance.now() - key.timeStamp)),
        {capture: true, once: true}), {capture: true, once: true}) }) }"""


def median_ms(page: Any, code: str) -> float:
    """Run `code` in the notebook's one cell, and time moves of its first slider."""
    page.evaluate(
        "code => window.jupyterapp.shell.currentWidget.content.widgets[0].model.sharedModel.setSource(code)",
        code,
    )
    browsing.command(page, "notebook:run-cell")
    page.locator(".jp-OutputArea img").wait_for()
    page.wait_for_timeout(500)
    page.get_by_role("slider").first.focus()
    laps = []
    for move in range(MOVES):
        page.evaluate(STOPWATCH)
        page.keyboard.press("PageDown" if move % 10 < 5 else "PageUp")
        laps.append(page.evaluate("window.lap"))
        page.wait_for_timeout(60 + 7 * (move % 5))  # out of step with the screen's refresh
    return statistics.median(laps[1:])


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
        notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell("")], metadata=kernel)
        nbformat.write(notebook, Path(folder, "race.ipynb"))
        with browsing.lab(folder) as address, browsing.chromium() as browser:
            page = browsing.open_notebook(browser, address, "race.ipynb")
            print(f"{'median ms':20}explorer  interact  blank  of interact  × blank")
            for kind in explore.Explorer.__subclasses__():
                load = f"from {kind.__module__} import {kind.__name__} as Kind\n"
                plain, blank, ours = (median_ms(page, load + code) for code in (INTERACT, BLANK, "Kind()"))
                print(
                    f"{kind.__name__:20}{ours:8.0f}{plain:10.0f}{blank:7.0f}{ours / plain:13.2f}{ours / blank:9.2f}"
                )


if __name__ == "__main__":
    main()
