"""The sky as a flat map: the zenith is at the centre, the horizon is the outer circle, and north is at the top."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

import solarlib as sl

from ...trig import cos, sin
from ..pen import Pen, polar
from ..style import GREY, PALE, blank_axes

_ALTITUDE_LABELS = {altitude: polar(67, 90 - altitude) for altitude in (30, 60)}  # the position of each


def draw_chart(ax: Axes, pen: Pen) -> None:
    """Draw the circles of equal solar altitude angle and the compass points."""
    blank_axes(ax, (-104, 104), (-104, 104))
    turn = np.linspace(0, 360, 121)
    pen.polygon(ax, 90 * cos(turn), 90 * sin(turn), "#F4F9FD", GREY)
    for altitude, position in _ALTITUDE_LABELS.items():
        pen.line(ax, (90 - altitude) * cos(turn), (90 - altitude) * sin(turn), PALE, 1)
        pen.text(ax, *position, f"{altitude}°", GREY, 8, backed=True)
    pen.line(ax, [-90, 90, np.nan, 0, 0], [0, 0, np.nan, -90, 90], PALE, 1)
    for name, x, y in (("N", 0, 98), ("E", 98, 0), ("S", 0, -99), ("W", -99, 0)):
        pen.text(ax, x, y, name)


def covers_altitude_label(x: float, y: float) -> bool:
    """Whether a short label at this point would overlap the label of a circle."""
    return any(
        abs(x - label_x) < 17 and abs(y - label_y) < 9 for label_x, label_y in _ALTITUDE_LABELS.values()
    )


def on_chart(latitude: float, declination: Any, hour_angle: Any) -> tuple[Any, Any]:
    """The coordinates of the sun on the chart, or NaN when it is below the horizon."""
    zenith = sl.zenith_angle(latitude, declination, hour_angle)
    azimuth = sl.solar_azimuth(latitude, declination, hour_angle)
    radius = np.where(zenith <= 90 + 1e-6, zenith, np.nan)
    return radius * sin(azimuth), -radius * cos(azimuth)


def describe_sun(latitude: float, declination: float, hour_angle: float) -> str:
    """The position of the sun in words, to follow "the sun is"."""
    altitude = sl.altitude_angle(latitude, declination, hour_angle)
    if altitude <= 0:
        return f"{abs(altitude):.1f}° below the horizon"
    azimuth = sl.format_azimuth(sl.solar_azimuth(latitude, declination, hour_angle))
    return f"{altitude:.1f}° above the horizon and {azimuth}"
