"""A comparison of the correlations for the diffuse fraction."""

from collections.abc import Callable
from functools import partial
from itertools import cycle
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

import solarlib as sl

from ...diffuse import DAILY_RANGE, SPENCER_RANGE, diffuse_models
from ...quantities.notices import range_warnings
from ..controls import CLEARNESS_INDEX, DAY, LATITUDE
from ..daytime import POLAR_NIGHT
from ..explorer import Explorer
from ..pen import Pen
from ..style import INK, SERIES, legend_above

_CLEARNESS = np.arange(101) / 100


class _Curve(NamedTuple):
    ax: Axes
    name: str
    fraction: Callable[..., np.ndarray]
    low: float
    high: float
    color: str


class DiffuseCorrelations(Explorer):
    """Diffuse fraction against clearness index. Each curve is dotted outside its range of validity."""

    title = "Correlations for the diffuse fraction"
    controls = (LATITUDE, DAY.at(105), CLEARNESS_INDEX)

    def _curves(self, latitude: float, sunset: float) -> list[_Curve]:
        known = {"latitude": latitude, "sunset_hour_angle": sunset}
        models = [
            m for m in diffuse_models("month").values() if {*m.arguments} <= {"clearness_index", *known}
        ]
        monthly = [
            _Curve(self.month, model.name, partial(model.fraction, **known), *model.valid_range, color)
            for model, color in zip(models, cycle(SERIES))
        ]
        spencer = partial(sl.spencer_diffuse_fraction, latitude=latitude)
        return [
            *monthly,
            _Curve(self.short, "Collares-Pereira (day)", sl.daily_diffuse_fraction, *DAILY_RANGE, SERIES[0]),
            _Curve(self.short, "Spencer (hour)", spencer, *SPENCER_RANGE, SERIES[1]),
            _Curve(
                self.short, "Orgill-Hollands (hour)", sl.orgill_hollands_diffuse_fraction, 0, 1, SERIES[2]
            ),
            _Curve(self.short, "Erbs (hour)", sl.erbs_hourly_diffuse_fraction, 0, 1, SERIES[4]),
        ]

    def background(self, figure: Figure, pen: Pen) -> None:
        self.month, self.short = figure.subplots(1, 2, sharey=True)
        self.short.tick_params(labelleft=True)  # on a phone, the two graphs are shown separately
        self.month.set(ylim=(0, 1.03), ylabel="Diffuse fraction f", xlabel="Monthly clearness index")
        self.short.set(xlabel="Daily or hourly clearness index")
        for ax, columns in ((self.month, 3), (self.short, 2)):
            ax.set_xlim(0, 1)
            keys = {curve.name: curve.color for curve in self._curves(0, 90) if curve.ax is ax}
            legend_above(ax, keys, columns=columns)

    def draw(self, pen: Pen, latitude: float, day: float, clearness_index: float) -> str:
        sunset, values = sl.sunset_hour_angle(latitude, sl.declination(day)), []
        for curve in self._curves(latitude, sunset):
            with range_warnings():  # the dotted lines replace the warnings
                fraction = curve.fraction(clearness_index=_CLEARNESS)
            stated = (curve.low <= _CLEARNESS) & (curve.high >= _CLEARNESS)
            pen.line(curve.ax, _CLEARNESS, fraction, curve.color, 1, linestyle=":")
            follows_sliders = curve.name in ("Erbs", "Spencer (hour)")
            pen.line(curve.ax, _CLEARNESS[stated], fraction[stated], curve.color, 2.2, keep=follows_sliders)
            here = round(clearness_index * 100)
            pen.dot(curve.ax, clearness_index, fraction[here], curve.color)
            values.append(f"{curve.name} {fraction[here]:.2f}{'' if stated[here] else '*'}")
        for ax in (self.month, self.short):
            pen.line(ax, clearness_index, [0, 1.03], INK, 0.8)
        pen.text(self.short, 0.02, 0.06, "dotted: outside the valid range", size=9, ha="left", backed=True)
        if sunset == 0:
            pen.notice(self.month, POLAR_NIGHT, 0.92)
        words = f"At this clearness index, the diffuse fractions are: {', '.join(values)}."
        words += " An asterisk marks a value outside the range of validity." * ("*" in words)
        return words + f" {POLAR_NIGHT}." * (sunset == 0)
