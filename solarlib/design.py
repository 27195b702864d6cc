"""The equations chained together to answer a designer's questions."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from . import geometry, sunshine
from .checks import Array, checked, equation
from .clearsky import SkyConstants, ashrae_constants_for_day, clear_sky
from .daylight import day_length, sunset_hour_angle
from .diffuse import monthly_diffuse_fraction
from .extraterrestrial import KLEIN_DAYS, clearness_index, daily_extraterrestrial, klein_day
from .months import DAYS_IN_MONTH
from .tilted import Tilted, daily_tilted, tilted_from_beam


class AverageDay(NamedTuple):
    """Each link in the chain from sunshine hours to a month's mean daily radiation, in kJ/m²."""

    day: Array
    day_length: Array
    extraterrestrial: Array
    clearness_index: Array
    global_horizontal: Array
    diffuse_horizontal: Array


class BestTilt(NamedTuple):
    """A tilt in degrees, and the radiation that it collects over the months asked for, in kJ/m²."""

    tilt: float
    total: float


@equation
def average_day(
    latitude: Array, month: Array, sunshine_hours: Array, a: Array, b: Array, model: str = "modi-sukhatme"
) -> AverageDay:
    """A month's mean daily global and diffuse radiation from its sunshine hours, kJ/m².

        Hg = H0 (a + b S / Smax),  Hd = f(Hg / H0) Hg, on Klein's day

    `model` names the diffuse correlation, as in `monthly_diffuse_fraction`.

    Source: Sukhatme, Solar Energy, Examples 3.4 and 3.5.
    """
    day = klein_day(month)
    declination = geometry.declination(day)
    hours, above_air = day_length(latitude, declination), daily_extraterrestrial(latitude, day)
    total = sunshine.angstrom_page(above_air, sunshine.sunshine_fraction(sunshine_hours, hours), a, b)
    clearness = clearness_index(total, above_air)
    lit = np.where(above_air > 0, clearness, 0.5)  # polar night has nothing to split, and needs no warning
    fraction = monthly_diffuse_fraction(lit, model, sunset_hour_angle(latitude, declination))
    return AverageDay(day, hours, above_air, clearness, total, fraction * total)


@equation
def clear_sky_tilted(
    latitude: Array,
    day: Array,
    hour_angle: Array,
    tilt: Array,
    surface_azimuth: Array | float = 0,
    albedo: Array | float = 0.2,
    constants: SkyConstants | None = None,
    clearness_number: Array | float = 1,
) -> Tilted:
    """Flux on any wall, roof or collector under a cloudless sky, W/m².

        IT = Ibn cos θ + Id rd + Ig rr, with Ibn, Id and Ig from the ASHRAE model

    Unless `constants` are given, they come from `ashrae_constants_for_day`.

    Source: the course notes on terrestrial solar radiation, eqs. 3.6 to 3.13.
    """
    declination = geometry.declination(day)
    zenith = geometry.zenith_angle(latitude, declination, hour_angle)
    incidence = geometry.incidence_angle(latitude, declination, hour_angle, tilt, surface_azimuth)
    sky = clear_sky(zenith, constants or ashrae_constants_for_day(day, latitude), clearness_number)
    return tilted_from_beam(sky.beam_normal, sky.diffuse_horizontal, zenith, incidence, tilt, albedo)


@equation
def period_tilted(
    global_horizontal: Array,
    diffuse_horizontal: Array,
    latitude: Array,
    tilt: Array,
    surface_azimuth: Array | float = 0,
    albedo: Array | float = 0.2,
    months: Sequence[int | str] | None = None,
) -> Array:
    """Radiation on a plane over the year, or over some `months`, from twelve mean daily values, kJ/m².

        Σ (days in the month) × HT on Klein's day

    `tilt` and `surface_azimuth` may be arrays of planes.

    Source: Sukhatme, Solar Energy, eq. 3.40, summed over months.
    """
    if global_horizontal.shape != (12,) or diffuse_horizontal.shape != (12,):
        raise ValueError("global_horizontal and diffuse_horizontal must each have 12 values, January first")
    days = klein_day(np.arange(1, 13) if months is None else np.unique(checked("month", months)))
    chosen = np.isin(KLEIN_DAYS, days)
    plane = (np.expand_dims(tilt, -1), np.expand_dims(surface_azimuth, -1))
    daily = daily_tilted(
        global_horizontal[chosen], diffuse_horizontal[chosen], latitude, days, *plane, albedo
    )
    return daily.total @ np.array(DAYS_IN_MONTH)[chosen]


@equation
def equator_azimuth(latitude: Array) -> Array:
    """The surface azimuth that faces the equator, in degrees.

        γ = 0 in the northern hemisphere, 180° in the southern

    Source: the definition of γ in Sukhatme, Solar Energy, §3.5.
    """
    return 180 * np.heaviside(-latitude, 0)


@equation
def best_tilt(
    global_horizontal: Array,
    diffuse_horizontal: Array,
    latitude: Array,
    surface_azimuth: Array | None = None,
    albedo: Array | float = 0.2,
    months: Sequence[int | str] | None = None,
) -> BestTilt:
    """The fixed tilt that collects most over the year, or over some `months`, at one site.

        the largest `period_tilted` for β from 0 to 90°, in steps of 0.1°

    The plane faces the equator unless `surface_azimuth` is given.

    Source: Sukhatme, Solar Energy, eq. 3.40, searched over tilt.
    """
    facing = equator_azimuth(latitude) if surface_azimuth is None else surface_azimuth
    tilts = np.arange(901) / 10
    totals = period_tilted(global_horizontal, diffuse_horizontal, latitude, tilts, facing, albedo, months)
    best = np.argmax(totals)
    return BestTilt(np.nan if np.isnan(totals[best]) else tilts[best], totals[best])


@equation
def noon_tilt(latitude: Array, declination: Array) -> Array:
    """Tilt that meets the noon sun squarely, in degrees: facing south if positive, north if negative.

        β = φ − δ

    Beyond ±90° the noon sun is below the horizon.

    Source: Ismail, Sustainable Energy Technology 1, Solar Energy L3, Example 4.
    """
    return latitude - declination
