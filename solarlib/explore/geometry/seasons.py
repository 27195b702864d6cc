"""The axial tilt of the earth and the day length."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure

import solarlib as sl

from ...quantities.formatting import format_number
from ...trig import cos, sin
from ..controls import DAY, LATITUDE
from ..daytime import DAYS, POLAR_NIGHT
from ..explorer import Explorer
from ..pen import Pen, polar
from ..style import BEAM, BLUE, DAYLIGHT, GREY, INK, NIGHT, SKY_BLUE, VERMILION, blank_axes, month_axis


class Seasons(Explorer):
    """The sunlit fraction of a circle of latitude equals the day length there as a fraction of 24 hours."""

    title = "Seasons and day length"
    controls = (LATITUDE.at(51.5), DAY)

    def background(self, figure: Figure, pen: Pen) -> None:
        self.earth, self.year = figure.subplots(1, 2, width_ratios=(1, 1.2))
        blank_axes(self.earth, (-1.75, 1.3), (-1.35, 1.35)).set_title("The day and night sides of the earth")
        for start, color in ((90, DAYLIGHT), (-90, NIGHT)):
            half = np.linspace(start, start + 180, 90)
            pen.polygon(self.earth, cos(half), sin(half), color, GREY)
        for height in np.linspace(-0.8, 0.8, 5):
            pen.arrow(self.earth, (-1.7, height), (-1.25, height), BEAM)
        pen.text(self.earth, -1.35, 1.0, "sun's rays", INK)
        month_axis(self.year, 1)
        self.year.set(
            ylim=(-0.6, 24.6), yticks=range(0, 25, 6), ylabel="Day length (h)", title="Through the year"
        )

    def draw(self, pen: Pen, latitude: float, day: float) -> str:
        declination, year = sl.declination(day), sl.day_length(latitude, sl.declination(DAYS))
        hours = year[int(day) - 1]
        axis = np.array([-sin(declination), cos(declination)])
        to_noon = np.array([-cos(declination), -sin(declination)])

        def parallel(degrees: float, *hour_angles: float) -> tuple[Any, Any]:
            x, y = np.outer(to_noon, cos(degrees) * cos(hour_angles)) + (axis * sin(degrees))[:, None]
            return x, y

        pen.path(self.earth, [-1.15 * axis, 1.15 * axis], GREY, 2)
        pen.text(self.earth, *polar(90 + declination, 1.26), "N")
        pen.line(self.earth, *parallel(0, 0, 180), GREY, 1.2)
        for circle in (-66.55, -sl.AXIAL_TILT, sl.AXIAL_TILT, 66.55):
            pen.line(self.earth, *parallel(circle, 0, 180), GREY, 0.8, linestyle=":")
        sunset = sl.sunset_hour_angle(latitude, declination)
        pen.line(self.earth, *parallel(latitude, sunset, 180), SKY_BLUE, 4, solid_capstyle="butt")
        pen.line(self.earth, *parallel(latitude, 0, sunset), VERMILION, 4, solid_capstyle="butt")
        pen.dot(self.earth, *parallel(latitude, 0), INK, 7)
        pen.line(self.year, DAYS, year, BLUE, 2.5, keep=True)
        pen.dot(self.year, day, hours, size=10)

        sunlit = f"{100 * hours / 24:.0f} % of the circle at {sl.format_latitude(latitude)} is sunlit (the red part)"
        result = f"so the day length is {sl.format_duration(hours)}"
        if hours == 0:
            pen.notice(self.earth, POLAR_NIGHT, 0.02)
            result = "so it is polar night"
        elif hours > 24 - 1e-9:
            result = "so it is polar day, and the sun does not set"
        return (
            f"On {sl.format_date(day)} the declination is {format_number(declination)}°. {sunlit}, {result}."
        )
