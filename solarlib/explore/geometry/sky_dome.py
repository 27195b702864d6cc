"""The sky dome in perspective, with a tilted surface and the three angles."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure

import solarlib as sl

from ...quantities.formatting import format_number
from ...trig import cos, sin
from ..controls import DAY, LATITUDE, SOLAR_TIME, SURFACE_AZIMUTH, TILT, Slider
from ..daytime import HOUR_ANGLES, TIMES, daylight_hour_angles, why_no_sun
from ..explorer import Explorer
from ..pen import Pen
from ..style import BEAM, BLUE, GREY, GROUND, PALE, PURPLE, VERMILION, blank_axes, hour_axis, legend_above

# Vectors are (south, east, up). The eye is 33° up, at the azimuth of the view, and six dome radii away.
_ZENITH, _ORIGIN = np.array([0.0, 0, 1]), np.zeros(3)
_COMPASS = {"S": 0, "E": 90, "N": 180, "W": -90}
VIEW = Slider(
    "view", "View (° E of S)", -180, 180, 2, 106, lambda angle: f"seen from {sl.format_azimuth(angle)}"
)


def _horizontal(azimuth: Any) -> np.ndarray:
    return np.array([cos(azimuth), sin(azimuth), 0 * azimuth])


def _arc(start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """Points on the great circle from one unit vector to another."""
    across = end - (start @ end) * start
    angle = np.linspace(0, np.arccos(np.clip(start @ end, -1, 1)), 25)
    return np.outer(start, np.cos(angle)) + np.outer(
        across / max(np.linalg.norm(across), 1e-12), np.sin(angle)
    )


_GROUND = _horizontal(np.linspace(0, 360, 91))
_RIBS = {name: _arc(_horizontal(azimuth), _ZENITH) for name, azimuth in _COMPASS.items()}


class SkyDome(Explorer):
    """The sun on its path, a surface with its normal, and the zenith, azimuth and incidence angles."""

    title = "The sky dome"
    controls = (LATITUDE, DAY.at(335), SOLAR_TIME.at(9), TILT.at(36), SURFACE_AZIMUTH, VIEW)

    def background(self, figure: Figure, pen: Pen) -> None:
        figure.set_layout_engine(
            "constrained", rect=(0.6, 0, 0.4, 1)
        )  # the dome has the rest, to the very edges
        self.dome, self.day = figure.add_axes((0.01, 0.02, 0.57, 0.94)), figure.subplots()
        blank_axes(self.dome, (-1.4, 1.4), (-0.8, 1.12))
        pen.text(self.dome, -1.4, 1.05, "Drag the sun,\nor rotate the dome", GREY, 9, ha="left")
        pen.text(self.dome, 1.4, 1.1, "sun's path on this day", BEAM, ha="right", weight="bold")
        pen.text(self.dome, 1.4, 0.98, "at the solstices", GREY, ha="right")
        hour_axis(self.day)
        self.day.set(ylim=(0, 120), yticks=range(0, 121, 30), ylabel="Angle during daytime (°)")
        self.day.axhspan(90, 120, color="#F0F0F0", zorder=0)
        legend_above(self.day, {"zenith θz": VERMILION, "incidence θ": BLUE})
        pen.text(self.day, 12, 114, "sun behind the surface", GREY, 9)

    def _look_from(self, view: float) -> None:
        self._eye, right = np.array(sl.plane_normal(57, view)), _horizontal(view + 90)
        self._screen = np.array([right, np.cross(self._eye, right)])

    def _project(self, points: Any) -> tuple[Any, Any]:
        """Screen x and y of one vector, or of a 3×n array of them."""
        x, y = self._screen @ points * 6 / (6 - self._eye @ points)
        return x, y

    def _frame(self, pen: Pen) -> None:
        pen.polygon(self.dome, *self._project(_GROUND), GROUND, GREY)
        for rib in _RIBS.values():
            pen.line(self.dome, *self._project(rib), PALE, 1)
            self._spoke(pen, rib[:, 0], "#BBBBBB", 1)
        self._spoke(pen, _ZENITH, GREY, 1, linestyle="--")
        pen.text(self.dome, *self._project(_ZENITH * 1.14), "zenith", GREY)

    def _spoke(self, pen: Pen, tip: np.ndarray, color: str, width: float, **style: Any) -> None:
        pen.line(self.dome, *self._project(np.column_stack([_ORIGIN, tip])), color, width, **style)

    def _plane(self, pen: Pen, normal: np.ndarray, surface_azimuth: float) -> None:
        along = _horizontal(surface_azimuth + 90)
        corners = np.outer(along, [-1, 1, 1, -1]) + np.outer(np.cross(normal, along), [-1, -1, 1, 1])
        face = "#8FB9DC" if normal @ self._eye > 0 else "#B0B0B0"
        pen.polygon(self.dome, *self._project(0.2 * corners), face, BLUE, alpha=0.8)
        pen.arrow(self.dome, (0, 0), self._project(0.8 * normal), BLUE, 2)

    def _angles(self, pen: Pen, sun: np.ndarray, normal: np.ndarray, azimuth: float) -> None:
        foot = sun * (1, 1, 0)
        pen.line(self.dome, *self._project(np.column_stack([_ORIGIN, foot, sun])), GREY, 1, linestyle=":")
        self._spoke(pen, _horizontal(azimuth), PURPLE, 1)
        self._spoke(pen, sun, BEAM, 2)
        arcs = (
            (0.55 * _horizontal(np.linspace(0, azimuth, 25)), "γs", PURPLE),
            (0.36 * _arc(_ZENITH, sun), "θz", VERMILION),
            (0.68 * _arc(normal, sun), "θ", BLUE),
        )
        for points, _, color in arcs:
            pen.line(self.dome, *self._project(points), color, 2)
        for points, label, color in arcs:
            x, y = self._project(points[:, 12])
            outward = 11 / max(np.hypot(x, y), 1e-6)
            pen.text(
                self.dome, x, y, label, color, 11, (x * outward, y * outward), backed=True, weight="bold"
            )
        pen.sun(self.dome, *self._project(sun))

    def draw(
        self, pen: Pen, latitude: float, day: float, solar_time: float, tilt: float, surface_azimuth: float,
        view: float = VIEW.value,
    ) -> str:  # fmt: skip
        self._look_from(view)
        self._frame(pen)
        pen.turntable(self.dome, "view")
        declination, plane = sl.declination(day), (tilt, surface_azimuth)
        for season, color in ((-sl.AXIAL_TILT, GREY), (sl.AXIAL_TILT, GREY), (declination, BEAM)):
            path = sl.sun_direction(latitude, season, daylight_hour_angles(latitude, season))
            pen.line(self.dome, *self._project(path), color, 2.5 if color == BEAM else 1, keep=color == BEAM)
        for name, rib in _RIBS.items():
            pen.text(self.dome, *self._project(rib[:, 0] * 1.15), name, size=11, backed=True)
        normal = np.array(sl.plane_normal(*plane))
        self._plane(pen, normal, surface_azimuth)

        zeniths = sl.zenith_angle(latitude, declination, HOUR_ANGLES)
        incidences = sl.incidence_angle(latitude, declination, HOUR_ANGLES, *plane)
        now = np.searchsorted(TIMES, solar_time)
        for angles, color in ((zeniths, VERMILION), (incidences, BLUE)):
            by_day = np.where(zeniths < 90, angles, np.nan)
            pen.line(self.day, TIMES, by_day, color, keep=True)
            pen.dot(self.day, solar_time, by_day[now], color)
        if zeniths[now] >= 90:
            pen.notice(self.dome, why_no_sun(latitude, declination), 0.7)
            if zeniths.min() >= 90:
                pen.notice(self.day, "The sun does not rise")
            return f"{why_no_sun(latitude, declination)}. It is {zeniths[now] - 90:.1f}° below the horizon."

        position = (latitude, declination, HOUR_ANGLES[now])
        azimuth = sl.solar_azimuth(*position)
        self._angles(pen, np.array(sl.sun_direction(*position)), normal, azimuth)
        suns = np.array(sl.sun_direction(latitude, declination, sl.hour_angle(SOLAR_TIME.stops)))
        pen.handle(self.dome, "solar_time", *self._project(np.where(suns[2] > 0, suns, np.nan)))
        percentage = 100 * cos(incidences[now])
        result = f"the beam irradiance on the surface is {percentage:.0f} % of the direct normal irradiance"
        return (
            f"The zenith angle is θz = {zeniths[now]:.1f}° and the solar azimuth angle is "
            f"γs = {format_number(azimuth)}° ({sl.format_azimuth(azimuth)}). The angle of incidence, measured from "
            f"the normal (the blue arrow), is θ = {incidences[now]:.1f}°, so "
            f"{result if incidences[now] < 90 else 'the sun is behind the surface'}."
        )
