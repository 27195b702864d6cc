"""The annual irradiation as a function of the tilt angle and the surface azimuth angle."""

from functools import lru_cache

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

import solarlib as sl

from ..controls import ALBEDO, DAY, LATITUDE, SUNSHINE_FRACTION, SURFACE_AZIMUTH, TILT
from ..daytime import DAYS, POLAR_NIGHT, megajoules
from ..explorer import Explorer
from ..pen import Pen, band_key
from ..style import BLUE, INK, VERMILION, legend_above, month_axis
from .climate import CLIMATE, INVENTED, InAClimate, daily_radiation, whose_climate

_LEVELS = (0, 40, 50, 60, 70, 80, 90, 95, 99, 100)
_TILTS, _AZIMUTHS = np.arange(0, 91, 3), np.arange(-180, 181, 10)


def map_axes(ax: Axes) -> None:
    """Axes of azimuth and tilt, with the key to `paint_map`."""
    ax.set(xlim=(-180, 180), ylim=(0, 90), yticks=range(0, 91, 15), xlabel="Azimuth", ylabel="Tilt (°)")
    ax.set_xticks(range(-180, 181, 90), ["north", "west", "south", "east", "north"])
    band_key(ax, _LEVELS, "cividis", "Annual irradiation (% of maximum)")


def paint_map(
    pen: Pen, ax: Axes, azimuths: np.ndarray, tilts: np.ndarray, totals: np.ndarray, best: tuple
) -> None:
    """Bands of totals[tilt, azimuth], and a star at the optimum (azimuth, tilt)."""
    pen.bands(ax, azimuths, tilts, 99.999 * totals / totals.max(), _LEVELS, "cividis")
    azimuth, tilt = best
    pen.dot(ax, [-180, 180] if abs(azimuth) == 180 else azimuth, tilt, INK, 17, marker="*", clip_on=False)


@lru_cache(maxsize=1)
def _survey(
    climate: str, latitude: float, sunshine_fraction: float, albedo: float
) -> tuple[np.ndarray, float, float]:
    """The map, and the optimum tilt with its annual irradiation."""
    site = (*daily_radiation(climate, latitude, np.array(sl.KLEIN_DAYS), sunshine_fraction), latitude)
    eastern = sl.period_tilted(*site, _TILTS[:, None], _AZIMUTHS[_AZIMUTHS >= 0], albedo)
    by_degree = sl.period_tilted(*site, TILT.stops, sl.equator_azimuth(latitude), albedo)
    totals = np.hstack([eastern[:, :0:-1], eastern])  # the model is symmetrical about noon
    return totals, TILT.stops[by_degree.argmax()], by_degree.max()


class OrientationMap(InAClimate, Explorer):
    """The annual irradiation on any fixed surface, compared with that at the optimum orientation."""

    title = "The optimum orientation"
    controls = (LATITUDE, DAY, TILT.at(20), SURFACE_AZIMUTH.at(60), SUNSHINE_FRACTION, ALBEDO, CLIMATE)

    def background(self, figure: Figure, pen: Pen) -> None:
        self.map, self.year = figure.subplots(1, 2, width_ratios=(1.35, 1), gridspec_kw={"wspace": 0.08})
        map_axes(self.map)
        self.map.set_title("★ optimum    ● your surface (drag it)")
        month_axis(self.year, 1)
        self.year.set(ylim=(0, 50), ylabel="Daily irradiation (MJ/m²)")
        legend_above(self.year, {"optimum": BLUE, "your surface": VERMILION})

    def draw(
        self, pen: Pen, latitude: float, day: float, tilt: float, surface_azimuth: float,
        sunshine_fraction: float, albedo: float, climate: str = INVENTED,
    ) -> str:  # fmt: skip
        totals, best_tilt, maximum = _survey(climate, latitude, sunshine_fraction, albedo)
        azimuth = sl.equator_azimuth(latitude)
        paint_map(pen, self.map, _AZIMUTHS, _TILTS, totals, (azimuth, best_tilt))
        pen.dot(self.map, surface_azimuth, tilt, size=11, keep=True, clip_on=False)
        pen.handle(self.map, "surface_azimuth", SURFACE_AZIMUTH.stops, tilt)
        pen.handle(self.map, "tilt", surface_azimuth, TILT.stops)

        horizontal, diffuse = daily_radiation(climate, latitude, DAYS, sunshine_fraction)
        planes = ([[best_tilt], [tilt]], [[azimuth], [surface_azimuth]])
        best, chosen = sl.daily_tilted(horizontal, diffuse, latitude, DAYS, *planes, albedo).total
        pen.line(self.year, DAYS, best / 1000, BLUE)
        pen.line(self.year, DAYS, chosen / 1000, VERMILION, keep=True)
        today = int(day) - 1
        pen.dot(self.year, day, chosen[today] / 1000)
        if horizontal[today] == 0:
            pen.notice(self.year, POLAR_NIGHT.replace(": ", ":\n"), 0.88)

        total = chosen[np.subtract(sl.KLEIN_DAYS, 1)] @ sl.DAYS_IN_MONTH
        that_day = (
            f"they receive {megajoules(best[today])} and {megajoules(chosen[today])}"
            if horizontal[today]
            else "it is polar night"
        )
        return (
            f"The optimum surface faces {sl.format_azimuth(azimuth)} at a tilt of {best_tilt:.0f}° and receives "
            f"{sl.convert(maximum, 'kJ', 'kWh'):.0f} kWh/m² a year. "
            f"Your surface receives {100 * total / maximum:.1f} % of that. "
            f"On {sl.format_date(day)} {that_day}. {whose_climate(climate, latitude)}"
        )
