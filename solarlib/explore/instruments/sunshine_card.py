"""A sunshine card burnt from a simulated day."""

import numpy as np
from matplotlib.figure import Figure

import solarlib as sl

from ..controls import DAY, LATITUDE, Slider
from ..daytime import POLAR_NIGHT, megajoules
from ..explorer import Explorer
from ..pen import Pen
from ..style import BEAM, DIFFUSE, GLOBAL, VERMILION, hour_axis, legend_above


class SunshineCard(Explorer):
    """Simulated records of the three fluxes, and the trace that the beam burns on the card."""

    title = "A sunshine card from a simulated day"
    controls = (
        LATITUDE,
        DAY.at(105),
        Slider("cloud_cover", "Cloud (0–1)", 0, 1, 0.05, 0.35, "cloud {:g}".format),
        Slider("threshold", "Burns at (W/m²)", 40, 400, 10, 120, "burning at {:g} W/m²".format),
    )

    def background(self, figure: Figure, pen: Pen) -> None:
        self.flux, self.card = figure.subplots(2, 1, height_ratios=(5, 1), sharex=True)
        self.flux.set(ylim=(0, 1250), ylabel="Simulated flux (W/m²)")
        keys = {
            "beam, square to the rays": BEAM,
            "global": GLOBAL,
            "diffuse": DIFFUSE,
            "card burns": VERMILION,
        }
        legend_above(self.flux, keys)
        hour_axis(self.card)
        self.card.set(ylim=(-1, 1), yticks=[], ylabel="Card", facecolor="#BBD4EA")
        self.card.vlines(range(25), -1, 1, color="white", linewidth=1)

    def draw(self, pen: Pen, latitude: float, day: float, cloud_cover: float, threshold: float) -> str:
        record = sl.simulate_day(latitude, day, cloud_cover)
        times, beam = record.solar_time, record.beam_normal
        pen.line(self.flux, times, beam, BEAM, 1.3)
        pen.line(self.flux, times, record.diffuse_horizontal, DIFFUSE, 1.5)
        pen.line(self.flux, times, record.global_horizontal, GLOBAL, 1.3, keep=True)
        pen.line(self.flux, [0, 24], threshold, VERMILION, 1)
        burn = np.where(beam >= threshold, 0.12 + beam / 3000, 0)  # a stronger beam chars a wider trace
        pen.fill(self.card, times, -burn, burn, "#3B2314", snap=False)

        possible = sl.day_length(latitude, sl.declination(day))
        if possible == 0:
            pen.notice(self.flux, POLAR_NIGHT)
            return f"{POLAR_NIGHT}, and the card stays blank."
        burnt = min(sl.sunshine_duration(beam, record.step_minutes, threshold), possible)
        total = sl.integrate_flux(record.global_horizontal, record.step_minutes)
        return (
            f"On this simulated day the card shows {burnt:.1f} h of sunshine out of a possible {possible:.1f} h, "
            f"a sunshine fraction of {burnt / possible:.2f}. The pyranometer's total is {megajoules(total)}."
        )
