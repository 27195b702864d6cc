"""The air mass during a day, and its effect on the spectrum of the beam radiation."""

import numpy as np
from matplotlib.figure import Figure

import solarlib as sl

from ..controls import DAY, LATITUDE, SOLAR_TIME
from ..daytime import daylight_hour_angles, why_no_sun
from ..explorer import Explorer
from ..pen import Pen
from ..style import BEAM, BLUE, GREY, VERMILION, hour_axis, legend_above
from .spectra import spectrum_axes


class AirMass(Explorer):
    """Air mass by two formulas, and the reference beam spectrum scaled to it by Beer's law.

    The scaling is approximate: it exaggerates the change in the strong absorption bands of water vapour.
    """

    title = "Air mass"
    controls = (LATITUDE, DAY.at(81), SOLAR_TIME.at(8))

    def background(self, figure: Figure, pen: Pen) -> None:
        self.day, self.spectrum = figure.subplots(1, 2, width_ratios=(1, 1.4))
        hour_axis(self.day)
        self.day.set(yscale="log", ylim=(0.9, 60), ylabel="Air mass")
        self.day.set_yticks([1, 2, 5, 10, 20, 50], ["1", "2", "5", "10", "20", "50"])
        legend_above(self.day, {"1 / cos θz": VERMILION, "Kasten-Young": BLUE})
        wavelength, extraterrestrial, _ = sl.reference_spectra()
        self.spectrum.plot(wavelength, extraterrestrial, color=GREY, linewidth=1, label="extraterrestrial")
        spectrum_axes(self.spectrum, 2.5, 2200)
        legend_above(self.spectrum, {"beam at the ground (approximate)": BEAM})

    def draw(self, pen: Pen, latitude: float, day: float, solar_time: float) -> str:
        declination = sl.declination(day)
        hour_angles = daylight_hour_angles(latitude, declination, 301)
        zeniths = np.minimum(sl.zenith_angle(latitude, declination, hour_angles), 89.99)
        times = sl.solar_time_at(hour_angles)
        pen.line(self.day, times, sl.air_mass(zeniths), VERMILION, 1.5)
        pen.line(self.day, times, sl.air_mass_kasten_young(zeniths), BLUE, keep=True)

        zenith = sl.zenith_angle(latitude, declination, sl.hour_angle(solar_time))
        if zenith > 89.99:
            pen.notice(self.spectrum, why_no_sun(latitude, declination))
            if not times.size:
                pen.notice(self.day, "The sun does not rise")
            return f"{why_no_sun(latitude, declination)}, so there is no beam radiation."
        mass = sl.air_mass_kasten_young(zenith)
        wavelength, extraterrestrial, standard = sl.reference_spectra()
        beam = extraterrestrial * np.minimum(standard / extraterrestrial, 1) ** (mass / 1.5)
        pen.dot(self.day, solar_time, mass, BLUE, 10)
        pen.line(self.spectrum, wavelength[::3], beam[::3], BEAM, 1.3, keep=True)
        blue, red = (
            sl.band_flux(wavelength, beam, *band) / sl.band_flux(wavelength, extraterrestrial, *band)
            for band in ((0.4, 0.5), (0.6, 0.7))
        )
        return (
            f"The zenith angle is {zenith:.1f}°. The air mass is {mass:.2f} by Kasten and Young's formula and "
            f"{sl.air_mass(zenith):.2f} by 1 / cos θz. The atmosphere transmits about {100 * blue:.0f} % of the blue "
            f"light and {100 * red:.0f} % of the red light as beam radiation."
        )
