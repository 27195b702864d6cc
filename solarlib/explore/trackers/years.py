"""A year represented by twelve mean days, with the irradiance calculated at intervals of 15 minutes."""

from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import Any

import numpy as np

import solarlib as sl

from ...hourly import diffuse_within_global
from ...quantities.months import DAYS_IN_MONTH
from ...quantities.validation import choose
from ...tilted import Tilted
from ...trackers import settings_for

STEP_HOURS = 0.25
TIMES = np.arange(STEP_HOURS / 2, 24, STEP_HOURS)  # solar time, in the middle of each step
_HOUR_ANGLES = sl.hour_angle(TIMES)
_MEAN_DAYS = np.array(sl.KLEIN_DAYS)[:, None]


@dataclass(frozen=True, eq=False)
class Sky:
    """Irradiance on a horizontal surface in W/m², with a row for each of `days` and a column for each of TIMES."""

    latitude: float
    days: Any
    global_horizontal: np.ndarray
    diffuse_horizontal: np.ndarray

    def flux(self, tracker: str, tilt: Any = 0, max_rotation: float = 180) -> Tilted:
        """The irradiance on a tracker, or on a "fixed" surface that faces the equator, in W/m²."""
        if tracker == "fixed":
            plane = (tilt, sl.equator_azimuth(self.latitude))
        else:
            sun = (self.latitude, sl.declination(self.days), _HOUR_ANGLES)
            plane = sl.tracker_orientation(*sun, *settings_for(tracker, tilt, max_rotation))
        horizontal = (self.global_horizontal, self.diffuse_horizontal)
        return sl.tilted_flux(*horizontal, self.latitude, self.days, _HOUR_ANGLES, *plane)


def day_total(flux: Any) -> Any:
    """The daily irradiation in MJ/m², integrated from the irradiance at TIMES."""
    return np.sum(flux, axis=-1) * STEP_HOURS * 3600 / 1e6


def annual_total(daily: np.ndarray) -> float:
    """The annual irradiation in kWh/m², from twelve monthly means in MJ/m²."""
    return float(daily @ DAYS_IN_MONTH / 3.6)


def annual_gain(tracked: np.ndarray, fixed: np.ndarray) -> float:
    """The gain in annual irradiation in per cent, from the monthly means on the two surfaces."""
    return 100 * (annual_total(tracked) / annual_total(fixed) - 1)


class Year(Sky):
    """The twelve representative days. The "fixed" surface and the "vertical" tracker have their optimum tilts."""

    def _best_tilt(self, tracker: str) -> float:
        def best_of(tilts: np.ndarray) -> float:
            totals = day_total(self.flux(tracker, tilts[:, None, None]).total) @ DAYS_IN_MONTH
            return float(tilts[totals.argmax()])

        roughly = best_of(np.arange(0, 91, 6))
        return best_of(np.clip(roughly + np.arange(-5, 6), 0, 90))

    @cached_property
    def fixed_tilt(self) -> float:
        """The optimum tilt angle of the fixed surface, to the nearest degree."""
        return self._best_tilt("fixed")

    @cached_property
    def vertical_tilt(self) -> float:
        """The optimum tilt angle of the vertical-axis tracker, to the nearest degree."""
        return self._best_tilt("vertical")

    def tilt(self, tracker: str) -> float:
        """The constant tilt angle of the mounting, or 0 for a tracker whose tilt varies."""
        if tracker == "fixed":
            return self.fixed_tilt
        return self.vertical_tilt if tracker == "vertical" else 0

    def daily(self, tracker: str, max_rotation: float = 180) -> np.ndarray:
        """The monthly mean daily irradiation for each month, in MJ/m²."""
        return day_total(self.flux(tracker, self.tilt(tracker), max_rotation).total)

    def total(self, tracker: str, max_rotation: float = 180) -> float:
        """The annual irradiation, in kWh/m²."""
        return annual_total(self.daily(tracker, max_rotation))

    def gain(self, tracker: str, max_rotation: float = 180) -> float:
        """The gain in annual irradiation over a fixed surface at the optimum tilt, in per cent."""
        return annual_gain(self.daily(tracker, max_rotation), self.daily("fixed"))

    @property
    def diffuse_share(self) -> float:
        """The diffuse fraction of the annual irradiation on a horizontal surface, in per cent."""
        diffuse, total = day_total([self.diffuse_horizontal, self.global_horizontal]) @ DAYS_IN_MONTH
        return float(100 * diffuse / total)


def cloudless_sky(latitude: float, days: Any) -> Sky:
    """The irradiance from the ASHRAE clear-sky model, for one day or for a column of days."""
    zenith = sl.zenith_angle(latitude, sl.declination(days), _HOUR_ANGLES)
    clear = sl.clear_sky(zenith, sl.ashrae_constants_for_day(days, latitude))
    return Sky(latitude, days, clear.global_horizontal, clear.diffuse_horizontal)


@lru_cache(maxsize=64)
def cloudless_year(latitude: float) -> Year:
    """A year of clear days, from the ASHRAE clear-sky model."""
    sky = cloudless_sky(latitude, _MEAN_DAYS)
    return Year(latitude, _MEAN_DAYS, sky.global_horizontal, sky.diffuse_horizontal)


@cache
def real_year(climate: str) -> Year:
    """One of `sl.CLIMATES`, with the daily irradiation distributed over the day by Sukhatme's eqs. 3.21 and 3.22."""
    site = choose("climate", climate, sl.CLIMATES)
    moments = (site.latitude, _MEAN_DAYS, _HOUR_ANGLES)
    total = np.array(site.global_horizontal)[:, None] * sl.collares_pereira_ratio(*moments) / 3.6
    diffuse = np.array(site.diffuse_horizontal)[:, None] * sl.liu_jordan_ratio(*moments) / 3.6
    return Year(site.latitude, _MEAN_DAYS, total, diffuse_within_global(diffuse, total))
