"""From the clock to the sun's own time, and on to the hour angle."""

from collections.abc import Callable

from .checks import Array, choose, equation
from .trig import cos, sin, wrap


def _spencer(day: Array) -> Array:
    b = 360 * (day - 1) / 365
    return 229.2 * (
        0.000075 + 0.001868 * cos(b) - 0.032077 * sin(b) - 0.014615 * cos(2 * b) - 0.04089 * sin(2 * b)
    )


def _short(day: Array, year: float = 365) -> Array:
    b = 360 * (day - 81) / year
    return 9.87 * sin(2 * b) - 7.53 * cos(b) - 1.5 * sin(b)


_EQUATIONS_OF_TIME: dict[str, Callable[[Array], Array]] = {
    "spencer": _spencer,
    "short": _short,
    "short-364": lambda day: _short(day, 364),
}


@equation
def equation_of_time(day: Array, model: str = "spencer") -> Array:
    """Minutes by which a sundial is ahead of local mean time.

        E = 229.2 (0.000075 + 0.001868 cos B − 0.032077 sin B − 0.014615 cos 2B − 0.04089 sin 2B)

    with B = 360 (n − 1) / 365. The model "short" is 9.87 sin 2B − 7.53 cos B − 1.5 sin B with
    B = 360 (n − 81) / 365, and "short-364" divides by 364 there, as some notes do.

    Source: Spencer (1971), as given in Cooling and Heating Load Calculations, eq. 32.3 (corrected);
    the short form as given in Ismail, Sustainable Energy Technology 1 (corrected).
    """
    return choose("model", model, _EQUATIONS_OF_TIME)(day)


@equation
def longitude_correction(longitude: Array, utc_offset: Array) -> Array:
    """Minutes by which local mean time is ahead of the clock.

        4 (longitude − 15 × UTC offset)

    Taken the short way round, so that it holds beside the date line. Include summer time in the offset.

    Source: Sukhatme, Solar Energy, §3.5.
    """
    return 4 * wrap(longitude - 15 * utc_offset)


def _solar_lead(day: Array, longitude: Array, utc_offset: Array, correction: Array | None) -> Array:
    minutes = equation_of_time(day) if correction is None else correction
    return (longitude_correction(longitude, utc_offset) + minutes) / 60


@equation
def solar_time(
    clock_time: Array, day: Array, longitude: Array, utc_offset: Array, correction: Array | None = None
) -> Array:
    """Local apparent (solar) time from the clock, in hours from 0 to 24.

        solar time = clock time + 4 min × (longitude − standard meridian) + E

    E is Spencer's equation of time, unless you give your own `correction` in minutes.

    Source: Sukhatme, Solar Energy, §3.5; Cooling and Heating Load Calculations, eq. 32.4.
    """
    return (clock_time + _solar_lead(day, longitude, utc_offset, correction)) % 24


@equation
def clock_time(
    solar_time: Array, day: Array, longitude: Array, utc_offset: Array, correction: Array | None = None
) -> Array:
    """Time on the clock from solar time, in hours from 0 to 24.

        clock time = solar time − 4 min × (longitude − standard meridian) − E

    E is Spencer's equation of time, unless you give your own `correction` in minutes.

    Source: Sukhatme, Solar Energy, §3.5.
    """
    return (solar_time - _solar_lead(day, longitude, utc_offset, correction)) % 24


@equation
def hour_angle(solar_time: Array) -> Array:
    """Degrees that the earth has still to turn before solar noon: positive in the morning.

        ω = 15 (12 − solar time)

    Source: Sukhatme, Solar Energy, §3.5.
    """
    return 15 * (12 - solar_time)


@equation
def solar_time_at(hour_angle: Array) -> Array:
    """Solar time at an hour angle, in hours.

        solar time = 12 − ω / 15

    Source: Sukhatme, Solar Energy, §3.5.
    """
    return 12 - hour_angle / 15
