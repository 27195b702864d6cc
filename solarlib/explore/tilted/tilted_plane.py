"""Beam, diffuse and reflected radiation on a tilted surface."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

import solarlib as sl

from ...tilted import Tilted
from ..controls import ALBEDO, DAY, LATITUDE, SUNSHINE_FRACTION, SURFACE_AZIMUTH, TILT
from ..daytime import DAYS, HOUR_ANGLES, POLAR_NIGHT, TIMES, megajoules
from ..explorer import Explorer
from ..pen import Pen
from ..style import BEAM, DIFFUSE, GLOBAL, REFLECTED, hour_axis, legend_above, month_axis
from .climate import CLIMATE, INVENTED, InAClimate, daily_radiation, whose_climate

_HORIZONTAL = "#882255"


def _stack(pen: Pen, ax: Axes, x: np.ndarray, parts: Tilted, hg: np.ndarray, scale: float = 1) -> None:
    below = 0 * x
    for part, color in ((parts.reflected, REFLECTED), (parts.diffuse, DIFFUSE), (parts.beam, BEAM)):
        pen.fill(ax, x, below, below + part * scale, color)
        below = below + part * scale
    pen.line(ax, x, below, GLOBAL, 1.5, keep=True)
    pen.line(ax, x, hg * scale, _HORIZONTAL, 2.5)


class TiltedPlane(InAClimate, Explorer):
    """The three components over an average day and a year, compared with a horizontal surface.

    Every hour has the daily clearness index, as eq. 3.36 assumes, so the two panels give the same daily total.
    """

    title = "Radiation on a tilted surface"
    controls = (LATITUDE, DAY.at(344), TILT, SURFACE_AZIMUTH, SUNSHINE_FRACTION, ALBEDO, CLIMATE)

    def background(self, figure: Figure, pen: Pen) -> None:
        self.today, self.year = figure.subplots(1, 2)
        hour_axis(self.today)
        self.today.set(ylim=(0, 1300), ylabel="Irradiance, average day (W/m²)")
        legend_above(self.today, {"beam": BEAM, "diffuse": DIFFUSE, "reflected": REFLECTED}, filled=True)
        month_axis(self.year, 1)
        self.year.set(ylim=(0, 50), ylabel="Daily irradiation (MJ/m²)")
        legend_above(self.year, {"tilted surface": GLOBAL, "horizontal surface": _HORIZONTAL})

    def draw(
        self, pen: Pen, latitude: float, day: float, tilt: float, surface_azimuth: float,
        sunshine_fraction: float, albedo: float, climate: str = INVENTED,
    ) -> str:  # fmt: skip
        plane, today = (tilt, surface_azimuth, albedo), int(day) - 1
        hg, diffuse = daily_radiation(climate, latitude, DAYS, sunshine_fraction)
        year = sl.daily_tilted(hg, diffuse, latitude, DAYS, *plane)
        ratio = sl.convert(sl.liu_jordan_ratio(latitude, day, HOUR_ANGLES), "kJ/m²/h", "W/m²")
        parts = sl.tilted_flux(hg[today] * ratio, diffuse[today] * ratio, latitude, day, HOUR_ANGLES, *plane)
        _stack(pen, self.today, TIMES, parts, hg[today] * ratio)
        _stack(pen, self.year, DAYS, year, hg, 0.001)
        pen.line(self.year, day, [0, 50], GLOBAL, 0.8)

        yearly = f"The annual irradiation is {100 * year.total.sum() / hg.sum():.0f} % of that on a horizontal surface."
        yearly += f" {whose_climate(climate, latitude)}"
        if hg[today] == 0:
            pen.notice(self.today, POLAR_NIGHT)
            return f"{POLAR_NIGHT} on the surface today. {yearly}"
        beam, sky, ground, total = (part[today] for part in year)
        return (
            f"On {sl.format_date(day)} the tilted surface receives {megajoules(total)} (beam {beam / 1000:.1f}, "
            f"diffuse {sky / 1000:.1f}, reflected {ground / 1000:.1f}), and a horizontal surface receives "
            f"{megajoules(hg[today])}. {yearly}"
        )
