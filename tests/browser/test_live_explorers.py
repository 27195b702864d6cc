"""The explorers of a live site, with the real Pyodide. The same `Scene` on this machine gives the expected words."""

import base64
import json
import re
import zlib

import nbformat
import prompts
import pytest
from playwright.sync_api import expect

from solarlib import explore
from solarlib.display.pages import write_all
from solarlib.explore.page_logic import identity
from solarlib.workbook.website import page_files
from solarlib.workbook.website.cells import Cells

CHAPTER = "02_geometry"
SKY_DOME = 3  # its position among the explorers of the chapter


def in_view(page, number):
    box = page.locator("[data-explorer]").nth(number)
    box.evaluate("box => { box.closest('details')?.setAttribute('open', ''); box.scrollIntoView() }")
    expect(box.locator(".solar-screen")).to_have_attribute("data-at", re.compile(r"\d"))
    return box


def row(box, label):
    return box.locator("label").filter(has=box.page.get_by_text(label, exact=True))


def press(box, name):
    box.get_by_role("button", name=name, exact=True).click()


def type_value(box, label, text):
    row(box, label).locator("output").click()
    box.page.keyboard.type(f"{text}\n")


def expect_picture_of(box, explorer):
    kept = f" Dashed: {explorer.kept_setting}." if explorer.kept_setting else ""
    expect(box.locator(".solar-screen")).to_have_attribute("data-at", ",".join(map(str, explorer.stops)))
    expect(box.locator(".solar-words")).to_have_text(explorer.key_numbers() + kept)


def follow(box, explorer, action):
    """Do on the page what a prompt asks, and do the same to the explorer."""
    verb, label, value = action
    control = next((each for each in explorer.controls if each.label == label), None)
    if verb == "press":
        press(box, label)
        explorer.reset() if label == "Reset" else explorer.keep()
    elif verb == "play":
        output = row(box, label).locator("output")
        before = output.inner_text()
        press(box, f"Play: {label.lower()}")
        expect(output).not_to_have_text(before)
        press(box, f"Play: {label.lower()}")
        explorer.set(**{control.name: control.stops[int(row(box, label).locator("input").input_value())]})
    elif verb == "name" and hasattr(control, "low"):
        row(box, label).locator("input").press("End")
        explorer.set(**{control.name: control.high})
    elif verb == "set":
        if hasattr(control, "low"):
            type_value(box, label, value)
        else:
            row(box, label).locator("select").select_option(label=value)
        explorer.set(**{control.name if control else "place": value.replace("−", "-")})
    expect_picture_of(box, explorer)


@pytest.fixture(scope="module")
def page(browser, live_site):
    """The chapter after a failed download and a slow one, during which the reader has used the sky dome."""
    context = browser.new_context(viewport={"width": 1366, "height": 768})
    requested, held, faults = [], [], []
    context.on("request", lambda request: requested.append(request.url))
    context.route("**/solarlib.zip", lambda route: held.append(route))
    page = context.new_page()
    page.on("pageerror", faults.append)
    page.goto(f"{live_site}{CHAPTER}.html")
    dome = in_view(page, SKY_DOME)
    tilt, notice = row(dome, "Tilt (°)"), dome.locator(".solar-loading")
    tilt.hover()
    assert page.evaluate("solarPython.state") == "idle" and not any("pyodide" in url for url in requested)

    def next_download():
        while not held:
            page.wait_for_timeout(50)
        return held.pop()

    # The exported frames answer while Python loads, and they answer as on a plain site if it fails.
    tilt.locator("input").press("End")
    expect(notice).to_contain_text("Python is loading")
    expect_picture_of(dome, explore.geometry.SkyDome(tilt=90))
    next_download().fulfill(status=503)
    expect(notice).to_contain_text(re.compile("could not be loaded.*error 503"))
    expect(dome.get_by_label("Place")).to_be_disabled()
    dome.get_by_label("Latitude").press("End")
    expect_picture_of(dome, explore.geometry.SkyDome(latitude=90))

    press(dome, "Try again")
    press(dome, "Keep this curve")
    dome.get_by_label("Place").select_option("Sydney")
    tilt.locator("input").press("Home")
    type_value(dome, "Day", "21 June")
    expect(notice).to_contain_text("Your settings are kept")
    next_download().continue_()
    expected = explore.geometry.SkyDome(latitude=90)
    expected.keep()
    expected.set(place="Sydney", tilt=0, day="21 June")
    expect_picture_of(dome, expected)
    expect(notice).to_be_hidden()
    expect(dome.get_by_label("Place")).to_have_value("Sydney")
    yield page
    assert not faults
    context.close()


def test_the_prompts_of_a_chapter_can_be_followed(page):
    for example in (each for each in prompts.examples() if each.page == CHAPTER):
        box, explorer = in_view(page, example.number), example.explorer()
        press(box, "Reset")
        for prompt in example.prompts:
            for action in prompts.actions(explorer, prompt):
                follow(box, explorer, action)


def test_a_drag_on_the_picture_leaves_the_other_controls_as_they_are(page):
    dome = in_view(page, SKY_DOME)
    press(dome, "Reset")
    type_value(dome, "Tilt (°)", "60")
    expect_picture_of(dome, explore.geometry.SkyDome(tilt=60))
    handle = dome.locator(".solar-handle")
    handle.hover()
    place = handle.bounding_box()
    page.mouse.down()
    page.mouse.move(place["x"] + 26, place["y"] - 25, steps=4)
    page.mouse.up()
    time = row(dome, "Solar time").locator("output").inner_text()
    assert time != "09:00"
    expect_picture_of(dome, explore.geometry.SkyDome(tilt=60, solar_time=time))


def test_playing_stops_when_the_explorer_is_out_of_view(page):
    play = in_view(page, 0).get_by_role("button", name="Play: day")
    play.click()
    expect(play).to_have_attribute("aria-pressed", "true")
    in_view(page, SKY_DOME)
    expect(play).to_have_attribute("aria-pressed", "false")


def test_the_lecture_has_one_question_on_each_screen(browser, tmp_path, monkeypatch):
    lecture = nbformat.read(prompts.NOTEBOOKS / "lecture.ipynb", 4)
    questions = [index for index, cell in enumerate(lecture.cells) if cell.source.startswith("## ")]
    whole = Cells.chapter  # only two screens are exported, because each explorer takes time
    monkeypatch.setattr(Cells, "chapter", lambda self, cells: whole(self, cells[: questions[2]]))
    write_all(tmp_path, page_files(False, only=["lecture"]), overwrite=False)
    with browser.new_page(viewport={"width": 1920, "height": 1080}) as page:
        page.goto((tmp_path / "lecture.html").as_uri())
        first, second = page.locator(".lecture-screen:has(h2)").all()
        page.keyboard.press("PageDown")
        latitude = first.get_by_label("Latitude")
        expect(first.locator(".solar-words")).to_be_in_viewport(ratio=1)
        expect(first.locator("h2")).to_be_in_viewport(ratio=1)
        expect(second.locator("h2")).not_to_be_in_viewport()
        expect(page.locator("#contents")).to_be_hidden()
        before = latitude.input_value()
        latitude.press("PageDown")
        expect(second.locator("h2")).to_be_in_viewport(ratio=1)
        assert latitude.input_value() == before
        second.get_by_label("Temperature").press("Home")
        expect(page.locator("h1")).to_be_in_viewport()


def test_a_typed_value_is_refused_as_text_and_a_picture_is_saved(page):
    seasons = in_view(page, 0)
    type_value(seasons, "Latitude (°N)", "<u>95</u>")
    expect(seasons).to_contain_text("cannot be set to “<u>95</u>”. Type a value from −90 to 90.")
    type_value(seasons, "Latitude (°N)", "33.9 S")
    expect(row(seasons, "Latitude (°N)")).to_contain_text("−33.9")
    for button, content in {"Save PNG": b"\x89PNG", "Save SVG": "33.9°S".encode()}.items():
        with page.expect_download(timeout=90_000) as download:
            press(seasons, button)
        assert download.value.suggested_filename == f"seasons-and-day-length.{button[-3:].lower()}"
        assert content in download.value.path().read_bytes()


def test_every_explorer_of_every_notebook_runs_in_the_browser(page):
    kinds = set()
    for source in sorted({example.source for example in prompts.examples()}):
        explorer = eval(source)
        at = [len(control.stops) * 3 // 5 for control in explorer.controls]
        text = page.evaluate(
            "values => solarPython.call('solarlib.explore.page_logic.frame', values, ['matplotlib'])",
            [identity(explorer), explorer.stops, at, 1],
        )
        _, (frame,) = json.loads(zlib.decompress(base64.b64decode(text)))
        assert frame["words"] == explorer.packed(at)["words"] and frame["marks"], source
        kinds.add(type(explorer))
        explorer.release()
    assert len(kinds) >= 25
