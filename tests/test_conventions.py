import pytest

import solarlib as sl


@pytest.mark.parametrize(
    ("book", "theirs"),
    [
        ("kalita", (30, 60, 20)),
        ("ismail", (-30, 60, 20)),
        ("duffie-beckman", (-30, -60, -20)),
        ("pvlib", (-30, 120, 160)),
        ("lesson-32", (330, 120, -20)),
    ],
)
def test_a_morning_in_each_book(book, theirs):
    for kind, ours, angle in zip(
        ("hour_angle", "solar_azimuth", "surface_azimuth"), (30, 60, 20), theirs, strict=True
    ):
        assert sl.to_convention(ours, kind, book) == angle
        assert sl.from_convention(angle, kind, book) == ours
