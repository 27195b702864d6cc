"""Sunrise and sunset on any plane."""

import numpy as np
from matplotlib.figure import Figure

import solarlib as sl

from ...daylight import lit_arcs
from ..controls import DAY, LATITUDE, SURFACE_AZIMUTH, TILT
from ..daytime import DAYS, HOUR_ANGLES, POLAR_NIGHT, TIMES
from ..explorer import Explorer
from ..pen import Pen
from ..style import BLUE, DAYLIGHT, GREY, NIGHT, SUN, VERMILION, hour_axis, legend_above, month_axis

_SHADE = "#B9C0D3"


class PlaneDaylight(Explorer):
    """A plane has the sun while the sun is both above the horizon and in front of it."""

    title = "Sunrise and sunset on a plane"
    controls = (LATITUDE.at(45), DAY, TILT.at(90), SURFACE_AZIMUTH.at(180))

    def background(self, figure: Figure, pen: Pen) -> None:
        self.today, self.year = figure.subplots(1, 2)
        hour_axis(self.today)
        self.today.set(ylim=(-1.05, 1.05), ylabel="Cosine")
        self.today.axhline(0, color="black", linewidth=1)
        legend_above(self.today, {"cos θz > 0: sun up": GREY, "cos θ > 0: sun in front": BLUE})
        month_axis(self.year, 1)
        hour_axis(self.year, which="y")
        self.year.set_facecolor(NIGHT)
        self.year.grid(False)
        legend_above(self.year, {"sun on plane": SUN, "own shade": _SHADE, "night": NIGHT}, filled=True)

    def draw(self, pen: Pen, latitude: float, day: float, tilt: float, surface_azimuth: float) -> str:
        declination, plane = sl.declination(day), (tilt, surface_azimuth)
        spells = [sl.solar_time_at(spell) for spell in sl.sun_spells(latitude, declination, *plane)]
        for spell in spells:
            pen.fill(self.today, spell, 0.01, 1.05, DAYLIGHT)
        pen.line(self.today, TIMES, sl.cos_zenith(latitude, declination, HOUR_ANGLES), GREY)
        pen.line(self.today, TIMES, sl.cos_incidence(latitude, declination, HOUR_ANGLES, *plane), keep=True)

        declinations = sl.declination(DAYS)
        sunset = sl.sunset_hour_angle(latitude, declinations)
        pen.fill(self.year, DAYS, sl.solar_time_at(sunset), sl.solar_time_at(-sunset), _SHADE, snap=False)
        for start, end in lit_arcs(np.asarray(latitude), declinations, *plane):
            pen.fill(self.year, DAYS, sl.solar_time_at(start), sl.solar_time_at(end), SUN, snap=False)
        pen.line(self.year, day, [0, 24], VERMILION)

        ground = sl.day_length(latitude, declination)
        if not spells:
            reason = "The sun is up, but never in front" if ground else POLAR_NIGHT
            pen.notice(self.today, reason, 0.88)
            return f"{reason}: this plane has no sun today. Level ground has {sl.format_duration(ground)}."
        times = " and ".join(f"{sl.format_time(start)} to {sl.format_time(end)}" for start, end in spells)
        return (
            f"Facing {sl.format_azimuth(surface_azimuth)}, the plane has the sun from {times}, solar time: "
            f"{sl.format_duration(sl.day_length(latitude, declination, *plane))} in all. "
            f"Level ground has {sl.format_duration(ground)}."
        )
