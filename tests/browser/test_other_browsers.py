"""A chapter, the solver and a live explorer in Firefox and in WebKitGTK, at the width of a phone."""

import other_browsers
import pytest

from solarlib import explore

TAB, ENTER, END = "\ue004", "\ue007", "\ue010"  # the codes of these keys in WebDriver
SKY_DOME = 3  # its position among the explorers of chapter 2
NEXT_FRAME = "new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))"
FITS = "document.documentElement.scrollWidth <= document.documentElement.clientWidth"
# Sukhatme, Example 3.1: the angle of incidence is 45.7°.
DELHI = "find=incidence&latitude=28.58&date=1+Dec&slope=36&solar_time=9"


@pytest.fixture(scope="module", params=["firefox", "webkit"])
def window(request, tmp_path_factory):
    with getattr(other_browsers, request.param)(tmp_path_factory.mktemp(request.param)) as window:
        window.set_width(390)
        yield window


@pytest.fixture
def chapter(window, live_site):
    window.visit("about:blank")
    window.visit(f"{live_site}02_geometry.html")
    window.evaluate("document.querySelectorAll('.optional, .steps').forEach((part) => part.open = true)")
    window.evaluate(NEXT_FRAME)
    return window


def test_a_chapter_fits_a_phone_and_its_formulas_stand_on_the_baseline(chapter):
    assert chapter.evaluate(FITS)
    # An empty inline block and an empty mspace each have their lower edge on their own baseline.
    offsets = chapter.evaluate("""[...document.querySelectorAll("main > p > :is(math, .long-term)")].map((formula) => {
        const inText = Object.assign(document.createElement("span"), { style: "display: inline-block" });
        const row = formula.querySelector("mrow");
        const inFormula = row.appendChild(document.createElementNS(row.namespaceURI, "mspace"));
        const line = Object.assign(document.createElement("span"), { className: "unbroken" });
        formula.replaceWith(line);
        line.append(formula, inText);
        return inText.getBoundingClientRect().bottom - inFormula.getBoundingClientRect().bottom;
    })""")
    assert len(offsets) > 20 and max(map(abs, offsets)) < 1.5


def test_only_a_formula_that_scrolls_is_a_tab_stop(chapter):
    # Links before and after three copies of a long term, of which the second is too wide for any phone.
    chapter.evaluate("""(() => {
        const link = (id) => Object.assign(document.createElement("a"), { id, href: "#", textContent: id });
        const terms = [1, 2, 3].map(() => document.querySelector(".formula .long-term:has(mfrac)").cloneNode(true));
        const row = terms[1].querySelector("mrow");
        for (let i = 0; i < 4; i++) row.append(row.cloneNode(true));
        terms[1].id = "too-wide";
        const paragraph = document.createElement("p");
        paragraph.append(link("before"), document.querySelector("math").cloneNode(true), ...terms, link("after"));
        document.querySelector("h1").after(paragraph);
        paragraph.dispatchEvent(new Event("solar-shown", { bubbles: true }));
    })()""")
    chapter.find("#too-wide.wide")
    assert chapter.evaluate(FITS)
    for start, following in (("before", "too-wide"), ("too-wide", "after")):
        chapter.find(f"#{start}").send_keys(TAB)
        assert chapter.evaluate("document.activeElement.id") == following


def test_the_text_stays_in_place_when_an_explorer_above_it_loads(chapter):
    before, after, growth = chapter.evaluate(f"""(async () => {{
        const explorer = document.querySelectorAll("[data-explorer]")[2];
        const text = explorer.nextElementSibling.nextElementSibling;
        const height = explorer.offsetHeight;
        scrollBy(0, text.getBoundingClientRect().top + 1);
        const before = text.getBoundingClientRect().top;
        while (!explorer.querySelector("[data-exact=true]")) await {NEXT_FRAME};
        await {NEXT_FRAME};
        return [before, text.getBoundingClientRect().top, explorer.offsetHeight - height];
    }})()""")
    assert growth > 300 and after == pytest.approx(before, abs=3)


def test_two_sliders_of_a_live_explorer_combine(chapter):
    chapter.evaluate(f"document.querySelectorAll('[data-explorer]')[{SKY_DOME}].id = 'dome'")
    chapter.evaluate("document.getElementById('dome').scrollIntoView()")
    chapter.find("#dome [data-exact=true]")
    for label in ("Latitude", "Tilt"):
        chapter.driver.find_element(
            "xpath", f"//*[@id='dome']//label[contains(., '{label}')]//input"
        ).send_keys(END)
    expected = explore.geometry.SkyDome(latitude=90, tilt=90)
    chapter.find(f"#dome [data-at='{','.join(map(str, expected.stops))}']")
    assert (
        chapter.evaluate("document.querySelector('#dome .solar-words').textContent") == expected.key_numbers()
    )
    assert chapter.evaluate("""[...document.querySelectorAll("#dome canvas")].every((canvas) =>
        canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean))""")
    assert chapter.evaluate(FITS)


def test_the_solver_breaks_lines_only_between_terms(window, live_site):
    window.visit(f"{live_site}solve.html#{DELHI}")
    assert "45.7" in window.wait_for("document.getElementById('answer').textContent")
    lines = window.evaluate(
        "[...document.querySelectorAll('.breakable math')].map((term) => term.getClientRects().length)"
    )
    assert len(lines) > 10 and set(lines) == {1}
    assert window.evaluate(FITS)


def test_the_menus_of_the_solver_change_what_is_found_and_given(window, live_site):
    window.visit(f"{live_site}solve.html#find=incidence&day=1+Dec")
    window.find("#box-find-0 option[value=day_length]").click()
    window.find(".alternatives option[value=place]").click()
    window.find("#box-given-place").send_keys(f"New Delhi{ENTER}")
    # (2/15) arccos(−tan 28.6° tan(−22.1°)) = 10.3 h
    answer = "document.querySelector('#solution:not([hidden]) #answer')?.textContent"
    assert "day length is 10.3 h" in window.wait_for(answer)
    assert window.evaluate(FITS)
