"""The sun-path diagram."""

import numpy as np
from matplotlib.figure import Figure

import solarlib as sl

from ..controls import DAY, LATITUDE, SOLAR_TIME
from ..daytime import HOUR_ANGLES, POLAR_NIGHT, TIMES, daylight_hour_angles
from ..explorer import Explorer
from ..pen import Pen
from ..style import BLUE, GREY, GROUND, PURPLE, VERMILION, hour_axis, legend_above
from .sky_chart import covers_altitude_label, describe_sun, draw_chart, on_chart

_SEASONS = (("21 June", sl.AXIAL_TILT, PURPLE), ("equinoxes", 0, GREY), ("21 December", -sl.AXIAL_TILT, BLUE))
_DECLINATIONS = np.r_[np.linspace(-sl.AXIAL_TILT, sl.AXIAL_TILT, 40), np.nan]


class SunPath(Explorer):
    """The path of the sun on a map of the sky, with lines that join equal solar times."""

    title = "Sun-path diagram"
    controls = (LATITUDE, DAY.at(110), SOLAR_TIME)

    def background(self, figure: Figure, pen: Pen) -> None:
        self.chart, self.height = figure.subplots(1, 2, width_ratios=(1, 1.35))
        draw_chart(self.chart, pen)
        hour_axis(self.height)
        self.height.set(ylim=(-30, 92), yticks=range(-30, 91, 30), ylabel="Solar altitude angle (°)")
        self.height.axhspan(-30, 0, color=GROUND)
        legend_above(self.height, {name: color for name, _, color in _SEASONS} | {"selected day": VERMILION})

    def draw(self, pen: Pen, latitude: float, day: float, solar_time: float) -> str:
        declination, now = sl.declination(day), sl.hour_angle(solar_time)
        x, y = on_chart(latitude, _DECLINATIONS, sl.hour_angle(np.arange(24))[:, None])
        pen.line(self.chart, x.ravel(), y.ravel(), GREY, 0.6)
        for _, season, color in (*_SEASONS, ("selected day", declination, VERMILION)):
            today = color == VERMILION
            path = on_chart(latitude, season, daylight_hour_angles(latitude, season))
            pen.line(self.chart, *path, color, 2.5 if today else 1.2, keep=today)
            altitude = sl.altitude_angle(latitude, season, HOUR_ANGLES)
            pen.line(self.height, TIMES, altitude, color, 2.5 if today else 1.2, keep=today)
        summer = -2 if latitude >= 0 else 0  # label each line at its midsummer end
        for hour in range(0, 24, 3):
            end = x[hour, summer], y[hour, summer]
            if np.isfinite(end[0]) and not covers_altitude_label(*end):
                pen.text(self.chart, *end, f"{hour}h", size=8, backed=True)
        pen.sun(self.chart, *on_chart(latitude, declination, now), size=13)
        pen.handle(
            self.chart, "solar_time", *on_chart(latitude, declination, sl.hour_angle(SOLAR_TIME.stops))
        )
        pen.sun(self.height, solar_time, sl.altitude_angle(latitude, declination, now), size=13)

        sunset = sl.sunset_hour_angle(latitude, declination)
        if sunset == 0:
            pen.notice(self.height, POLAR_NIGHT, 0.8)
            course = f"{POLAR_NIGHT}."
        elif sunset == 180:
            course = "It is polar day, so the sun does not set."
        else:
            rises = sl.format_azimuth(sl.solar_azimuth(latitude, declination, sunset))
            course = f"It rises at {sl.format_time(sl.solar_time_at(sunset))}, {rises}."
        return (
            f"At {sl.format_time(solar_time)} the sun is {describe_sun(latitude, declination, now)}. {course} "
            f"At solar noon it is {describe_sun(latitude, declination, 0)}."
        )
