"""A million incidence angles against pvlib, ten million against one, and the cost of importing solarlib."""

import subprocess
import sys
from functools import partial

import numpy as np
import pvlib
from timing import fastest

import solarlib as sl


def with_pvlib(
    latitude: object, declination: object, hour_angle: np.ndarray, tilt: object, azimuth: np.ndarray
) -> object:
    angles = [np.radians(np.asarray(angle)) for angle in (latitude, -hour_angle, declination)]
    zenith = pvlib.solarposition.solar_zenith_analytical(*angles)
    bearing = pvlib.solarposition.solar_azimuth_analytical(angles[0], angles[1], angles[2], zenith)
    return pvlib.irradiance.aoi(tilt, 180 - azimuth, np.degrees(zenith), np.degrees(bearing))


def angles(count: int, one_plane: bool) -> list[np.ndarray]:
    ranges = ((-90, 90), (-23.45, 23.45), (-180, 180), (0, 90), (-180, 180))
    sizes = (1, count, count, 1, 1) if one_plane else (count,) * 5
    random = np.random.default_rng(1)
    return [random.uniform(low, high, size) for (low, high), size in zip(ranges, sizes, strict=True)]


if __name__ == "__main__":
    for one_plane, name in ((True, "one plane"), (False, "a million planes")):
        million = angles(10**6, one_plane)
        ours, theirs = (fastest(partial(function, *million)) for function in (sl.incidence_angle, with_pvlib))
        ten = fastest(partial(sl.incidence_angle, *angles(10**7, one_plane)), 3)
        print(f"{name}: {theirs / ours:.2f} × as fast as pvlib; ten million take {ten / ours:.1f} × as long")
    numpy, solarlib = (
        fastest(partial(subprocess.run, [sys.executable, "-c", f"import {name}"]))
        for name in ("numpy", "solarlib")
    )
    print(f"import solarlib: {solarlib / numpy:.2f} × import numpy")
