"""Where the sun is, and at what angle its beam meets a plane."""

from typing import NamedTuple

import numpy as np

from .checks import Array, equation, in_blocks
from .trig import arccos, arctan2, cos, sin, sin_and_cos, wrap

AXIAL_TILT = 23.45  # degrees


class Direction(NamedTuple):
    """A unit vector, by its components towards the south, the east and the zenith."""

    south: Array
    east: Array
    up: Array


class IncidenceTerms(NamedTuple):
    """P, Q and R in cos θ = P + Q cos ω + R sin ω."""

    constant: Array
    cosine: Array
    sine: Array


@equation
def declination(day: Array, amplitude: float = AXIAL_TILT) -> Array:
    """Latitude at which the noon sun is overhead, in degrees.

        δ = 23.45 sin(360 (284 + n) / 365)

    Off by about 1° in autumn. Lesson 32 takes an `amplitude` of 23.47.

    Source: Cooper (1969), as given in Sukhatme, Solar Energy, eq. 3.2.
    """
    return amplitude * sin(360 * (284 + day) / 365)


@equation
def cos_zenith(latitude: Array, declination: Array, hour_angle: Array) -> Array:
    """Cosine of the zenith angle: negative at night.

        cos θz = sin φ sin δ + cos φ cos δ cos ω

    Source: Sukhatme, Solar Energy, eq. 3.5.
    """
    return sin(latitude) * sin(declination) + cos(latitude) * cos(declination) * cos(hour_angle)


@equation
def zenith_angle(latitude: Array, declination: Array, hour_angle: Array) -> Array:
    """The sun's angle from straight overhead, in degrees: above 90 at night.

        θz = arccos(sin φ sin δ + cos φ cos δ cos ω)

    Source: Sukhatme, Solar Energy, eq. 3.5.
    """
    return arccos(cos_zenith(latitude, declination, hour_angle))


@equation
def altitude_angle(latitude: Array, declination: Array, hour_angle: Array) -> Array:
    """The sun's height above the horizon, in degrees: negative at night.

        α = 90° − θz

    Source: Sukhatme, Solar Energy, §3.5; Cooling and Heating Load Calculations, eq. 32.6.
    """
    return 90 - zenith_angle(latitude, declination, hour_angle)


@equation
def sun_direction(latitude: Array, declination: Array, hour_angle: Array) -> Direction:
    """Unit vector towards the sun: south, east, up.

        (sin φ cos δ cos ω − cos φ sin δ,  cos δ sin ω,  cos θz)

    Source: the components behind Sukhatme, Solar Energy, eqs. 3.5 and 3.9.
    """
    south = sin(latitude) * cos(declination) * cos(hour_angle) - cos(latitude) * sin(declination)
    east = cos(declination) * sin(hour_angle)
    return Direction(*np.broadcast_arrays(south, east, cos_zenith(latitude, declination, hour_angle)))


@equation
def plane_normal(tilt: Array, surface_azimuth: Array | float = 0) -> Direction:
    """Unit vector square to a plane: south, east, up.

        (sin β cos γ,  sin β sin γ,  cos β)

    Source: the components behind Sukhatme, Solar Energy, eq. 3.8.
    """
    sin_tilt, cos_tilt = sin_and_cos(tilt)
    sin_azimuth, cos_azimuth = sin_and_cos(surface_azimuth)
    return Direction(*np.broadcast_arrays(sin_tilt * cos_azimuth, sin_tilt * sin_azimuth, cos_tilt))


@equation
def solar_azimuth(latitude: Array, declination: Array, hour_angle: Array) -> Array:
    """The sun's bearing in degrees from south, east positive, right in every quadrant.

        γs = atan2(cos δ sin ω,  sin φ cos δ cos ω − cos φ sin δ)

    This equals the book's arccosine with the sign of ω, and holds at the poles too, where "south" is the
    noon meridian. A sun exactly overhead has no bearing; the result is then 0.

    Source: Sukhatme, Solar Energy, eq. 3.9.
    """
    sun = sun_direction(latitude, declination, hour_angle)
    return np.where(np.hypot(sun.east, sun.south) < 1e-14, 0.0, wrap(arctan2(sun.east, sun.south)))


@equation
def wall_solar_azimuth(solar_azimuth: Array, surface_azimuth: Array) -> Array:
    """Degrees from the way a wall faces round to the sun. Beyond ±90, the wall is in its own shade.

        γs − γ

    Source: Cooling and Heating Load Calculations, eq. 32.12, in Sukhatme's signs.
    """
    return wrap(solar_azimuth - surface_azimuth)


@equation
def incidence_terms(
    latitude: Array, declination: Array, tilt: Array, surface_azimuth: Array | float = 0
) -> IncidenceTerms:
    """The three parts of cos θ that stay fixed through a day.

        cos θ = P + Q cos ω + R sin ω

    Source: Sukhatme, Solar Energy, eq. 3.3, gathered by hour angle.
    """
    sin_lat, cos_lat = sin_and_cos(latitude)
    sin_dec, cos_dec = sin_and_cos(declination)
    normal = plane_normal(tilt, surface_azimuth)
    return IncidenceTerms(
        sin_dec * (sin_lat * normal.up - cos_lat * normal.south),
        cos_dec * (cos_lat * normal.up + sin_lat * normal.south),
        cos_dec * normal.east,
    )


@equation
def cos_incidence(
    latitude: Array, declination: Array, hour_angle: Array, tilt: Array, surface_azimuth: Array | float = 0
) -> Array:
    """Cosine of the angle of incidence on any plane: negative when the sun is behind it.

        cos θ = sin δ (sin φ cos β − cos φ sin β cos γ)
                + cos δ (cos φ cos β + sin φ sin β cos γ) cos ω + cos δ sin β sin γ sin ω

    Source: Sukhatme, Solar Energy, eq. 3.3; eqs. 3.4 to 3.7 are its special cases.
    """
    terms = incidence_terms(latitude, declination, tilt, surface_azimuth)
    sin_hour, cos_hour = sin_and_cos(hour_angle)
    return terms.constant + terms.cosine * cos_hour + terms.sine * sin_hour


@equation
@in_blocks
def incidence_angle(
    latitude: Array, declination: Array, hour_angle: Array, tilt: Array, surface_azimuth: Array | float = 0
) -> Array:
    """Angle between the beam and a plane's normal, in degrees: above 90 when the sun is behind the plane.

        θ = arccos(P + Q cos ω + R sin ω)

    See `cos_incidence` for the terms. This is geometry alone: it does not ask whether the sun is up.

    Source: Sukhatme, Solar Energy, eq. 3.3.
    """
    return arccos(cos_incidence(latitude, declination, hour_angle, tilt, surface_azimuth))


@equation
def incidence_from_position(
    zenith: Array, solar_azimuth: Array, tilt: Array, surface_azimuth: Array | float = 0
) -> Array:
    """The angle of incidence by the second route, from the sun's place in the sky, in degrees.

        cos θ = cos θz cos β + sin θz sin β cos(γs − γ)

    Source: Braun and Mitchell (1983), as given in Sukhatme, Solar Energy, eq. 3.8.
    """
    return arccos(cos(zenith) * cos(tilt) + sin(zenith) * sin(tilt) * cos(solar_azimuth - surface_azimuth))
