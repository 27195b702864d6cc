"""The diffuse share of global radiation, for a month, a day or an hour."""

from typing import NamedTuple

import numpy as np
from numpy.polynomial.polynomial import polyval

from .checks import Array, choose, equation, warn_outside


class Correlation(NamedTuple):
    """A polynomial in the clearness index K, lowest power first, and the range of K stated for it."""

    name: str
    coefficients: tuple[float, ...]
    low: float
    high: float


MONTHLY_DIFFUSE_MODELS = {
    "liu-jordan": Correlation("Liu-Jordan", (1.390, -4.027, 5.531, -3.108), 0.3, 0.7),
    "modi-sukhatme": Correlation("Modi-Sukhatme", (1.411, -1.696), 0.3, 0.7),
    "gupta": Correlation("Gupta", (1.354, -1.570), 0.3, 0.7),
    "page": Correlation("Page", (1.0, -1.13), 0, 1),  # no range is stated
    "erbs": Correlation("Erbs", (1.311, -3.022, 3.427, -1.821), 0.3, 0.8),
}
ERBS_SHORT_DAYS = (1.391, -3.560, 4.189, -2.137)  # for ωs ≤ 81.4°
DAILY_RANGE = (0.0, 0.8)
SPENCER_RANGE = (0.35, 0.75)


@equation
def monthly_diffuse_fraction(
    clearness_index: Array, model: str, sunset_hour_angle: Array | None = None
) -> Array:
    """Diffuse share f of a month's global radiation, held within 0 to 1.

        "liu-jordan"     1.390 − 4.027K + 5.531K² − 3.108K³   K from 0.3 to 0.7
        "modi-sukhatme"  1.411 − 1.696K                       K from 0.3 to 0.7
        "gupta"          1.354 − 1.570K                       K from 0.3 to 0.7
        "page"           1 − 1.13K
        "erbs"           1.391 − 3.560K + 4.189K² − 2.137K³   K from 0.3 to 0.8, ωs ≤ 81.4°
                         1.311 − 3.022K + 3.427K² − 1.821K³   K from 0.3 to 0.8, ωs > 81.4°

    Source: the first three as given in Sukhatme, Solar Energy, eqs. 3.18 to 3.20; Page (1961);
    Erbs, Klein and Duffie (1982).
    """
    correlation = choose("model", model, MONTHLY_DIFFUSE_MODELS)
    fraction = polyval(clearness_index, correlation.coefficients)
    if correlation.name == "Erbs":
        if sunset_hour_angle is None:
            raise ValueError("sunset_hour_angle is missing: the model 'erbs' needs it to tell the season")
        fraction = np.where(sunset_hour_angle <= 81.4, polyval(clearness_index, ERBS_SHORT_DAYS), fraction)
        fraction = np.where(np.isnan(sunset_hour_angle), np.nan, fraction)
    warn_outside(correlation.name, "clearness_index", clearness_index, correlation.low, correlation.high)
    return np.clip(fraction, 0, 1)


@equation
def daily_diffuse_fraction(clearness_index: Array) -> Array:
    """Diffuse share of one day's global radiation.

        0.99 for K ≤ 0.17, else 1.188 − 2.272K + 9.473K² − 21.856K³ + 14.648K⁴

    Stated up to K = 0.8. Beyond that the polynomial climbs again, so the value at 0.8 is kept.

    Source: Collares-Pereira and Rabl (1979), as given in Sukhatme, Solar Energy, eq. 3.24.
    """
    warn_outside("Collares-Pereira and Rabl", "clearness_index", clearness_index, *DAILY_RANGE)
    k = np.clip(clearness_index, *DAILY_RANGE)
    return np.where(k <= 0.17, 0.99, 1.188 - 2.272 * k + 9.473 * k**2 - 21.856 * k**3 + 14.648 * k**4)


@equation
def spencer_diffuse_fraction(clearness_index: Array, latitude: Array) -> Array:
    """Diffuse share of one hour's global radiation, held within 0 to 1.

        (0.940 + 0.0118 |φ|) − (1.185 + 0.0135 |φ|) k

    Stated for k from 0.35 to 0.75; outside that, the value at the nearer end is kept. Our copy of the book
    seems to read 0.945; two independent implementations have 0.940.

    Source: Spencer (1982), as given in Sukhatme, Solar Energy, eq. 3.25.
    """
    warn_outside("Spencer", "clearness_index", clearness_index, *SPENCER_RANGE)
    a, b = 0.940 + 0.0118 * abs(latitude), 1.185 + 0.0135 * abs(latitude)
    return np.clip(a - b * np.clip(clearness_index, *SPENCER_RANGE), 0, 1)


@equation
def orgill_hollands_diffuse_fraction(clearness_index: Array) -> Array:
    """Diffuse share of one hour's global radiation.

        1 − 0.249k up to k = 0.35;  1.557 − 1.84k up to 0.75;  0.177 above

    Source: Orgill and Hollands (1977), as given in Ismail, Sustainable Energy Technology 1, Solar Energy L3.
    """
    k = clearness_index
    return np.select([k <= 0.35, k <= 0.75, k > 0.75], [1 - 0.249 * k, 1.557 - 1.84 * k, 0.177], np.nan)
