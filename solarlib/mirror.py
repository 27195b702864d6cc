"""A flat booster mirror at the foot of a collector that faces the equator, at solar noon."""

from typing import NamedTuple

import numpy as np

from .checks import Array, equation
from .trig import sin


class Boost(NamedTuple):
    """Beam that reaches the collector directly and by way of the mirror, as shares of the normal beam."""

    direct: Array
    reflected: Array


def noon_elevation(latitude: Array | float, declination: Array | float) -> Array:
    """The noon sun's angle above the horizon on the equator's side: above 90° once it passes overhead."""
    return 90 - np.where(np.less(latitude, 0), -1, 1) * (latitude - declination)


@equation
def booster_mirror_tilt(latitude: Array, declination: Array, tilt: Array) -> Array:
    """Tilt of a mirror, as long as the collector, whose top ray meets the collector's top, in degrees.

        ψ = (180° − β − 2φ + 2δ) / 3

    In the southern hemisphere φ and δ change sign. A negative result means that the noon sun is too low
    for a mirror above the ground.

    Source: Sukhatme, Solar Energy, ch. 3, problem 6.
    """
    return (2 * noon_elevation(latitude, declination) - tilt) / 3


@equation
def booster_beam(latitude: Array, declination: Array, tilt: Array, mirror_tilt: Array) -> Boost:
    """What a perfect mirror of the collector's length adds at any tilt, allowing for shading.

        direct = sin(α + β),  reflected = the smaller of sin(α − ψ) and sin(β + 2ψ − α)

    α is the noon sun's elevation. The first sine is the beam that the mirror catches, and the second is the
    most of it that fits on the collector. For collector tilts up to 90°, and a long row.

    Source: the law of reflection, in the layout of Sukhatme, Solar Energy, ch. 3, problem 6.
    """
    alpha = noon_elevation(latitude, declination)
    on_collector, on_mirror = sin(alpha + tilt), sin(alpha - mirror_tilt)
    direct = on_collector + np.minimum(on_mirror, 0)
    reflected = np.minimum(on_mirror, sin(tilt + 2 * mirror_tilt - alpha)) + np.minimum(on_collector, 0)
    return Boost(np.maximum(direct, 0) * (alpha > 0), np.maximum(reflected, 0) * (alpha > 0))
