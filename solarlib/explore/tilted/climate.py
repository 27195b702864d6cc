"""The invented climate that this chapter's explorers share."""

import numpy as np

import solarlib as sl

A, B = 0.25, 0.5  # round values, typical of the published tables


def steady_climate(
    latitude: float, day: np.ndarray, sunshine_fraction: float
) -> tuple[np.ndarray, np.ndarray]:
    """Daily global and diffuse radiation in kJ/m², with the same sunshine fraction all year."""
    clearness = sl.angstrom_page(1, sunshine_fraction, A, B)
    total = clearness * sl.daily_extraterrestrial(latitude, day)
    return total, total * sl.monthly_diffuse_fraction(clearness, "page")
