"""The answer boxes, the record of attempts and the mock exam on the pages of a live site."""

import json

import pytest
from playwright.sync_api import expect

from solarlib import problems
from solarlib.problems.authoring.files import OWN
from solarlib.problems.classroom.attempts import Attempt, as_text, parse
from solarlib.problems.practice.exam import Paper
from solarlib.workbook.copies import ORIGINALS

PHONE = {"viewport": {"width": 390, "height": 800}}
QUESTIONS = {question.kind: question for question in problems.questions(2)}
MARKUP = '<img src="x" onerror="window.hasRun = true">'


@pytest.fixture
def context(browser):
    context = browser.new_context(**PHONE)
    faults = []
    context.on("weberror", lambda fault: faults.append(fault.error))
    yield context
    context.close()
    assert faults == []


def visit(context, address):
    page = context.new_page()
    page.goto(address)
    return page


def refuse_python(context):
    context.route("**/pyodide/**", lambda route: route.fulfill(status=503))
    context.route("**/solarlib.zip", lambda route: route.fulfill(status=503))


def box_of(page, id):
    box = page.locator(f"[data-problem=problem-{id}-0]")
    box.evaluate("box => box.scrollIntoView()")
    expect(box.get_by_role("textbox").first).to_be_visible()
    return box


def answer(box, typed):
    box.get_by_role("textbox").first.fill(typed)
    box.get_by_role("textbox").first.press("Enter")
    return box.get_by_role("status").first


def press(parent, name):
    parent.get_by_role("button", name=name, exact=True).click()


def downloaded(page, name="Download my record"):
    with page.expect_download(timeout=90_000) as download:
        page.get_by_role("button", name=name).first.click()
    return download.value.path().read_bytes()


def upload(page, content):
    file = {"name": "solar-progress.json", "mimeType": "application/json", "buffer": content.encode()}
    page.locator("[type=file]").set_input_files(file)
    return page.locator("[data-part=outcome]")


def violations(element, axe):
    element.page.evaluate(axe)
    return element.evaluate("async element => (await axe.run(element)).violations.map(rule => rule.id)")


def has_started_python(page):
    return page.evaluate("solarPython.state") != "idle"


def test_a_box_uses_the_real_checker_and_returns_after_a_reload_without_python(context, live_site, axe):
    held = []
    context.route("**/solarlib.zip", lambda route: held.append(route))
    page = visit(context, f"{live_site}own.html")
    box = box_of(page, "sukhatme-8")
    assert not has_started_python(page)
    answer(box, "13.1")
    answer(box, "11:35")
    verdict = answer(box, "695 min")  # the same time, in a unit that only Python can convert
    expect(box).to_contain_text("Python is loading")
    while not held:
        page.evaluate("new Promise(requestAnimationFrame)")
    held[0].continue_()
    expect(verdict).to_contain_text("✓ Correct")
    recorded = page.evaluate("solarRecord.all().map(({ answer, cause }) => [answer, Boolean(cause)])")
    assert recorded == [["13.1", True], ["11:35", False], ["695 min", False]]

    expect(answer(box, "0.37")).to_contain_text("None of the common mistakes")
    box.get_by_label("Declination").fill("22.0")  # of 1 June instead of 1 May
    press(box, "Check these steps")
    expect(box.locator(".solar-steps [role=status]")).to_contain_text("declination")
    expect(box.locator(".solar-step", has_text="Declination")).to_contain_text("✗")

    assert violations(box, axe) == []

    with_plot, own = box_of(page, "sukhatme-1"), box_of(page, "school-roof")
    for seed in range(1, 5):  # the export calculates three variants
        for each in (with_plot, own):
            press(each, "Other numbers")
            expect(each).to_contain_text(f"variant {seed};")
    press(with_plot, "Show the solution")
    expect(with_plot.locator(".solar-working img")).to_be_visible()
    problems.load(ORIGINALS / "data/my-problems.toml")
    variant = problems.get("school-roof", 4)
    OWN.clear()
    typed = f"{variant.answer('a'):.1f}°"
    expect(answer(own, typed)).to_contain_text("✓ Correct")
    for name in ("Hint", "Hint", "Show the solution"):
        press(own, name)
    expect(own).to_contain_text("Hint 2.")
    expect(own.locator(".solar-working")).to_contain_text("Answer: (a)")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390

    page.reload()
    own = box_of(page, "school-roof")
    expect(own).to_contain_text(variant.statement)
    expect(own.get_by_role("textbox").first).to_have_value(typed)
    expect(own.get_by_role("status").first).to_contain_text("✓ Correct")
    expect(box_of(page, "sukhatme-8")).to_contain_text("None of the common mistakes")
    assert not has_started_python(page)


def test_an_answer_is_kept_if_the_reader_leaves_while_python_loads(context, live_site):
    context.route("**/pyodide/**", lambda route: None)  # the reply never comes
    page = visit(context, f"{live_site}own.html")
    expect(answer(box_of(page, "sukhatme-8"), "13.1")).to_contain_text("day length of a horizontal surface")
    press(box := box_of(page, "short-day"), "Other numbers")
    expect(box).to_contain_text("variant 1;")
    expect(answer(box, "500 min")).to_contain_text("when Python has loaded")
    page.reload()
    expect(box_of(page, "sukhatme-8")).to_contain_text("day length of a horizontal surface")
    expect(box_of(page, "short-day")).to_contain_text("variant 1;")
    expect(box.get_by_role("textbox")).to_have_value("500 min")
    expect(box).to_contain_text("has not been checked yet")
    assert page.evaluate("solarRecord.all().map(({ answer }) => answer)") == ["13.1"]


def test_an_answer_to_a_problem_that_has_changed_is_not_shown_as_correct(context, live_site):
    refuse_python(context)
    page = visit(context, f"{live_site}record.html")
    expect(upload(page, as_text([Attempt("short-day", None, "a", "20", True)]))).to_contain_text("1 was new")
    page.goto(f"{live_site}own.html")
    box = box_of(page, "short-day")
    expect(box.get_by_role("status").first).to_contain_text("was recorded as correct. Press Check")


def test_two_tabs_record_their_attempts_even_if_python_cannot_load(context, live_site):
    refuse_python(context)
    first, second = visit(context, f"{live_site}own.html"), visit(context, f"{live_site}02_geometry.html")
    box = box_of(first, "sukhatme-8")
    expect(answer(box, "13,1")).to_contain_text("day length of a horizontal surface")
    expect(box).to_contain_text("Python could not be loaded")
    choice, written = (
        second.locator(f"[data-question={QUESTIONS[kind].id}]") for kind in ("choice", "written")
    )
    letter = QUESTIONS["choice"].answer()
    choice.get_by_role("radio").nth("ABCD".index(letter)).check()
    press(choice, "Check")
    expect(answer(box, "11:35")).to_contain_text("✓ Correct")
    written.locator("summary").click()
    written.get_by_role("checkbox").nth(1).check()
    written.get_by_role("textbox").fill(MARKUP)  # the reader is still typing at the reload

    second.reload()
    expect(choice.locator(".right")).to_be_visible()
    expect(written.get_by_role("textbox")).to_have_value(MARKUP)
    expect(written).to_contain_text("Your self-assessment: 1 of")
    assert not has_started_python(second)

    press(second, "Contents")
    second.get_by_role("link", name="My record of attempts").click()
    second.get_by_text("Your attempts, starting").click()
    expect(second.locator("tbody")).to_contain_text(MARKUP)
    assert [
        (each.problem, each.seed, each.part, each.answer, each.correct) for each in parse(downloaded(second))
    ] == [
        ("sukhatme-8", None, "a", "13,1", False),
        (QUESTIONS["choice"].id, None, "a", letter, True),
        ("sukhatme-8", None, "a", "11:35", True),
        (QUESTIONS["written"].id, None, "a", "", False),
        (QUESTIONS["written"].id, None, "a", "2", False),
        (QUESTIONS["written"].id, None, "text", MARKUP, False),
    ]


def test_a_record_from_jupyter_is_merged_and_a_bad_file_changes_nothing(context, live_site, axe):
    question = QUESTIONS["choice"].variant(3)
    attempts = [
        *(Attempt("sukhatme-8", 17, "a", typed, False, "day_length", MARKUP) for typed in ("1", MARKUP)),
        Attempt(question.id, 3, "a", question.answer(), True),
    ]
    page = visit(context, f"{live_site}record.html")
    expect(upload(page, as_text(attempts[:2]))).to_contain_text("2 attempts, of which 2 were new")
    expect(upload(page, as_text(attempts))).to_contain_text("3 attempts, of which 1 was new")
    whole = json.loads(as_text([Attempt("sukhatme-1", None, "a", "1", False)]))
    for content, cause in {
        as_text(attempts)[:-20]: "damaged",
        "null": "damaged",
        json.dumps(whole | {"attempts": [*whole["attempts"], None]}): "damaged",
        json.dumps(whole | {"version": 2}): "later release",
        json.dumps(whole | {"attempts": [whole["attempts"][0] | {"seed": "1"}]}): "damaged",
    }.items():
        expect(upload(page, content)).to_contain_text(cause)
    assert parse(downloaded(page)) == attempts
    expect(page.locator("[data-part=report]")).to_contain_text("Solved: 1 of")
    expect(page.locator("[data-part=report]")).to_contain_text(f"{MARKUP}: 2 times")
    page.wait_for_function("id => solarLive.storedView(id + ' 3')", arg=question.id, timeout=90_000)
    expect(page.locator(".solar-notices")).not_to_contain_text("calculating")
    assert violations(page.locator("main"), axe) == []

    page.goto(f"{live_site}02_geometry.html")
    choice = page.locator(f"[data-question={question.id}]")
    expect(choice.locator("label")).to_have_text(
        [f"{key}. {each.text}" for key, each in question.lettered.items()]
    )
    expect(choice.locator("label:has(:checked) + p")).to_contain_text("✓ Correct")
    page.goto(f"{live_site}own.html")
    box = box_of(page, "sukhatme-8")
    expect(box).to_contain_text(problems.get("sukhatme-8", 17).statement)
    expect(box.get_by_role("status").first).to_contain_text("“<img")
    assert not has_started_python(page) and not page.evaluate("window.hasRun")


REFUSE_STORAGE = """Object.defineProperty(window, "localStorage", {
    get() { throw new DOMException("Access is denied", "SecurityError") }
})"""
FILL_STORAGE = """for (let size = 2 ** 23; size; size >>= 1) {
    try { localStorage.setItem(size, "x".repeat(size)) } catch {}
}"""


@pytest.mark.parametrize(
    "script, cause",
    [(REFUSE_STORAGE, "does not allow storage"), (FILL_STORAGE, "storage is full")],
    ids=["refused", "full"],
)
def test_an_attempt_that_cannot_be_stored_can_still_be_downloaded(script, cause, context, live_site):
    refuse_python(context)
    context.add_init_script(script)
    page = visit(context, f"{live_site}own.html")
    box = box_of(page, "sukhatme-8")
    answer(box, "11:35")
    expect(box.locator("form").first).to_contain_text(cause)
    assert [attempt.answer for attempt in parse(downloaded(page))] == ["11:35"]


def test_the_mock_exam_is_marked_by_steps_and_survives_a_reload(context, live_site, axe):
    paper = Paper(7)
    page = visit(context, f"{live_site}12_revision.html")
    page.get_by_label("Paper number").fill("7")
    press(page, "Open the exam")
    questions = page.locator(".solar-paper fieldset")
    expect(questions).to_have_count(len(paper.items))
    item = next(item for item in paper.items if item.scheme)
    calculation = questions.nth(item.number - 1)
    for entry, step in zip(calculation.get_by_role("textbox").all(), item.scheme.steps, strict=True):
        entry.fill(f"{step.value:.5g}")
    calculation.get_by_role("textbox").first.fill("999")  # only the marks of this step are lost
    page.locator(".solar-paper textarea").first.fill(MARKUP)
    earned = item.marks - item.scheme.steps[0].marks

    page.reload()
    expect(calculation.get_by_role("textbox").first).to_have_value("999")
    assert not has_started_python(page)
    other_tab, letter = visit(context, page.url), paper.items[0].question.answer()
    other_tab.locator(".solar-paper fieldset").first.get_by_role("radio", name=letter).check()
    expect(questions.first.get_by_role("radio", name=letter)).to_be_checked()
    other_tab.close()
    press(page, "Submit the exam")
    expect(page.locator(".solar-paper")).to_contain_text(
        "An answer is missing or cannot be read in question 2,"
    )
    press(page, "Submit the exam")
    expect(calculation).to_contain_text(f"You earned {earned} of {item.marks} marks")
    expect(page.locator(".solar-score")).to_contain_text(f"Your score is {earned + 1} of 60 marks")
    questions.get_by_role("checkbox").first.check()
    expect(page.locator(".solar-score")).to_contain_text(f"Your score is {earned + 2} of 60 marks")
    calculation.get_by_text("Solution", exact=True).click()
    expect(calculation).to_contain_text("Follow-through:")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert violations(page.locator(".solar-exam"), axe) == []
    assert downloaded(page, "Printable paper").decode() == paper.html()
    page.evaluate("window.print = () => {}")
    press(page, "Print my marked exam")
    page.emulate_media(media="print")
    expect(page.get_by_text(f"Your answer. {MARKUP}")).to_be_visible()
    expect(page.locator("h1")).to_be_hidden()
    page.emulate_media(media="screen")

    page.reload()
    press(page, "Open the exam")
    expect(page.locator(".solar-score")).to_contain_text(f"Your score is {earned + 2} of 60 marks")
    assert not has_started_python(page)
    context.route("**/pyodide/**", lambda route: None)  # the reply never comes
    questions.get_by_role("checkbox").first.uncheck()
    page.reload()
    expect(page.locator(".solar-paper")).to_contain_text("Python is loading")
    expect(page.locator(".solar-score")).to_be_empty()  # the stored score is out of date
