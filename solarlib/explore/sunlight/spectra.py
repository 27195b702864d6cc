"""The axes that spectra are drawn on."""

import numpy as np
from matplotlib.axes import Axes


def spectrum_axes(ax: Axes, longest: float, top: float) -> None:
    """Label the axes, and mark the visible band along the bottom."""
    ax.set(
        xlim=(0.2, longest), ylim=(-0.04 * top, top), xlabel="Wavelength (µm)", ylabel="Flux (W/m² per µm)"
    )
    rainbow = np.linspace(0.08, 0.9, 60)[None]
    ax.imshow(rainbow, "nipy_spectral", vmin=0, vmax=1, extent=(0.4, 0.7, -0.04 * top, 0), aspect="auto")
