"""A horizon profile (skyline) on the sun-path diagram."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

import solarlib as sl

from ...quantities.formatting import format_number
from ...shade import Skyline
from ...trig import cos, sin, wrap
from ..controls import DAY, LATITUDE, TILT, Slider
from ..daytime import POLAR_NIGHT, daylight_hour_angles, megajoules
from ..explorer import Explorer
from ..geometry.sky_chart import draw_chart, on_chart
from ..pen import Pen
from ..picture import Picture, paint
from ..style import BEAM, BLUE, DIFFUSE, GREY, INK, PURPLE, VERMILION, hour_axis, legend_above
from .sections import SHADE

_AROUND = np.linspace(-180, 180, 721, dtype=np.float64)
_SEASONS = (("21 June", sl.AXIAL_TILT, PURPLE), ("equinoxes", 0, GREY), ("21 December", -sl.AXIAL_TILT, BLUE))
_STEP_MINUTES = 2
_TIMES = np.arange(0, 24 * 60 + 1, _STEP_MINUTES) / 60


def _draw_skyline(ax: Axes, pen: Pen, skyline: Skyline, latitude: float) -> None:
    """Draw the obstructed sky, and the sun's paths at the solstices and equinoxes, on the polar diagram."""
    radius = np.r_[90 - sl.skyline_altitude(skyline, _AROUND), np.full(_AROUND.size, 90)]
    azimuth = np.r_[_AROUND, _AROUND[::-1]]
    pen.polygon(ax, radius * sin(azimuth), -radius * cos(azimuth), SHADE)
    for _, season, color in _SEASONS:
        pen.line(ax, *on_chart(latitude, season, daylight_hour_angles(latitude, season)), color, 1.2)


def skyline_chart(skyline: Skyline, latitude: float) -> Picture:
    """A horizon profile and the sun's paths, in polar coordinates and in Cartesian coordinates."""
    middle = sl.equator_azimuth(latitude)

    def draw(figure: Figure, pen: Pen) -> None:
        chart, view = figure.subplots(1, 2, width_ratios=(1, 2))
        draw_chart(chart, pen)
        _draw_skyline(chart, pen, skyline, latitude)
        ticks = np.arange(-180, 181, 45)
        letters = {0: "S", 90: "E", 180: "N", 270: "W"}
        azimuths = (ticks + middle) % 360
        labels = [f"{format_number(a - 360 * (a > 180), 0)}°\n{letters.get(a, '')}" for a in azimuths]
        view.set_xticks(ticks, labels)
        view.set(xlim=(180, -180), ylim=(0, 90), yticks=range(0, 91, 15), ylabel="Altitude angle (°)")
        view.set_xlabel("Azimuth angle (from south, east positive)")
        view.fill_between(_AROUND, sl.skyline_altitude(skyline, wrap(_AROUND + middle)), color=SHADE)
        for _, season, color in _SEASONS:
            sun = (latitude, season, sl.hour_angle(_TIMES))
            across, altitude = wrap(sl.solar_azimuth(*sun) - middle), sl.altitude_angle(*sun)
            jumps = abs(np.diff(across, prepend=across[0])) > 90  # the path crosses the edge of the plot
            view.plot(np.where(jumps, np.nan, across), altitude, color=color, linewidth=1.2)
            pen.dot(view, across[_TIMES % 1 == 0], altitude[_TIMES % 1 == 0], color, 5)
            for at in np.flatnonzero((_TIMES % 3 == 0) & (altitude > 0) & (abs(across) < 170)):
                if season:
                    label = f"{_TIMES[at]:g}h"
                    offset = (0, 9) if _TIMES[at] == 12 else (-15 * np.sign(across[at]), 3)
                    pen.text(view, across[at], altitude[at], label, color, 8, offset=offset)
        legend_above(view, {name: color for name, _, color in _SEASONS})

    place = sl.format_latitude(latitude)
    return paint(draw, f"A horizon profile and the sun's paths at {place}, with a dot at each hour.")


class Obstacle(Explorer):
    """One obstacle of uniform altitude angle, and a collector that faces the equator under a clear sky."""

    title = "Shading by an obstacle"
    controls = (
        LATITUDE.at(36),
        DAY.at(355),
        TILT,
        Slider(
            "bearing",
            "Obstacle (° E of S)",
            -180,
            180,
            5,
            30,
            lambda angle: f"obstacle {sl.format_azimuth(angle)}",
        ),
        Slider("top", "Altitude (°)", 0, 80, 1, 35, "altitude {:g}°".format),
        Slider("spread", "Width (°)", 10, 180, 5, 40, "width {:g}°".format),
    )

    def background(self, figure: Figure, pen: Pen) -> None:
        self.chart, self.flux = figure.subplots(1, 2, width_ratios=(1, 1.35))
        draw_chart(self.chart, pen)
        paths = {name: color for name, _, color in _SEASONS}
        legend_above(self.chart, {"sun visible": VERMILION, "sun hidden": INK} | paths, columns=3)
        hour_axis(self.flux)
        self.flux.set(ylim=(0, 1200), ylabel="Irradiance on the collector (W/m²)")
        legend_above(self.flux, {"beam": BEAM, "diffuse": DIFFUSE, "shading loss": SHADE}, filled=True)

    def draw(
        self, pen: Pen, latitude: float, day: float, tilt: float, bearing: float, top: float, spread: float
    ) -> str:
        half = spread / 2
        outline = {-half - 0.01: 0, -half: top, half: top, half + 0.01: 0}
        skyline = {float(wrap(bearing + aside)): altitude for aside, altitude in outline.items()}
        declination, azimuth = sl.declination(day), sl.equator_azimuth(latitude)
        _draw_skyline(self.chart, pen, skyline, latitude)
        if sl.sunset_hour_angle(latitude, declination) == 0:
            pen.notice(self.flux, POLAR_NIGHT)
            return f"{POLAR_NIGHT}, so there is no shading loss."

        sun = (latitude, declination, sl.hour_angle(_TIMES))
        seen = sl.altitude_angle(*sun) > sl.skyline_altitude(skyline, sl.solar_azimuth(*sun))
        for part, color in ((seen, VERMILION), (~seen, INK)):
            x, y = np.where(part, on_chart(*sun), np.nan)
            pen.line(self.chart, x, y, color, 2.5)
        plane = sl.clear_sky_tilted(latitude, day, sun[2], tilt, azimuth)
        diffuse = plane.diffuse * sl.skyline_sky_factor(skyline, tilt, azimuth) / sl.diffuse_tilt_factor(tilt)
        unshaded, left = plane.beam + plane.diffuse, plane.beam * seen + diffuse
        for curve, color in ((unshaded, SHADE), (left, BEAM), (diffuse, DIFFUSE)):
            pen.fill(self.flux, _TIMES, 0, curve, color)
        pen.line(self.flux, _TIMES, left, INK, 1.2, keep=True)

        possible = sl.skyline_hours({0: 0}, latitude, day)
        hidden = possible - sl.skyline_hours(skyline, latitude, day)
        whole, lost = sl.integrate_flux(np.array([unshaded, np.maximum(unshaded - left, 0)]), _STEP_MINUTES)
        hours = f"The obstacle hides the sun for {hidden:.1f} of the {possible:.1f} hours of daylight."
        if whole < 50:
            return f"{hours} The sun is so low that the daily irradiation is negligible."
        energy = f"the daily beam and diffuse irradiation of {megajoules(whole)}"
        return f"{hours} It reduces {energy} by {100 * lost / whole:.0f} %."
