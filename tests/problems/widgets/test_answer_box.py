"""The answer box leads to "Check my steps" unless the cause of a wrong answer is certain."""

import pytest

from solarlib import problems
from solarlib.problems.widgets.answer_box import AnswerBox


@pytest.mark.parametrize(
    ("id", "typed", "words", "opens"),
    [
        ("sukhatme-8", "13.11", "is obtained if", False),
        ("sukhatme-8", "3.21", "None of the common mistakes", True),
        ("sukhatme-8", "long", "could not be read", False),
        ("declination", "-23.05", "The cause may be", True),
    ],
)
def test_the_steps_open_unless_the_cause_is_certain(id, typed, words, opens):
    box = AnswerBox(problems.get(id))
    box.entries["a"].value = typed
    shown = box.feedback["a"].value
    assert words in shown and "check_working" not in shown
    assert (box.working is not None) == ("Check my steps" in shown) == opens


def test_a_new_box_offers_the_steps_of_the_part_that_was_checked_last():
    AnswerBox(problems.get("sukhatme-8", 7)).entries["b"].value = "1"
    box = AnswerBox(problems.get("sukhatme-8", 7))
    box.offer_working()
    assert "part (b)" in box.lines.children[0].value
