"""Sharing out an average day's radiation among its hours."""

import numpy as np

from .checks import Array, equation, ratio, warn_outside
from .daylight import sunset_hour_angle
from .extraterrestrial import daily_extraterrestrial, hourly_extraterrestrial
from .geometry import declination
from .sunshine import Coefficients
from .trig import cos, sin


@equation
def liu_jordan_ratio(latitude: Array, day: Array, hour_angle: Array) -> Array:
    """Share of an average day's diffuse radiation that falls in the hour centred on ω: 0 at night.

        Id / Hd = I0 / H0

    This is a rate per hour at ω, so it can pass 1 on a day shorter than an hour or two.

    Source: Liu and Jordan (1960), as given in Sukhatme, Solar Energy, eq. 3.22.
    """
    return ratio(hourly_extraterrestrial(latitude, day, hour_angle), daily_extraterrestrial(latitude, day))


@equation
def collares_pereira_coefficients(sunset_hour_angle: Array) -> Coefficients:
    """The a and b that sharpen the day's global radiation towards noon.

        a = 0.409 + 0.5016 sin(ωs − 60°),  b = 0.6609 − 0.4767 sin(ωs − 60°)

    Source: Collares-Pereira and Rabl (1979), as given in Sukhatme, Solar Energy, eq. 3.21.
    """
    season = sin(sunset_hour_angle - 60)
    return Coefficients(0.409 + 0.5016 * season, 0.6609 - 0.4767 * season)


@equation
def collares_pereira_ratio(latitude: Array, day: Array, hour_angle: Array) -> Array:
    """Share of an average day's global radiation that falls in the hour centred on ω: 0 at night.

        Ig / Hg = (I0 / H0) (a + b cos ω)

    The shares add up to 1 within 2 % on days of 8 to 16 hours, and less well towards the poles.

    Source: Collares-Pereira and Rabl (1979), as given in Sukhatme, Solar Energy, eq. 3.21.
    """
    a, b = collares_pereira_coefficients(sunset_hour_angle(latitude, declination(day)))
    return liu_jordan_ratio(latitude, day, hour_angle) * (a + b * cos(hour_angle))


@equation
def satyamurty_lahiri_coefficients(sunset_hour_angle: Array, diffuse_fraction: Array) -> Coefficients:
    """The a′ and b′ that flatten the day's diffuse radiation.

        a′ = 0.4922 + 0.27 / f for f from 0.1 to 0.7,  a′ = 0.76 + 0.113 / f up to 0.9
        b′ = 2 (1 − a′) (sin ωs − ωs cos ωs) / (ωs − 0.5 sin 2ωs), the lone ωs in radians

    The second branch of a′ is unverified. Outside f = 0.1 to 0.9, the value at the nearer end is kept.

    Source: Satyamurty and Lahiri, as given in Sukhatme, Solar Energy, eq. 3.23.
    """
    warn_outside("Satyamurty-Lahiri", "diffuse_fraction", diffuse_fraction, 0.1, 0.9)
    f, ws = np.clip(diffuse_fraction, 0.1, 0.9), sunset_hour_angle
    a = np.where(f <= 0.7, 0.4922 + 0.27 / f, 0.76 + 0.113 / f)
    b = 2 * (1 - a) * ratio(sin(ws) - np.radians(ws) * cos(ws), np.radians(ws) - 0.5 * sin(2 * ws))
    return Coefficients(*np.broadcast_arrays(a, b))  # type: ignore[arg-type]


@equation
def satyamurty_lahiri_ratio(latitude: Array, day: Array, hour_angle: Array, diffuse_fraction: Array) -> Array:
    """Share of an average day's diffuse radiation that falls in the hour centred on ω, never below 0.

        Id / Hd = (I0 / H0) (a′ + b′ cos ω)

    Stated for f from 0.1 to 0.9, and unverified above 0.7. It was fitted in India, and does not keep the
    day's total under the midnight sun.

    Source: Satyamurty and Lahiri, as given in Sukhatme, Solar Energy, eq. 3.23.
    """
    a, b = satyamurty_lahiri_coefficients(sunset_hour_angle(latitude, declination(day)), diffuse_fraction)
    return liu_jordan_ratio(latitude, day, hour_angle) * np.maximum(a + b * cos(hour_angle), 0)
