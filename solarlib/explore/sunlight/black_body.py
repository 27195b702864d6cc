"""Planck's law compared with the measured solar spectrum."""

import numpy as np
from matplotlib.figure import Figure

import solarlib as sl

from ..controls import DAY, Slider
from ..explorer import Explorer
from ..pen import Pen
from ..style import DAYLIGHT, GREY, VERMILION, legend_above
from .spectra import spectrum_axes

_WAVELENGTHS = np.linspace(0.2, 4, 381)


class BlackBody(Explorer):
    """The spectra of the sun and of black body of the sun's size, with the irradiance in any band."""

    title = "The sun as a black body"
    controls = (
        Slider("temperature", "Temperature (K)", 3000, 6200, 20, 5780, "{:g} K".format),
        DAY.at(91),
        Slider("band_start", "Band from (µm)", 0.28, 4, 0.02, 0.4, "band start {:g} µm".format),
        Slider("band_end", "Band to (µm)", 0.28, 4, 0.02, 0.7, "band end {:g} µm".format),
    )

    def background(self, figure: Figure, pen: Pen) -> None:
        self.ax = figure.subplots()
        spectrum_axes(self.ax, 4, 2700)
        legend_above(
            self.ax, {"extraterrestrial (ASTM G173)": GREY, "black body of the sun's size": VERMILION}
        )

    def draw(self, pen: Pen, temperature: float, day: float, band_start: float, band_end: float) -> str:
        wavelength, measured, _ = sl.reference_spectra()
        correction, (low, high) = sl.distance_factor(day), sorted((band_start, band_end))
        measured = measured * correction
        inside = (wavelength >= low) & (wavelength <= high)
        pen.fill(self.ax, wavelength[inside][::2], 0, measured[inside][::2], DAYLIGHT)
        pen.line(self.ax, wavelength[::2], measured[::2], GREY, 1)
        black = sl.blackbody_spectrum(_WAVELENGTHS, temperature) * correction
        pen.line(self.ax, _WAVELENGTHS, black, VERMILION, keep=True)

        band, sun = sl.band_flux(wavelength, measured, low, high), sl.extraterrestrial_normal(day)
        total = sun * sl.blackbody_flux(temperature) / sl.blackbody_flux(sl.sun_temperature())
        return (
            f"A black body at {temperature:g} K has its peak at {sl.peak_wavelength(temperature):.2f} µm, and would "
            f"give an irradiance of {total:.0f} W/m² on {sl.format_date(day)}. The sun gives {sun:.0f} W/m², of "
            f"which {band:.0f} W/m² ({100 * band / sun:.1f} %) lies between {low:g} and {high:g} µm."
        )
