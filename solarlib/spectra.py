"""The ASTM G173 reference spectra."""

from functools import cache
from typing import NamedTuple

import numpy as np


class Spectra(NamedTuple):
    """Wavelength in µm, and flux in W/m² per µm above the air and in the beam at air mass 1.5."""

    wavelength: np.ndarray
    above_air: np.ndarray
    beam: np.ndarray


@cache
def reference_spectra() -> Spectra:
    """ASTM G173 from 0.28 to 4 µm, as pvlib ships it, in the workbook's units."""
    from pvlib.spectrum import get_reference_spectra  # slow to import, and `import solarlib` must stay light

    table = get_reference_spectra()
    columns = (table[name].to_numpy() * 1000 for name in ("extraterrestrial", "direct"))
    return Spectra(table.index.to_numpy() / 1000, *columns)
