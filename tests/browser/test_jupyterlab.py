import re

import browsing
import nbformat
import pytest
from playwright.sync_api import expect

CELLS = [
    "from solarlib import explore, problems\nexplore.geometry.SkyDome()",
    'problems.get("sukhatme-8")',
    "problems.form()",
]


@pytest.fixture(scope="module")
def address(folder):
    nbformat.write(
        nbformat.v4.new_notebook(
            cells=[*map(nbformat.v4.new_code_cell, CELLS)],
            metadata=nbformat.read(folder / "00_start_here.ipynb", 4).metadata,
        ),
        folder / "try.ipynb",
    )
    with browsing.lab(folder) as address:
        yield address


@pytest.fixture(scope="module")
def page(browser, address):
    page = browsing.open_notebook(browser, address, "try.ipynb")
    browsing.command(page, "notebook:run-all-cells")
    return page


@pytest.fixture
def dome(page):
    page.evaluate("window.jupyterapp.shell.currentWidget.content.scrollToItem(0)")
    dome = page.locator(".solar-explorer")
    dome.get_by_role("button", name="Reset").click()
    expect(dome).to_contain_text("θ = 45.7°")
    return dome


def test_a_chapter_shows_pictures_and_maths_before_it_is_run_and_after_it_is_saved(browser, address):
    page = browsing.open_notebook(browser, address, "00_start_here.ipynb", {"width": 1366, "height": 3200})
    expect(page.locator(".jp-RenderedImage img")).to_be_visible()
    expect(page.locator("mjx-container").first).to_be_visible()
    browsing.command(page, "notebook:run-all-cells")
    expect(page.locator(".solar-explorer")).to_be_visible()
    browsing.command(page, "docmanager:save")
    page.evaluate("window.jupyterapp.shell.currentWidget.sessionContext.shutdown()")
    page.close()
    page = browsing.open_notebook(browser, address, "00_start_here.ipynb")
    expect(page.locator(".jp-RenderedImage img")).to_be_visible()
    page.close()


def test_every_key_press_counts_and_changes_picture_and_numbers(dome):
    picture = dome.locator("canvas").first.screenshot()
    browsing.slider(dome, "Tilt").focus()
    for _ in range(10):
        dome.page.keyboard.press("ArrowRight")
    expect(dome).to_contain_text("θ = 42.5°")  # equation 3.6 at a tilt of 46°: cos θ = 0.1125 + 0.6251
    assert dome.locator("canvas").first.screenshot() != picture
    browsing.slider(dome, "Latitude").focus()
    for _ in range(30):
        dome.page.keyboard.press("ArrowRight", delay=10)
    dome.page.wait_for_timeout(1000)
    expect(dome.locator(".widget-slider", has_text="Latitude")).to_contain_text("31.6")


def test_a_fast_drag_ends_on_the_last_picture_without_flicker(dome):
    dome.evaluate("""box => {
        window.blank = 0; const image = box.querySelector('canvas'), height = image.height;
        const watch = () => { window.blank += !image.isConnected || image.height !== height;
                              requestAnimationFrame(watch) };
        watch() }""")
    handle = browsing.slider(dome, "Latitude")
    handle.hover()
    start, mouse = handle.bounding_box(), dome.page.mouse
    mouse.down()
    for offset in (-150, 40, -150, 300):
        mouse.move(start["x"] + offset, start["y"] + 5, steps=25)
    mouse.up()
    expect(dome).to_contain_text("Polar night: the sun does not rise. It is 22.1° below")  # −δ, at the pole
    assert dome.page.evaluate("window.blank") == 0


def test_it_fits_a_small_laptop(dome):
    assert dome.bounding_box()["height"] < 620
    labels = dome.locator(".widget-label, .widget-readout")
    assert not labels.evaluate_all("labels => labels.some(label => label.scrollWidth > label.clientWidth)")


def test_place_play_and_save(dome):
    """It is the last test of the dome. If the kernel is busy, a step of the playing may arrive after the next Reset."""
    dome.get_by_label("Place").select_option("Sydney")
    expect(dome.locator(".widget-slider", has_text="Latitude")).to_contain_text("33.9")
    dome.get_by_role("button", name="Save SVG").click()
    with dome.page.expect_download() as download:
        dome.get_by_text("Download the-sky-dome.svg").click()
    assert b"<svg" in download.value.path().read_bytes()
    play = dome.locator(".widget-play button").first
    play.click()
    expect(dome.locator(".widget-slider", has_text="Day")).to_contain_text("Jan")  # on past 31 December
    play.click()


def test_a_wrong_answer_then_a_hint_then_a_right_one(page):
    box = page.locator(".solar-problem")
    box.scroll_into_view_if_needed()
    entry = box.get_by_role("textbox").first
    entry.fill("13,1")
    entry.press("Enter")
    expect(box).to_contain_text("day length of a horizontal surface")
    box.get_by_role("button", name="Hint").click()
    expect(box).to_contain_text("Hint 1.")
    box.get_by_role("button", name="Check my steps").click()
    box.locator(".solar-lines").get_by_role("textbox").nth(1).fill("-14.9")
    box.get_by_role("button", name="Check these steps").click()
    expect(box).to_contain_text("The first incorrect step is the declination")
    entry.fill("11 h 35 min")
    box.get_by_role("button", name="Check").first.click()
    expect(box).to_contain_text("✓ Correct")
    box.get_by_role("button", name="Show the solution").click()
    expect(box.locator(".solar-working mjx-container").first).to_be_visible()


def test_the_form_works_a_problem(page):
    page.evaluate("window.jupyterapp.shell.currentWidget.content.scrollToItem(2)")
    form = page.locator(".solar-form")
    for name, text in {"Latitude": "28°35'N", "Day": "1 Dec", "Tilt": "36", "Solar time": "9:00"}.items():
        form.get_by_label(re.compile(f"^{name}")).fill(text)
    form.get_by_role("button", name="Solve").click()
    expect(form).to_contain_text("The angle of incidence is 45.72°")
    expect(form.locator("mjx-container").first).to_be_visible()
    expect(form.locator("img")).to_be_visible()
