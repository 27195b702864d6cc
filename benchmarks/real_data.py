"""Loading one year and ten of one-minute data, and the orientation map against a loop over pvlib."""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
from timing import fastest

import solarlib as sl
from solarlib import data
from solarlib.data.orientation import sky_year, yearly_totals

# In a process of its own, so that its peak memory is the load's alone. The peak is read from Linux's /proc.
LOAD = """
import re, sys, time
from solarlib import data
peak = lambda: int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status", encoding="ascii").read())[1]) / 1000
before, start = peak(), time.perf_counter()
data.load(sys.argv[1], 28.6, 77.2, utc_offset=5.5, progress=False).monthly()
print(time.perf_counter() - start, peak() - before)
"""


def load_cost(years: int) -> tuple[float, float]:
    """Seconds and megabytes to load a simulated record."""
    times = pd.date_range("2010-01-01", periods=years * 525_600, freq="min")
    solar = sl.solar_time(times.hour + times.minute / 60, times.day_of_year, 77.2, 5.5)
    flux = 0.6 * sl.extraterrestrial_flux(28.6, times.day_of_year, sl.hour_angle(solar))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "minutes.csv")
        pd.DataFrame({"Time": times, "GHI (W/m2)": flux.round(1), "DHI (W/m2)": (flux / 3).round(1)}).to_csv(
            path, index=False
        )
        seconds, megabytes = map(float, subprocess.check_output([sys.executable, "-c", LOAD, path]).split())
        print(
            f"{years:2} year(s), {path.stat().st_size / 1e6:.0f} MB: {seconds:.1f} s, {megabytes:.0f} MB of memory"
        )
    return seconds, megabytes


def race() -> None:
    sky = sky_year(data.load(data.EXAMPLES["Greensboro"]))
    tilts, azimuths = np.arange(0.0, 91, 2), np.arange(-180.0, 180, 5)
    zenith, azimuth, *fluxes = (
        sky[name].to_numpy() for name in ("zenith", "azimuth", "beam", "global", "diffuse")
    )
    theirs = np.empty((len(tilts), len(azimuths)))

    def loop() -> None:
        for row, column in np.ndindex(theirs.shape):
            plane = (tilts[row], 180 - azimuths[column])
            flux = pvlib.irradiance.get_total_irradiance(*plane, zenith, 180 - azimuth, *fluxes, albedo=0.2)
            theirs[row, column] = flux["poa_global"].sum() / 1000

    slow, quick = fastest(loop, 2), fastest(lambda: yearly_totals(sky, tilts, azimuths))
    worst = np.abs(yearly_totals(sky, tilts, azimuths) / theirs - 1).max()
    print(
        f"{theirs.size} planes: {slow / quick:.0f} × as fast as pvlib ({1000 * quick:.0f} ms), within {worst:.4%}"
    )


if __name__ == "__main__":
    race()
    one, ten = load_cost(1), load_cost(10)
    print(f"ten years over one: {ten[0] / one[0]:.1f} × the time, {ten[1] / one[1]:.1f} × the memory")
