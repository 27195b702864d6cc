"""The total tilt factors, against values calculated by hand."""

import pytest
from pytest import approx

from solarlib.problems import solve
from solarlib.problems.solver.presentation.lines import Line

MADRAS = {"latitude": 13, "month": "October", "solar_time": "11 to 12", "tilt": 15}
MADRAS |= {"hourly_global": 2408, "hourly_diffuse": 1073}


def test_sukhatme_example_3_8():
    assert solve("total_tilt_factor", **MADRAS).value() == approx(2497 / 2408, abs=3e-4)
    assert solve("hourly_tilted", **MADRAS).value("tilt_factor") == approx(2497 / 2408, abs=3e-4)


@pytest.mark.parametrize(("prefix", "equation"), [("", "3.34"), ("daily_", "3.36")])
def test_from_the_diffuse_fraction_alone_and_back(prefix, equation):
    surface = {f"{prefix}beam_tilt_factor": 1.5, "tilt": 60, "albedo": 0.3}
    solution = solve(f"{prefix}tilt_factor", diffuse_fraction=0.2, **surface)
    assert solution.value() == approx(1.425)  # 0.8 × 1.5 + 0.2 × 0.75 + 0.3 × 0.25
    assert f"otal tilt factor (Sukhatme, equation {equation})" in repr(solution)
    assert solve("diffuse_fraction", **{f"{prefix}tilt_factor": 1.425}, **surface).value() == approx(0.2)


def test_a_monthly_mean_cites_the_equation_for_monthly_means():
    givens = {"latitude": 28.6, "tilt": 40, "daily_global": 13_000, "daily_diffuse": 4500}
    assert "equation 3.40" in repr(solve("daily_tilted", month="December", **givens))
    assert "equation 3.40" not in repr(solve("daily_tilted", day="10 December", **givens))


@pytest.mark.parametrize(
    ("scale", "factor", "horizontal", "tilted"),
    [
        ("flux", "total_tilt_factor", 700, 840),
        ("hourly", "total_tilt_factor", 2000, 2400),
        ("daily", "daily_total_tilt_factor", 18_000, 21_600),
    ],
)
def test_each_of_the_three_follows_from_the_other_two(scale, factor, horizontal, tilted):
    values = {factor: 1.2, f"{scale}_global": horizontal, f"{scale}_tilted": tilted}
    for name, value in values.items():
        others = {other: values[other] for other in values if other != name}
        assert solve(name, **others).value() == approx(value)
    with pytest.raises(ValueError, match="contradict"):
        solve(factor, **values | {factor: 1.5})


def test_an_anisotropic_model_does_not_use_the_isotropic_equation():
    hour = {"hourly_global": 1000, "hourly_diffuse": 600, "hourly_extraterrestrial": 2400}
    solution = solve("tilt_factor", **hour, beam_tilt_factor=1.8, tilt=60, sky="hay-davies")
    assert solution.value() == approx(1.325)  # (400 × 1.8 + 600 × (1.8 / 6 + 0.75 × 5 / 6) + 50) / 1000


def test_the_daily_factor_does_not_share_its_symbol_with_a_coefficient():
    surface = {"latitude": 28, "day": 17, "tilt": 30, "surface_azimuth": 20}
    solution = solve("daily_tilt_factor", diffuse_fraction=0.3, **surface)
    symbols = [item.symbol for item in solution.items if isinstance(item, Line)]
    assert "R" in symbols and symbols[-1] == "R_T"
