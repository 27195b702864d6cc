"""Shadows of a pole on the ground and of a rod on a wall."""

from typing import NamedTuple

import numpy as np

from .checks import Array, equation
from .trig import arctan2, cos, sin, tan, wrap


class Shadow(NamedTuple):
    """Length, in the unit of what casts it, and direction in degrees. Both are NaN if there is no shadow."""

    length: Array
    direction: Array


def _where_lit(dark: Array, length: Array, direction: Array) -> Shadow:
    mask = np.where(dark, np.nan, 1.0) + 0 * length + 0 * direction
    return Shadow(length * mask, direction * mask)


@equation
def pole_shadow(zenith: Array, solar_azimuth: Array, length: Array | float = 1) -> Shadow:
    """Shadow of an upright pole on level ground. Its direction is an azimuth: from south, east positive.

        shadow = L tan θz, pointing to γs + 180°

    Source: Sukhatme, Solar Energy, ch. 3, problem 10.
    """
    return _where_lit(np.asarray(zenith >= 90), length * tan(zenith), wrap(solar_azimuth + 180))


@equation
def wall_rod_shadow(
    zenith: Array, solar_azimuth: Array, surface_azimuth: Array | float = 0, length: Array | float = 1
) -> Shadow:
    """Shadow on a wall of a rod that stands square to it.

        sideways = −L tan(γs − γ),  down = L / (tan θz cos(γs − γ))

    The direction is measured from straight down, positive to your right as you look at the wall
    (to the east, on a south wall).

    Source: Sukhatme, Solar Energy, ch. 3, problem 11.
    """
    outward = sin(zenith) * cos(solar_azimuth - surface_azimuth)
    right, down = -sin(zenith) * sin(solar_azimuth - surface_azimuth), cos(zenith)
    reach = length * np.hypot(right, down) / np.maximum(outward, 1e-12)
    return _where_lit((zenith >= 90) | (outward < 1e-12), reach, arctan2(right, down))
