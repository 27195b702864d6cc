"""The gain of a tracker over a fixed surface at the optimum tilt, under a clear sky and in real climates."""

from functools import lru_cache

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

import solarlib as sl

from ...quantities.months import MONTH_STARTS
from ..controls import DAY, LATITUDE, Choice
from ..daytime import POLAR_NIGHT
from ..explorer import Explorer
from ..pen import Pen
from ..style import BEAM, BLUE, DIFFUSE, GREY, INK, REFLECTED, hour_axis, legend_above, month_axis
from .controls import LIMIT, TRACKER, limit_note
from .years import TIMES, Year, annual_gain, cloudless_sky, cloudless_year, day_total, real_year

_CURVES = {"tracker": BLUE, "fixed, at the optimum tilt": GREY}


def _year_axes(ax: Axes, top: float) -> None:
    month_axis(ax, 1)
    ax.set(ylim=(0, top), ylabel="Mean daily irradiation (MJ/m²)")
    legend_above(ax, _CURVES)


@lru_cache(maxsize=1)  # they do not change while the reader moves the day
def _monthly_means(year: Year, tracker: str, max_rotation: float) -> tuple[np.ndarray, np.ndarray]:
    return year.daily(tracker, max_rotation), year.daily("fixed")


def _draw_year(ax: Axes, pen: Pen, year: Year, day: float, tracker: str, max_rotation: float) -> str:
    """Plot the twelve monthly means, and return a sentence that states the annual gain."""
    tracked, fixed = _monthly_means(year, tracker, max_rotation)
    pen.line(ax, day, ax.get_ylim(), INK, 0.8)
    pen.line(ax, sl.KLEIN_DAYS, fixed, GREY, marker="o", markersize=4)
    pen.line(ax, sl.KLEIN_DAYS, tracked, BLUE, keep=True, marker="o", markersize=4)
    gain = annual_gain(tracked, fixed)
    name = f"the tracker, tilted at {year.vertical_tilt:g}°," if tracker == "vertical" else "the tracker"
    return (
        f"Over the year {name} receives {abs(gain):.0f} % {'more' if gain >= 0 else 'less'} than a surface "
        f"fixed at a tilt of {year.fixed_tilt:g}°.{limit_note(tracker, max_rotation)}"
    )


def _compared(tracked: np.ndarray, fixed: np.ndarray) -> str:
    return f"the tracker receives {day_total(tracked):.1f} MJ/m² and the fixed surface {day_total(fixed):.1f} MJ/m²"


class ClearGain(Explorer):
    """A tracker compared with a fixed surface at the optimum tilt, over a clear day and a year of clear days."""

    title = "Tracking gain under a clear sky"
    controls = (LATITUDE.at(36), DAY, TRACKER, LIMIT)

    def background(self, figure: Figure, pen: Pen) -> None:
        self.today, self.months = figure.subplots(1, 2)
        hour_axis(self.today)
        self.today.set(ylim=(0, 1250), ylabel="Irradiance (W/m²)")
        legend_above(self.today, _CURVES)
        _year_axes(self.months, 80)

    def draw(self, pen: Pen, latitude: float, day: float, tracker: str, max_rotation: float) -> str:
        year, sky = cloudless_year(latitude), cloudless_sky(latitude, day)
        yearly = _draw_year(self.months, pen, year, day, tracker, max_rotation)
        if sl.sunset_hour_angle(latitude, sl.declination(day)) == 0:
            pen.notice(self.today, POLAR_NIGHT)
            return f"{POLAR_NIGHT}. {yearly}"
        fixed = sky.flux("fixed", year.fixed_tilt).total
        tracked = sky.flux(tracker, year.tilt(tracker), max_rotation).total
        pen.fill(self.today, TIMES, fixed, np.maximum(fixed, tracked), BLUE, alpha=0.15)
        pen.line(self.today, TIMES, fixed, GREY)
        pen.line(self.today, TIMES, tracked, BLUE, keep=True)
        return f"On {sl.format_date(day)} {_compared(tracked, fixed)}. {yearly}"


class ClimateGain(Explorer):
    """The tracking gain in one of `sl.CLIMATES`. The left panel shows the mean day of the month of `day`."""

    title = "Tracking gain in a real climate"
    controls = (Choice("climate", "Climate", tuple(sl.CLIMATES), "Greensboro"), DAY, TRACKER, LIMIT)

    def background(self, figure: Figure, pen: Pen) -> None:
        self.today, self.months = figure.subplots(1, 2)
        hour_axis(self.today)
        self.today.set(ylim=(0, 1200), ylabel="Irradiance on the mean day (W/m²)")
        self.today.plot([], [], color=GREY, label="fixed")
        legend_above(self.today, {"beam": BEAM, "diffuse": DIFFUSE, "reflected": REFLECTED}, filled=True)
        _year_axes(self.months, 45)

    def draw(self, pen: Pen, climate: str, day: float, tracker: str, max_rotation: float) -> str:
        year, site = real_year(climate), sl.CLIMATES[climate]
        month = np.searchsorted(MONTH_STARTS, day, side="right") - 1
        parts = year.flux(tracker, year.tilt(tracker), max_rotation)
        fixed, below = year.flux("fixed", year.fixed_tilt).total[month], 0 * TIMES
        for part, color in ((parts.reflected, REFLECTED), (parts.diffuse, DIFFUSE), (parts.beam, BEAM)):
            pen.fill(self.today, TIMES, below, below + part[month], color)
            below = below + part[month]
        pen.line(self.today, TIMES, fixed, GREY)
        pen.line(self.today, TIMES, below, BLUE, keep=True)
        today = f"On the mean day of {sl.MONTH_NAMES[month]} {_compared(below, fixed)}"
        if not below.any():
            pen.notice(self.today, POLAR_NIGHT)
            today = POLAR_NIGHT
        yearly = _draw_year(self.months, pen, year, day, tracker, max_rotation)
        return (
            f"{today}. {yearly} Data for {sl.format_latitude(site.latitude)}: {site.credit} ({site.basis})."
        )
