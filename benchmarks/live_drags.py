"""Dragging every slider of every explorer on the lecture page of a live site, in the way of explorers.py.

Run it with the folder of a copy of Pyodide: python benchmarks/live_drags.py FOLDER [NAME ...]
It takes about six minutes for all the explorers.
"""

import statistics
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from explorers import drag_mouse
from live_pages import COMBINE, in_view

from solarlib.display.pages import write_all
from solarlib.workbook.website import page_files, python_files

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
import browsing
import prompts

PAGE = "lecture"
TARGET = 0.9
THUMB = 16  # the width of a slider's handle, in pixels
# At each refresh of the screen: has the slider moved, and has the picture changed?
WATCH = """(slider) => {
  const log = (window.log = { moves: 0, pictures: 0 });
  const screen = slider.closest("[data-explorer]").querySelector(".solar-screen");
  let before = [slider.value, screen.dataset.at];
  const watch = () => {
    const now = [slider.value, screen.dataset.at];
    log.moves += now[0] !== before[0];
    log.pictures += now[1] !== before[1];
    before = now;
    if (window.log === log) requestAnimationFrame(watch);
  };
  watch();
}"""


def drag(slider: Any) -> float:
    """Drag a slider from its left end to its right, and return the new pictures for each move."""
    page, track = slider.page, slider.bounding_box()
    x, y = track["x"] + THUMB / 2, track["y"] + track["height"] / 2
    slider.evaluate(WATCH)
    drag_mouse(page, x, y, track["width"] - THUMB)
    log = page.evaluate("window.log")
    page.mouse.move(0, 0)
    return min(log["pictures"] / log["moves"], 1)


def set_without_pointer(box: Any, slider: Any, value: str) -> None:
    slider.evaluate(
        "(slider, value) => { slider.blur(); slider.value = value; slider.dispatchEvent(new Event('input')) }",
        value,
    )
    box.page.wait_for_timeout(50)
    box.locator("[data-exact=true]").wait_for()


def drags(box: Any) -> Iterator[tuple[str, float]]:
    """The label and the result of each slider. No frame along a slider exists before the pointer reaches it."""
    in_view(box).evaluate(COMBINE)
    for label in box.locator("label:has([type=range])").all():
        slider = label.locator("[type=range]")
        start = slider.input_value()
        set_without_pointer(box, slider, "0")
        yield label.locator("span").first.inner_text(), drag(slider)
        set_without_pointer(box, slider, start)


def main(pyodide: Path, names: list[str]) -> None:
    shares: list[float] = []
    with tempfile.TemporaryDirectory() as folder, browsing.chromium() as browser:
        write_all(folder, page_files(live=True, only=[PAGE]) | python_files("pyodide/"), overwrite=False)
        Path(folder, "pyodide").symlink_to(pyodide.resolve())
        with browsing.static_host(folder) as (root, _):
            page = browser.new_page(viewport=browsing.SCREEN)
            page.goto(f"{root}{PAGE}.html")
            for example in (each for each in prompts.examples() if each.page == PAGE):
                name = type(example.explorer()).__name__
                if names and name not in names:
                    continue
                results = dict(drags(page.locator("[data-explorer]").nth(example.number)))
                print(f"{name:20}", ", ".join(f"{label} {share:.0%}" for label, share in results.items()))
                shares += results.values()
    print(
        f"Moves that give a new picture: median {statistics.median(shares):.0%}, least {min(shares):.0%}. "
        f"{sum(share >= TARGET for share in shares)} of {len(shares)} sliders reach the target of {TARGET:.0%}."
    )


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), sys.argv[2:])
