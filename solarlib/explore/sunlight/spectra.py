"""The ASTM G173 reference spectra, and the axes that they are drawn on."""

from functools import cache
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes


class Spectra(NamedTuple):
    """Wavelength in µm, and flux in W/m² per µm above the air and in the beam at air mass 1.5."""

    wavelength: np.ndarray
    above_air: np.ndarray
    beam: np.ndarray


@cache
def reference_spectra() -> Spectra:
    """ASTM G173 from 0.28 to 4 µm, as pvlib ships it, in the workbook's units."""
    from pvlib.spectrum import get_reference_spectra  # slow to import, and only this chapter needs it

    table = get_reference_spectra()
    columns = (table[name].to_numpy() * 1000 for name in ("extraterrestrial", "direct"))
    return Spectra(table.index.to_numpy() / 1000, *columns)


def spectrum_axes(ax: Axes, longest: float, top: float) -> None:
    """Label the axes, and mark the visible band along the bottom."""
    ax.set(
        xlim=(0.2, longest), ylim=(-0.04 * top, top), xlabel="Wavelength (µm)", ylabel="Flux (W/m² per µm)"
    )
    rainbow = np.linspace(0.08, 0.9, 60)[None]
    ax.imshow(rainbow, "nipy_spectral", vmin=0, vmax=1, extent=(0.4, 0.7, -0.04 * top, 0), aspect="auto")
