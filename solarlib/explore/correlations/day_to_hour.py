"""The distribution of the monthly mean daily irradiation over the hours of the day."""

from dataclasses import replace

from matplotlib.figure import Figure

import solarlib as sl

from ...hourly import diffuse_within_global
from ..controls import CLEARNESS_INDEX, DAY, LATITUDE, SOLAR_TIME
from ..daytime import HOUR_ANGLES, POLAR_NIGHT, TIMES, megajoules
from ..explorer import Explorer
from ..pen import Pen
from ..style import BLUE, DAYLIGHT, DIFFUSE, GLOBAL, GREY, hour_axis, legend_above


class DayToHour(Explorer):
    """Monthly mean hourly global and diffuse irradiation, with Modi and Sukhatme's diffuse fraction."""

    title = "Hourly irradiation from daily irradiation"
    controls = (
        LATITUDE,
        DAY.at(105),
        replace(CLEARNESS_INDEX, low=0.31, high=0.7, value=0.64),
        SOLAR_TIME.at(9.5),
    )

    def background(self, figure: Figure, pen: Pen) -> None:
        self.ax = figure.subplots()
        hour_axis(self.ax)
        self.ax.set(ylim=(0, 5300), ylabel="Hourly irradiation (kJ/m²)")
        keys = {"extraterrestrial": GREY, "global": GLOBAL, "diffuse, Liu-Jordan": DIFFUSE}
        legend_above(self.ax, keys | {"diffuse, Satyamurty-Lahiri": BLUE})

    def draw(self, pen: Pen, latitude: float, day: float, clearness_index: float, solar_time: float) -> str:
        hours, now = (latitude, day, HOUR_ANGLES), TIMES.searchsorted(solar_time)
        total = clearness_index * sl.daily_extraterrestrial(latitude, day)
        if total == 0:
            pen.notice(self.ax, POLAR_NIGHT)
            return f"{POLAR_NIGHT}, so the irradiation is zero in every hour."
        fraction = sl.monthly_diffuse_fraction(clearness_index, "modi-sukhatme")
        hourly = total * sl.collares_pereira_ratio(*hours)
        liu_jordan = fraction * total * sl.liu_jordan_ratio(*hours)
        satyamurty = fraction * total * sl.satyamurty_lahiri_ratio(*hours, fraction)
        curves = {
            GREY: sl.hourly_extraterrestrial(*hours),
            GLOBAL: hourly,
            DIFFUSE: diffuse_within_global(liu_jordan, hourly),
            BLUE: diffuse_within_global(satyamurty, hourly),
        }
        pen.fill(self.ax, [solar_time - 0.5, solar_time + 0.5], 0, 5300, DAYLIGHT)
        for color, curve in curves.items():
            pen.line(self.ax, TIMES, curve, color, keep=color in (GLOBAL, BLUE))
            pen.dot(self.ax, solar_time, curve[now], color)
        words = (
            f"The daily global irradiation is {megajoules(total)}, of which {100 * fraction:.0f} % is diffuse. "
            f"In the hour centred on {sl.format_time(solar_time)}, "
            f"the global irradiation is {curves[GLOBAL][now]:.0f} kJ/m². "
            f"The diffuse irradiation is {curves[DIFFUSE][now]:.0f} kJ/m² by Liu and Jordan's correlation and "
            f"{curves[BLUE][now]:.0f} kJ/m² by Satyamurty and Lahiri's."
        )
        if max(liu_jordan[now], satyamurty[now]) > hourly[now]:
            words += " The correlations cross here, so the diffuse irradiation is limited to the global irradiation."
        return words
