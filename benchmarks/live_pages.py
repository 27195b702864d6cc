"""The explorers of a live site: the start of Python, the download, and the longest task of the page.

Run it with the folder of a copy of Pyodide: python benchmarks/live_pages.py FOLDER
It takes about two minutes, and does not need JupyterLite.
"""

import gzip
import statistics
import sys
import tempfile
from pathlib import Path
from typing import Any

from solve_page import BARE, seconds_to_answer

from solarlib.display.pages import write_all
from solarlib.workbook.website import page_files, python_files

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
import browsing

PAIRS = 5
CHAPTER, NEXT_CHAPTER = "02_geometry", "05_clear_skies"
SKY_DOME = 3  # its position among the explorers of CHAPTER
WATCH_TASKS = """window.longestTask = 0;
new PerformanceObserver((list) => {
  for (const task of list.getEntries()) longestTask = Math.max(longestTask, task.duration);
}).observe({ type: "longtask" });"""
# Moves the last two sliders, and returns the seconds until the picture shows that setting.
COMBINE = """async (box) => {
  const began = performance.now();
  for (const slider of [...box.querySelectorAll("[type=range]")].slice(-2)) {
    slider.value = Number(slider.value) > 1 ? Number(slider.value) - 2 : 2;
    slider.dispatchEvent(new Event("input"));
  }
  const wanted = [...box.querySelectorAll(".solar-row :is(input, select)")].map((input) => input.value).join();
  while (box.querySelector(".solar-screen").dataset.at !== wanted) {
    if (box.dataset.python === "failed") throw new Error(box.querySelector(".solar-loading").textContent);
    await new Promise(requestAnimationFrame);
  }
  return (performance.now() - began) / 1000;
}"""


def in_view(box: Any) -> Any:
    box.evaluate("box => { box.closest('details')?.setAttribute('open', ''); box.scrollIntoView() }")
    box.locator("[data-exact=true]").wait_for()
    return box


def open_explorer(context: Any, address: str, number: int) -> Any:
    page = context.new_page()
    page.goto(address)
    return in_view(page.locator("[data-explorer]").nth(number))


def compare_start(browser: Any, root: str) -> None:
    """Each visit starts with an empty cache."""
    pairs = []
    for _ in range(PAIRS):
        bare = seconds_to_answer(browser, f"{root}bare.html")
        with browser.new_context(viewport=browsing.SCREEN) as context:
            pairs.append((bare, open_explorer(context, f"{root}{CHAPTER}.html", SKY_DOME).evaluate(COMBINE)))
    bare, ours = map(statistics.median, zip(*pairs, strict=True))
    ratios = sorted(second / first for first, second in pairs)
    print(f"Pyodide with numpy: {bare:.1f} s. First frame at combined settings: {ours:.1f} s.")
    print(
        f"Ratio: {statistics.median(ratios):.2f}, from {ratios[0]:.2f} to {ratios[-1]:.2f} "
        f"in {PAIRS} pairs of visits (target: 2.5 or less)"
    )


def measure_use(browser: Any, root: str, folder: Path, requested: list[str]) -> None:
    def python_downloads() -> set[str]:
        return {path for path in requested if path.startswith(("/python/", "/pyodide/"))}

    with browser.new_context(viewport=browsing.SCREEN) as context:
        dome = open_explorer(context, f"{root}{CHAPTER}.html", SKY_DOME)
        dome.page.evaluate(WATCH_TASKS)
        requested.clear()
        dome.evaluate(COMBINE)
        files, first_chapter = set(requested), python_downloads()
        size = sum(len(gzip.compress((folder / path[1:]).read_bytes(), 6)) for path in files)
        print(f"Download: {size / 1e6:.2f} MB in {len(files)} files, with gzip (target: under 20 MB)")
        for box in dome.page.locator("[data-explorer]").all():
            in_view(box).evaluate(COMBINE)
        longest = dome.page.evaluate("longestTask")
        print(f"Longest task of the page: {f'{longest:.0f} ms' if longest else 'under 50 ms'}")
        following = open_explorer(context, f"{root}{NEXT_CHAPTER}.html", 0)
        dome.page.close()
        requested.clear()
        seconds = following.evaluate(COMBINE)
        further = python_downloads() - first_chapter
        print(
            f"In another chapter: first frame after {seconds:.1f} s, and {len(further)} further files of Python"
        )


def main(pyodide: Path) -> None:
    with tempfile.TemporaryDirectory() as folder, browsing.chromium() as browser:
        pages = page_files(live=True, only=(CHAPTER, NEXT_CHAPTER))
        write_all(folder, {**pages, **python_files("pyodide/"), **BARE}, overwrite=False)
        Path(folder, "pyodide").symlink_to(pyodide.resolve())
        with browsing.static_host(folder) as (root, requested):
            measure_use(browser, root, Path(folder), requested)
            compare_start(browser, root)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
