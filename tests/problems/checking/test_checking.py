import numpy as np
import pytest

from solarlib import problems
from solarlib.problems.widgets.answer_box import AnswerBox


@pytest.mark.parametrize(
    ("id", "part", "typed"),
    [
        ("sukhatme-8", "b", "10,3"),
        ("sukhatme-8", "b", "10 h 18 min"),
        ("sukhatme-8", "b", "10.3 hours"),
        ("sukhatme-8", "b", "618 min"),
        ("sukhatme-8", "B", np.float32(10.3)),
        ("lesson32-1", "a", "9:38 am"),
        ("sukhatme-3", None, "38°54′"),
        ("sukhatme-9", "b", "−61,9°"),
        ("sukhatme-5", "a", "14 May"),
        ("sukhatme-5", "b", 210.6),
        ("sukhatme-2", "a", "3.84 × 10^26 W"),
        ("sukhatme-2", "b", "4.5×10⁻¹⁰"),
        ("sukhatme-2", "c", "1.73e17"),
        ("sukhatme-12", "a", "40 060"),
        ("sukhatme-12", "a", "40,060 kJ/m2-day"),
        ("sukhatme-12", "a", "40.06 MJ/m²"),
        ("sukhatme-10", "a", "1.37 m"),
        ("hot-filament", "b", "3,485,000"),
        ("sukhatme-10", "b", "55.3° west of north"),
    ],
)
def test_answers_as_people_type_them(id, part, typed):
    assert problems.get(id).check(typed, part).correct


@pytest.mark.parametrize(
    "typed",
    [
        "",
        "  ",
        None,
        float("nan"),
        "nan",
        "inf",
        "1e999",
        "ten",
        "5+5.3",
        "-",
        "__import__('os')",
        [1],
        True,
        "9" * 5000,
    ],
)
def test_nonsense_gets_a_kind_message(typed):
    for id in ("sukhatme-3", "sukhatme-5", "sukhatme-8", "sukhatme-12"):
        feedback = problems.get(id).check(typed, "a")
        assert not feedback.correct and len(feedback.message) < 200


# Each wrong answer was calculated independently of the library, by making the mistake.
@pytest.mark.parametrize(
    ("id", "part", "wrong", "named"),
    [
        ("sukhatme-8", "a", 13.11, "day length of a horizontal surface"),
        ("sukhatme-8", "b", 5.15, "half the day"),
        ("sukhatme-8", "b", 12.63, "below the horizon"), ("sukhatme-3", "a", 0.679, "radians"),
        ("sukhatme-9", "a", -78.2, "convention"), ("lesson32-1", "a", "9:00", "clock time is taken as solar"),
        ("lesson32-1", "a", "8:52", "longitude correction"),
        ("lesson32-1", "a", "9:08", "equation of time is used with the wrong sign"),
        ("lesson32-1", "b", 324.6, "0° to 360°"), ("lesson32-2", "a", 0.68, "altitude"),
        ("sukhatme-12", "a", 41_378, "eccentricity correction factor"), ("sukhatme-12", "a", 40.06, "MJ"),
        ("sukhatme-12", "a", 11.13, "kWh"), ("sukhatme-12", "a", 957, "langleys"),
        ("tropical-sun", "b", -59.4, "arcsine"),
        ("shading-ring", "b", 240, "may be that the reading is not corrected"),
        ("sukhatme-8", "a", 13.12, "obtained if the day length of a horizontal surface"),
        ("beam-and-diffuse", "a", 930, "cos θz"),
        ("sunshine-card", "a", 0.783, "12 hours"),
        ("view-factors", "b", 0.289, "albedo"),
        ("sukhatme-8", "a", 3.21, "None of the common mistakes"),
    ],
)  # fmt: skip
def test_diagnosis(id, part, wrong, named):
    problem = problems.get(id)
    feedback = problem.check(wrong, part)
    assert not feedback.correct and named in feedback.message
    assert f"{problem.answer(part):.3g}" not in feedback.message


@pytest.mark.parametrize("seed", range(1, 9))
def test_the_negative_of_any_accepted_answer_is_named_once_as_a_wrong_sign(seed):
    problem = problems.get("declination", seed)
    for error in (-0.09, 0, 0.09):
        accepted = problem.answer() + error
        assert problem.check(accepted).correct
        assert problem.check(-accepted).message.count("sign") == 1


def test_unknown_id_part_and_seed():
    for call in (
        lambda: problems.get("sukhatme-13"),
        lambda: problems.get("sukhatme-8").answer("c"),
        lambda: problems.get("sukhatme-8", 1.5),
    ):
        with pytest.raises(ValueError, match="but"):
            call()


def test_the_box_escapes_and_reveals_nothing_unasked():
    box = AnswerBox(problems.get("sukhatme-8"))
    box.entries["a"].value = "<img src=x> $x$"
    assert "<img" not in box.feedback["a"].value and "$x$" not in box.feedback["a"].value
    box.hint_button.click()
    assert box.hints.value.count("Hint") == 1 and not box.solution.value
    while not box.hint_button.disabled:
        box.hint_button.click()
    assert "11.59" not in box.hints.value
    box.solution_button.click()
    assert "11.59" in box.solution.value


def test_the_browser_switches_problem_and_variant():
    browser = problems.browse(chapter=3)
    browser.choice.index, browser.seed.value = 1, 7
    assert browser.current.problem.givens == problems.get(problems.ids(3)[1], 7).givens
