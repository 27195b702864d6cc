"""Formulas are shown once and typeset, whether or not the host has MathJax or trusts the notebook."""

import browsing
import nbformat
import pytest
from playwright.sync_api import expect

from solarlib import problems
from solarlib.problems.classroom.attempts import Attempt, as_text
from solarlib.problems.widgets.answer_box import AnswerBox
from solarlib.problems.widgets.question_box import SelfAssessment

SOLVE = 'problems.solve("day_length", latitude=40, day=100)'
OUTPUT = problems.solve("day_length", latitude=40, day=100)._repr_html_()


@pytest.fixture(scope="module")
def page(browser, folder):
    """A saved notebook that JupyterLab does not trust, since it was written elsewhere."""
    name = browsing.scratch_notebook(folder)
    notebook = nbformat.read(folder / name, 4)
    notebook.cells[0].outputs = [nbformat.v4.new_output("display_data", {"text/html": OUTPUT})]
    nbformat.write(notebook, folder / name)
    with browsing.lab(folder) as address:
        yield browsing.open_notebook(browser, address, name, {"width": 1100, "height": 900})


def test_a_host_without_mathjax_shows_the_mathml(browser, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    box = AnswerBox(problems.get("sukhatme-8"))
    for action in (box.hint, box.hint, box.toggle_solution):
        action()
    written = SelfAssessment(next(each for each in problems.questions(2) if "$" in each.model_answer))
    sent = [widget.get_state()["value"] for widget in (box.hints, box.solution, written.box.children[0])]
    plain = browser.new_page()
    for markup in (OUTPUT, *sent):
        plain.set_content(markup)
        expect(plain.locator("math:visible")).to_have_count(markup.count("$") // 2)
        assert "$" in markup and "$" not in plain.inner_text("body")


def test_jupyterlab_shows_only_mathjax_before_and_after_it_trusts_the_output(page):
    output = page.locator(".jp-RenderedHTML")
    for trusted in (False, True):
        if trusted:
            browsing.run(page, f"from solarlib import problems\n{SOLVE}")
        expect(output.locator(".solar-mathml math")).to_have_count(OUTPUT.count("$") // 2 * trusted)
        expect(output.locator("mjx-container:visible")).to_have_count(OUTPUT.count("$") // 2)
        expect(output.locator(".solar-mathml:visible")).to_have_count(0)
        assert "solar-maths" not in output.inner_text()


def test_an_answer_box_keeps_its_button_beside_the_entry_and_gives_the_solution_its_width(page):
    browsing.run(page, "from solarlib import problems\nproblems.get('mend-a-gap')")
    box = page.locator(".solar-problem")
    box.get_by_role("button", name="Show the solution").click()
    expect(box.locator(".solar-working mjx-container").first).to_be_visible()
    assert box.locator(".solar-working").bounding_box()["width"] > 0.9 * box.bounding_box()["width"]
    entry, button = box.get_by_role("textbox").first, box.get_by_role("button", name="Check").first
    # Both positions are read at once, since the text above them is wrapped again some time after a resize.
    offset = """async (button, entry) => {
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
        return button.getBoundingClientRect().y - entry.getBoundingClientRect().y;
    }"""
    for width in range(1100, 1500, 40):
        page.set_viewport_size({"width": width, "height": 900})
        assert button.evaluate(offset, entry.element_handle()) == pytest.approx(0, abs=3)


def test_a_record_of_attempts_is_uploaded(page, tmp_path):
    attempts = as_text([Attempt("air-mass", None, "a", "1", True)])
    (tmp_path / "record.json").write_text(attempts, encoding="utf-8")
    browsing.run(page, "from solarlib import problems\nproblems.progress()")
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Upload a record").click()
    chooser.value.set_files(tmp_path / "record.json")
    expect(page.locator(".solar-progress")).to_contain_text("Solved: 1 of")
