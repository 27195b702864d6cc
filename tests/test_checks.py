"""What every equation promises: refusals, gaps, shapes and docstrings."""

import inspect
import subprocess
import sys

import numpy as np
import pytest

import solarlib as sl
from solarlib.glossary import GLOSSARY

TYPICAL = {
    "latitude": 28, "longitude": 77, "utc_offset": 5.5, "day": 105, "month": 4, "clock_time": 10, "solar_time": 10,
    "declination": 9, "hour_angle": 30, "sunset_hour_angle": 95, "zenith": 35, "incidence": 30, "solar_azimuth": 50,
    "surface_azimuth": 10, "tilt": 30, "global_horizontal": 800, "diffuse_horizontal": 200, "beam_normal": 800,
    "extraterrestrial": 1200, "clearness_index": 0.5, "diffuse_fraction": 0.4, "sunshine_hours": 8, "day_length": 12,
    "sunshine_fraction": 0.7, "a": 0.25, "b": 0.5, "temperature": 5800, "wavelength": 0.5, "elevation_km": 0.2,
    "flux": 500, "absorptance": 0.9, "loss_coefficient": 100, "signal_mv": 5, "sensitivity": 9, "width": 20,
    "mirror_tilt": 30, "length": 200, "angle": 30, "clear_day": 900,
    "kind": "hour_angle", "book": "pvlib", "model": "page",
    "constants": sl.SEASONAL_CONSTANTS["summer"],
}  # fmt: skip
EQUATIONS = [
    function for name in sl.__all__ if "Valid arguments" in ((function := getattr(sl, name)).__doc__ or "")
]
NOT_ELEMENTWISE = {
    "band_flux", "best_tilt", "fit_angstrom", "integrate_flux", "kind_of_day", "period_tilted", "sun_spells",
    "simulate_day", "sunshine_duration",
}  # fmt: skip


@pytest.mark.parametrize("function", EQUATIONS)
def test_docstring_has_equation_range_and_source(function):
    assert "\n\n    " in function.__doc__
    assert "Source: " in function.__doc__
    assert "Valid arguments:\n    " in function.__doc__


@pytest.mark.parametrize("function", [f for f in EQUATIONS if f.__name__ not in NOT_ELEMENTWISE])
def test_scalars_give_floats_and_gaps_pass_through(function):
    parameters = inspect.signature(function).parameters
    given = {name: TYPICAL[name] for name, p in parameters.items() if p.default is p.empty}
    single = function(**given)
    assert all(type(part) is float for part in (single if isinstance(single, tuple) else [single]))
    for name in given.keys() & GLOSSARY.keys():
        result = function(**given | {name: [given[name], np.nan]})
        parts = np.array(np.broadcast_arrays(*result) if isinstance(result, tuple) else [result])
        assert parts[:, 0] == pytest.approx(np.ravel(single)), name
        assert np.isnan(parts[:, 1]).any(), name


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sl.zenith_angle(95, 0, 0), "latitude is 95.*-90 to 90"),
        (lambda: sl.zenith_angle([0, np.nan, -91], 0, 0), "latitude is -91"),
        (lambda: sl.zenith_angle("77 E", 0, 0), "latitude.*N or S"),
        (lambda: sl.zenith_angle(None, 0, 0), "latitude.*None"),
        (lambda: sl.zenith_angle(0, 172, 0), "declination is 172"),
        (lambda: sl.declination(400), "day is 400.*1 to 366"),
        (lambda: sl.planck(0, 5800), "wavelength is 0.*above 0"),
        (lambda: sl.klein_day(2.5), "month is 2.5"),
        (lambda: sl.sunshine_fraction(13, 12), "sunshine_hours is 13.*day length, 12"),
        (lambda: sl.daily_tilted(100, 200, 0, 1, 0), "diffuse_horizontal is 200.*100"),
        (lambda: sl.daily_tilted(np.inf, 200, 0, 1, 0), "global_horizontal is inf"),
        (lambda: sl.daily_tilted("20,000", 200, 0, 1, 0), "comma.*ambiguous"),
        (lambda: sl.clearness_index(40_000, 30_000), "global_horizontal is 40000"),
        (lambda: sl.monthly_diffuse_fraction(0.5, "klein"), "model is 'klein'.*'liu-jordan'"),
    ],
)
def test_impossible_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_arguments_broadcast():
    assert sl.day_length([[0], [30]], [-10, 0, 10], 20).shape == (2, 3)


def test_import_loads_numpy_and_nothing_heavier():
    code = "import sys, numpy; old = set(sys.modules); import solarlib; print(*(set(sys.modules) - old))"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert {name.partition(".")[0] for name in loaded.split()} - sys.stdlib_module_names <= {
        "solarlib",
        "numpy",
    }
