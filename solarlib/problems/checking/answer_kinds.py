"""Kinds of answer: the unit, the tolerance, the accepted input forms, and the common mistakes in reporting it."""

import math
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from numbers import Real

import solarlib as sl

from ...quantities.angles import direction_in_words, names_a_side, parse_azimuth
from ...quantities.glossary import GLOSSARY, LENGTH
from ...quantities.parsing import keyboard_form, parse_number
from ...quantities.times import parse_time_of_day
from ...quantities.units import DAY as DAY_SECONDS
from ...quantities.units import HOUR, WrongUnit, in_unit, split_measure
from ..solver.books import Book
from ..solver.mistake_names import MISTAKES
from ..solver.presentation.lines import Step
from ..solver.reading.amounts import converted
from ..solver.reading.place_and_time import without_zone

Misreport = tuple[str, Callable[[float], float]]  # the description of a mistake, and its effect on the value
WIDEST = 0.04  # the tolerance is never more than this fraction of the answer


def _bare(typed: object) -> str:
    """Return an answer without the "δ =" or "≈" before it, or the full stop after it."""
    text = keyboard_form(str(typed)[:200])
    text = re.sub(r"^.*[=≈~] ?|(?<=[\d°])\.$", "", text)
    return re.sub(
        r"(?i)^(about|approx(imately|\.)?|roughly|around|nearly|ca?\.|air mass|am) ?(?=[+-]?[\d.])", "", text
    ).removeprefix("+")


def precision_of(typed: object, value: float) -> float:
    """Return half a unit in the last digit of a typed answer, in the unit of its `value`."""
    text = _bare(typed)
    if re.search(r"\d ?(:|h\w* ?|°) ?\d|[ap]\.?m", text):
        return 0.5 / 60
    match = re.search(r"(\d[\d ]*)(?:[.,](\d+))?", text.removesuffix(".0"))
    digits = int(re.sub(r"\D", "", match[0])) if match else 0
    return abs(value) * 0.5 / digits if digits else 0


def _day(text: str) -> float:
    return sl.day_of_year(text) if re.search("[A-Za-z/-]", text) else parse_number(text)


def _hours(text: str) -> float:
    minutes = re.fullmatch(r"([\d.,]+) ?min(ute)?s?", text)
    if minutes:
        return parse_number(minutes[1]) / 60
    if text.startswith("-"):
        return -sl.parse_time(text[1:])
    return sl.parse_time(text)


def _time_of_day(text: str) -> float:
    """Read a time, which may be followed by its zone or by words such as "solar time"."""
    text = re.sub(r"(?i)( \(?(local|apparent|solar|clock|standard|time|lat|lst)\)?)+$", "", text)
    return parse_time_of_day(without_zone(text)[0])


def _westward(text: str) -> float:
    """Read an angle that is measured westward from north, or from the downward vertical."""
    text = re.sub(r"straight down|(the )?(downward )?vertical", "north", text)
    azimuth = direction_in_words(text)
    return sl.parse_angle(text, "") if azimuth is None else azimuth % 360 - 180


@dataclass(frozen=True)
class Kind:
    """The tolerance is the larger of `absolute`, which is in `unit`, and the fraction `relative` of the answer."""

    unit: str
    absolute: float = 0
    relative: float = 0
    example: str = "12.3"
    parse: Callable[[str], float] = parse_number
    misreports: tuple[Misreport, ...] = ()
    say: Callable[[float], str] | None = None
    periods: tuple[float, ...] = ()  # the seconds in a "per hour" or "per day" that may follow the unit
    circular: bool = False  # angles that differ by 360° are equivalent
    scale: float = 1  # the conversion factor from the unit of the solution to that of the answer
    either_sign: bool = False

    def margin(self, value: float) -> float:
        """Return the tolerance for an intermediate value."""
        return max(self.absolute, self.relative * abs(value))

    def tolerance(self, answer: float) -> float:
        """Return the tolerance for a final answer."""
        return min(self.margin(answer), WIDEST * abs(answer)) if abs(answer) > 1e-9 else self.margin(answer)

    def readings(self, typed: object) -> list[float]:
        """List the possible values. There are two if a comma could be a decimal or a thousands separator."""
        if isinstance(typed, Real) and not isinstance(typed, bool):
            values = [float(typed)]
        elif self.parse is parse_number:
            numbers, unit = split_measure(_bare(typed))
            values = [self._converted(number, unit) for number in numbers]
        elif self.unit == "°" and (match := re.fullmatch(r"(.+?) ?rad(ian)?s?", _bare(typed))):
            values = [math.degrees(parse_number(match[1]))]
        else:
            values = [self._parsed(_bare(typed))]
        values += [-value for value in values if self.either_sign]
        return [value + turn for value in values for turn in ((0, 360, -360) if self.circular else (0,))]

    def _parsed(self, text: str) -> float:
        try:
            return self.parse(text)
        except ValueError:
            numbers, unit = split_measure(text)  # perhaps it has a unit of another kind
            if not unit:
                raise
            if self.unit == "°":
                in_unit(1, unit, unit)  # refuses a unit that is not understood
                raise WrongUnit(f"{unit} is not a unit of angle") from None
            return in_unit(numbers[0], unit, self.unit, DAY_SECONDS)

    def _converted(self, number: float, unit: str) -> float:
        if not unit or unit == self.unit:
            return number
        if unit.startswith(("°", "deg")) and self.unit != "K":
            raise WrongUnit("this quantity is not an angle")
        periods = self.periods or (0,)
        for period in periods[:-1]:
            with suppress(WrongUnit):
                return in_unit(number, unit, self.unit, period)
        return in_unit(number, unit, self.unit, periods[-1])

    def words(self, value: float) -> str:
        """Write a value with its unit, for an answer key."""
        text = f"{value:.0f}" if 1000 <= abs(value) < 1e6 else f"{value:.4g}"
        text = re.sub("^-", "−", text)
        text += self.unit if self.unit in ("", "°") else f" {self.unit}"
        return f"{text} ({self.say(value)})" if self.say else text


def _in_units(unit: str, *others: str) -> tuple[Misreport, ...]:
    sizes = {other: sl.convert(1, unit, other) for other in others}
    return tuple(
        (f"the result is given in {other} instead of {unit}", size.__mul__) for other, size in sizes.items()
    )


def _irradiation(unit: str) -> Kind:
    others = [other for other in ("MJ/m²", "kJ/m²", "kWh/m²", "langleys", "Wh/m²", "J/m²") if other != unit]
    misreports = _in_units(unit, *others)
    return Kind(
        unit, sl.convert(1, "kJ/m²", unit), 0.0075, misreports=misreports, periods=(DAY_SECONDS, HOUR)
    )


_RADIANS: Misreport = ("the angle is given in radians instead of degrees", math.radians)
SIGN_REVERSED = "the sign is reversed"
_SIGN: Misreport = (SIGN_REVERSED, lambda value: -value)


def _angle(
    *misreports: Misreport, parse: Callable[[str], float] = sl.parse_angle, absolute: float = 0.5
) -> Kind:
    return Kind("°", absolute, example="12.3 or 12°18′", parse=parse, misreports=(_RADIANS, *misreports))


ANGLE = _angle()
DECLINATION = _angle(_SIGN, absolute=0.1)
INCIDENCE = _angle(
    ("the angle is measured from the surface instead of from its normal", lambda value: 90 - value),
    ("a minus sign is kept, although an angle of incidence is never negative", lambda value: -value),
)
HOUR_ANGLE = _angle(
    (MISTAKES["hour-angle-sign"], lambda value: -value),
    (
        "the hour angle follows another book's convention, measured from 0° to 360° from solar noon",
        lambda value: 360 - value if value > 0 else math.nan,
    ),
)
AZIMUTH = _angle(
    (MISTAKES["azimuth-sign"], lambda value: -value),
    (MISTAKES["azimuth-from-north"], lambda value: 180 - value),
    (MISTAKES["azimuth-from-north"], lambda value: 180 - abs(value)),
    parse=GLOSSARY["solar_azimuth"].parse,
)
BEARING = _angle(
    _SIGN, ("the angle is measured from the opposite direction", lambda value: 180 - value), parse=_westward
)
TIME = Kind("h", 1.5 / 60, example="12:18 or 12.3", parse=_time_of_day, say=sl.format_time)
HOURS = Kind(
    "h",
    0.06,
    example="12.3 or 12 h 18 min",
    parse=_hours,
    say=sl.format_duration,
    misreports=(("the result is given in minutes instead of hours", lambda value: 60 * value),),
)
DAY = Kind("", 0.6, example="45 or 14 Feb", parse=_day, say=sl.format_date)
IRRADIATION = _irradiation("kJ/m²")
KILOWATT_HOURS = replace(_irradiation("kWh/m²"), absolute=0, relative=0.01)
FLUX = Kind("W/m²", 0.6, 0.0075, misreports=_in_units("W/m²", "kW/m²", "kJ/m²/h"))
RATIO = Kind(
    "",
    0.005,
    0.0075,
    example="0.123",
    misreports=(("the result is given as a percentage instead of a fraction", lambda value: 100 * value),),
)
METRES = Kind("m", 0.01, 0.015)


def measured_in(unit: str, relative: float = 0.01) -> Kind:
    """Return the kind of answer for any other quantity, with a relative tolerance."""
    return Kind(unit, 0, relative, example="12.3 or 1.23e5")


def in_another_unit(kind: Kind, name: str, unit: str) -> Kind:
    """Return the same kind of answer in another unit, with an equivalent tolerance."""
    scale = converted(1, name, kind.unit, unit)
    if scale == 1:
        return kind
    if converted(2, name, kind.unit, unit) != 2 * scale or kind.parse is _time_of_day:
        raise WrongUnit(f"an answer in {kind.unit} cannot be asked for in {unit}")
    unchanged = (
        f"the result is not converted from {kind.unit or 'a plain number'} to {unit}",
        lambda value: value / scale,
    )
    return Kind(
        unit, kind.absolute * scale, kind.relative, misreports=(unchanged,), periods=kind.periods, scale=scale
    )


def _azimuth_in(book: Book, name: str) -> Kind:
    def parse(text: str) -> float:
        return book.theirs(name, parse_azimuth(text)) if names_a_side(text) else sl.parse_angle(text, "")

    return replace(AZIMUTH, parse=parse, circular=True)


def _longitude_in(book: Book) -> Kind:
    """A longitude with E or W means the same in every book, and a plain number has the book's sign."""

    def parse(text: str) -> float:
        angle = sl.parse_angle(text, "EW")
        return (
            book.theirs("longitude", angle) if re.search(r"(?i)(?<![a-z])(e|w|east|west)\b", text) else angle
        )

    return replace(ANGLE, parse=parse, circular=True)


def kind_of(step: Step, book: Book) -> Kind:
    """Return the kind of answer for any calculation step, in a book's units."""
    by_name = {"declination": DECLINATION, "incidence": INCIDENCE, "day": DAY}
    by_unit = {"°": ANGLE, "h": HOURS, "W/m²": FLUX, "min": Kind("min", 0.6), "K": measured_in("K", 0.003)}
    parse = None if step.written else GLOSSARY[step.name].parse
    if step.name == "noon_tilt" and step.value < 0:  # it is stated as a positive tilt that faces north
        return replace(
            ANGLE,
            parse=lambda text: sl.parse_angle(re.sub(r",? ?\(?facing north\)?", "", text), ""),
            either_sign=True,
        )
    if step.name in by_name:
        return by_name[step.name]
    if step.name in ("longitude", "meridian") and not step.written:
        return _longitude_in(book)
    if parse is parse_azimuth:
        return _azimuth_in(book, step.name)
    if parse is parse_time_of_day:
        return TIME
    if step.name.endswith("hour_angle") and not step.name.endswith("sunset_hour_angle"):
        return replace(HOUR_ANGLE, circular=book.convention(step.name).full_circle)
    if step.unit == "kJ/m²":
        return _irradiation(book.energy)
    if step.unit == LENGTH:
        return Kind(book.length or "m", 0, METRES.relative)
    if step.unit == "" and abs(step.value) > 1e-4:
        return RATIO
    return by_unit.get(step.unit) or measured_in(step.unit)
