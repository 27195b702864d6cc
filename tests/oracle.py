"""An independent method: vectors fixed to the earth, and brute-force sums. It never calls solarlib."""

import numpy as np

STEPS = 14_400
HOUR_ANGLES = 180 - (np.arange(STEPS) + 0.5) * 360 / STEPS  # every 6 s


def local_axes(latitude):
    """South, east and up, with z along the earth's axis and x through the observer's meridian."""
    up = np.array([np.cos(np.radians(latitude)), 0, np.sin(np.radians(latitude))])
    east = np.array([0.0, 1, 0])
    return np.cross(east, up), east, up


def sun(declination, hour_angle):
    d, w = np.broadcast_arrays(np.radians(declination), np.radians(hour_angle))
    return np.stack([np.cos(d) * np.cos(w), np.cos(d) * np.sin(w), np.sin(d)], -1)


def normal(latitude, tilt, azimuth):
    south, east, up = local_axes(latitude)
    b, g = np.radians([tilt, azimuth])
    return np.cos(b) * up + np.sin(b) * (np.cos(g) * south + np.sin(g) * east)


def lit_cosines(latitude, declination, tilt=0, azimuth=0):
    """cos θ at each of HOUR_ANGLES, and 0 where the plane has no sun."""
    rays = sun(declination, HOUR_ANGLES)
    return np.maximum(rays @ normal(latitude, tilt, azimuth), 0) * (rays @ local_axes(latitude)[2] > 0)


def random_planes(count, seed):
    """Rows of latitude, declination, hour angle, tilt and azimuth over their whole ranges."""
    high = np.array([90, 23.45, 180, 180, 180])
    return np.random.default_rng(seed).uniform(-high * [1, 1, 1, 0, 1], high, (count, 5))
