"""Radiation on a tilted plane under an evenly bright (isotropic) sky."""

from typing import NamedTuple

import numpy as np

from . import geometry
from .checks import Array, equation, ratio, refuse_above, warn
from .daylight import daily_cosine_integral
from .extraterrestrial import daily_extraterrestrial
from .instruments import global_from_parts
from .sunlight import extraterrestrial_normal
from .trig import cos
from .units import KJ_PER_WATT_HOUR

LOW_SUN_ZENITH = 89.0  # degrees: keeps the beam tilt factor below 1 / cos 89° = 57.3

# Lowest and highest reflectance, from Ismail. The course notes give 0.2 for dark soil and 0.9 for snow;
# Sukhatme suggests 0.2 for concrete or grass.
GROUND_ALBEDO = {
    "water": (0.1, 0.1),
    "dark soil": (0.1, 0.2),
    "dry bare ground": (0.2, 0.2),
    "vegetation": (0.2, 0.2),
    "concrete": (0.2, 0.2),
    "dry grassland": (0.3, 0.3),
    "pale soil": (0.3, 0.3),
    "desert sand": (0.4, 0.4),
    "snow": (0.5, 0.9),
}


class Tilted(NamedTuple):
    """Radiation on a plane by where it comes from, in the unit of the radiation that went in."""

    beam: Array
    diffuse: Array
    reflected: Array
    total: Array


@equation
def beam_tilt_factor(
    latitude: Array,
    declination: Array,
    hour_angle: Array,
    tilt: Array,
    surface_azimuth: Array | float = 0,
    max_zenith: Array | float = LOW_SUN_ZENITH,
) -> Array:
    """Beam on a plane over beam on the horizontal: 0 when the sun is down or behind the plane.

        rb = cos θ / cos θz

    The ratio has no bound at sunrise, so a sun beyond `max_zenith` is divided as if it stood there.
    With the default of 89°, rb is at most 57.3.

    Source: Sukhatme, Solar Energy, eq. 3.30, extended to any plane.
    """
    on_plane = np.maximum(geometry.cos_incidence(latitude, declination, hour_angle, tilt, surface_azimuth), 0)
    on_ground = geometry.cos_zenith(latitude, declination, hour_angle)
    return (on_ground > 0) * on_plane / np.maximum(on_ground, cos(max_zenith))


@equation
def diffuse_tilt_factor(tilt: Array) -> Array:
    """Share of an evenly bright sky that a plane sees.

        rd = (1 + cos β) / 2

    Source: Sukhatme, Solar Energy, eqs. 3.31 and 3.38.
    """
    return (1 + cos(tilt)) / 2


@equation
def reflected_tilt_factor(tilt: Array, albedo: Array | float = 0.2) -> Array:
    """Light from the ground on a plane, as a share of the global radiation on the horizontal.

        rr = ρ (1 − cos β) / 2

    Source: Sukhatme, Solar Energy, eqs. 3.32 and 3.39.
    """
    return albedo * (1 - cos(tilt)) / 2


@equation
def daily_beam_tilt_factor(
    latitude: Array, declination: Array, tilt: Array, surface_azimuth: Array | float = 0
) -> Array:
    """A day's beam on a plane over its beam on the horizontal: 0 in polar night.

        Rb = ∫ cos θ dω / ∫ cos θz dω, each over its own hours of sun

    It weighs the hours as if there were no air, which flatters planes that face a low sun.

    Source: Liu and Jordan (1961), as given in Sukhatme, Solar Energy, eq. 3.37, extended to any plane.
    """
    on_plane = daily_cosine_integral(latitude, declination, tilt, surface_azimuth)
    return ratio(on_plane, daily_cosine_integral(latitude, declination))


def _add_sky_and_ground(
    beam: Array, global_horizontal: Array, diffuse_horizontal: Array, tilt: Array, albedo: Array | float
) -> Tilted:
    diffuse = diffuse_horizontal * diffuse_tilt_factor(tilt)
    reflected = global_horizontal * reflected_tilt_factor(tilt, albedo)
    parts = np.broadcast_arrays(beam, diffuse, reflected, beam + diffuse + reflected)
    return Tilted(*map(np.array, parts))


def _beam_horizontal(global_horizontal: Array, diffuse_horizontal: Array) -> Array:
    refuse_above("diffuse_horizontal", diffuse_horizontal, "global_horizontal", global_horizontal)
    return np.maximum(global_horizontal - diffuse_horizontal, 0)


@equation
def tilted_from_beam(
    beam_normal: Array,
    diffuse_horizontal: Array,
    zenith: Array,
    incidence: Array,
    tilt: Array,
    albedo: Array | float = 0.2,
) -> Tilted:
    """Flux on a plane when the beam square to the rays is known, as under a clear sky, W/m².

        IT = Ibn cos θ + Id rd + (Ibn cos θz + Id) rr

    Source: the course notes on terrestrial solar radiation, eqs. 3.10 to 3.13.
    """
    beam = beam_normal * np.maximum(cos(incidence), 0) * np.heaviside(90 - zenith, 0)
    global_horizontal = global_from_parts(beam_normal, diffuse_horizontal, zenith)
    return _add_sky_and_ground(beam, global_horizontal, diffuse_horizontal, tilt, albedo)


@equation
def tilted_flux(
    global_horizontal: Array,
    diffuse_horizontal: Array,
    latitude: Array,
    day: Array,
    hour_angle: Array,
    tilt: Array,
    surface_azimuth: Array | float = 0,
    albedo: Array | float = 0.2,
) -> Tilted:
    """Flux on a plane from the global and diffuse flux on the horizontal, W/m².

        IT = (Ig − Id) rb + Id rd + Ig rr

    Near sunrise a small error in Ig − Id is greatly magnified. So rb is bounded as `beam_tilt_factor`
    describes, and the beam is never more than the plane would get above the air.

    Source: Sukhatme, Solar Energy, eq. 3.33.
    """
    angles = (latitude, geometry.declination(day), hour_angle, tilt, surface_azimuth)
    beam = _beam_horizontal(global_horizontal, diffuse_horizontal) * beam_tilt_factor(*angles)
    above_air = extraterrestrial_normal(day) * np.maximum(geometry.cos_incidence(*angles), 0)
    return _add_sky_and_ground(
        np.minimum(beam, above_air), global_horizontal, diffuse_horizontal, tilt, albedo
    )


@equation
def hourly_tilted(
    global_horizontal: Array,
    diffuse_horizontal: Array,
    latitude: Array,
    day: Array,
    hour_angle: Array,
    tilt: Array,
    surface_azimuth: Array | float = 0,
    albedo: Array | float = 0.2,
) -> Tilted:
    """Irradiation on a plane in the hour centred on ω, kJ/m².

        IT = (Ig − Id) rb + Id rd + Ig rr

    This is `tilted_flux` for the hour's mean flux, with the same bounds near sunrise.

    Source: Sukhatme, Solar Energy, eqs. 3.33 to 3.35.
    """
    means = (global_horizontal / KJ_PER_WATT_HOUR, diffuse_horizontal / KJ_PER_WATT_HOUR)
    flux = tilted_flux(*means, latitude, day, hour_angle, tilt, surface_azimuth, albedo)
    return Tilted(*(KJ_PER_WATT_HOUR * part for part in flux))


@equation
def daily_tilted(
    global_horizontal: Array,
    diffuse_horizontal: Array,
    latitude: Array,
    day: Array,
    tilt: Array,
    surface_azimuth: Array | float = 0,
    albedo: Array | float = 0.2,
) -> Tilted:
    """A day's irradiation on a plane, kJ/m². On Klein's day, with monthly means, it gives the month's mean.

        HT = (Hg − Hd) Rb + Hd rd + Hg rr

    A beam larger than the extraterrestrial gives a warning, as it usually means a wrong unit or date.

    Source: Liu and Jordan (1961), as given in Sukhatme, Solar Energy, eqs. 3.36 and 3.40.
    """
    beam = _beam_horizontal(global_horizontal, diffuse_horizontal)
    if np.any(beam > daily_extraterrestrial(latitude, day) + 1e-6):
        warn("the day's beam should lie from 0 to the extraterrestrial, and is above it: check unit and date")
    rb = daily_beam_tilt_factor(latitude, geometry.declination(day), tilt, surface_azimuth)
    return _add_sky_and_ground(beam * rb, global_horizontal, diffuse_horizontal, tilt, albedo)
