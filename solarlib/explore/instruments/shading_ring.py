"""The adjustment of the shading ring for the declination."""

import numpy as np
from matplotlib.figure import Figure

import solarlib as sl

from ...instruments import RING_RADIUS
from ...quantities.formatting import format_number
from ..controls import DAY, LATITUDE, Slider
from ..daytime import DAYS, POLAR_NIGHT
from ..explorer import Explorer
from ..pen import Pen, polar
from ..style import BEAM, BLUE, GREY, GROUND, INK, PALE, blank_axes, month_axis


class ShadingRing(Explorer):
    """The position of the ring on its arms, and the correction for the part of the sky that it hides."""

    title = "The shading ring"
    controls = (
        LATITUDE,
        DAY.at(140),
        Slider("width", "Ring width (mm)", 20, 100, 5, 50, "ring {:g} mm wide".format),
    )

    def background(self, figure: Figure, pen: Pen) -> None:
        self.side, self.year = figure.subplots(1, 2, width_ratios=(1.25, 1))
        blank_axes(self.side, (-720, 720), (-370, 680)).set_title("Side view at solar noon")
        pen.fill(self.side, [-720, 720], -370, 0, GROUND, alpha=0.5)
        pen.text(self.side, -700, -330, "south", GREY, ha="left")
        pen.text(self.side, 700, -330, "north", GREY, ha="right")
        month_axis(self.year, 1)
        self.year.set(ylim=(0.99, 1.17), ylabel="Correction factor, 1 / (1 − X)", title="During the year")

    def draw(self, pen: Pen, latitude: float, day: float, width: float) -> str:
        declination = sl.declination(day)
        slide, correction = (
            sl.ring_slide(declination),
            sl.ring_correction(latitude, sl.declination(DAYS), width),
        )
        axis, noon = np.array(polar(latitude)), np.array(polar(latitude + 90, RING_RADIUS))
        near, far = (slide - width / 2) * axis, (slide + width / 2) * axis
        x, y = np.transpose([near, far, far + noon, near + noon])
        pen.polygon(self.side, x, y, PALE, GREY)
        pen.path(self.side, [-350 * axis, 350 * axis], GREY, 4)
        pen.text(self.side, *polar(latitude, 350), "arms", GREY, offset=polar(latitude - 50, 18))
        pen.path(self.side, [near + noon, far + noon], INK, 5, solid_capstyle="butt")
        pen.dot(self.side, 0, 0, BLUE, 13)
        pen.text(self.side, 0, 0, "sensor", BLUE, offset=(0, -17), backed=True)
        pen.line(self.year, DAYS, correction, keep=True)
        pen.dot(self.year, day, correction[int(day) - 1], size=10)

        towards = "north" if slide >= 0 else "south"
        position = f"{abs(slide):.0f} mm {towards} of" if round(slide) else "at"
        words = (
            f"The declination is {format_number(declination)}°, "
            f"so the ring is set {position} its equinox position."
        )
        if sl.day_length(latitude, declination) == 0:
            pen.notice(self.side, POLAR_NIGHT, 0.9)
            return f"{POLAR_NIGHT}, so there is no beam radiation. {words}"
        sun = 90 + latitude - declination
        pen.path(self.side, [(0, 0), slide * axis + noon], INK, 1, linestyle=":")
        pen.path(self.side, [polar(sun, 620), 1.04 * (slide * axis + noon)], BEAM, 2.5)
        pen.sun(self.side, *polar(sun, 630))
        return (
            f"{words} It hides {100 * sl.ring_hidden_fraction(latitude, declination, width):.1f} % of the diffuse "
            f"radiation, so the correction factor is {correction[int(day) - 1]:.3f}."
        )
