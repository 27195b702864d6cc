"""Record the README's screenshot and animation in real JupyterLab: `python tools/pictures.py`. Needs Chromium."""

import io
import shutil
import sys
import tempfile
from pathlib import Path

from PIL import Image

ROOT = Path(__file__).parents[1]
sys.path.append(str(ROOT / "tests"))
import browsing  # noqa: E402

IMAGES = ROOT / "docs" / "images"


def picture(png: bytes, colors: int) -> Image.Image:
    return (
        Image.open(io.BytesIO(png))
        .convert("RGB")
        .quantize(colors, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as temporary:
        folder = shutil.copytree(ROOT / "notebooks", Path(temporary, "notebooks"))
        with browsing.lab(folder) as address, browsing.chromium() as browser:
            page = browsing.open_notebook(
                browser, address, "00_start_here.ipynb", {"width": 1366, "height": 960}
            )
            browsing.command(page, "notebook:run-all-cells")
            page.evaluate("window.jupyterapp.shell.currentWidget.content.scrollToItem(0)")
            page.locator(".solar-explorer img").wait_for()
            page.wait_for_timeout(1000)
            picture(page.screenshot(), 200).save(IMAGES / "start-page.png", optimize=True)

            page = browsing.open_notebook(
                browser, address, "02_geometry.ipynb", {"width": 1366, "height": 12000}
            )
            browsing.command(page, "notebook:run-all-cells")
            dome = page.locator(".solar-explorer", has_text="plane's normal")
            frames = []
            for label, key, presses, count in (
                ("Solar time", "ArrowRight", 2, 12), ("Day", "PageDown", 2, 16),
                ("Solar time", "ArrowLeft", 2, 12), ("Day", "PageUp", 4, 8),
            ):  # fmt: skip
                browsing.slider(dome, label).focus()
                for _ in range(count):
                    for _ in range(presses):
                        page.keyboard.press(key)
                    page.wait_for_timeout(400)
                    frames.append(Image.open(io.BytesIO(dome.screenshot())).convert("RGB"))
    palette = frames[0].quantize(
        250, Image.Quantize.MAXCOVERAGE
    )  # one for all, so that only changes are stored
    frames = [frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames]
    frames[0].save(IMAGES / "sky-dome.gif", save_all=True, append_images=frames[1:], duration=160, loop=0)


if __name__ == "__main__":
    main()
