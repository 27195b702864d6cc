"""Angles, dates and times as people type them. Text is matched against patterns, never evaluated."""

import datetime as dt
import re
from numbers import Real

from .months import month_number

_NUMBER = r"(\d+(?:\.\d*)?|\.\d+)"
_LOOKALIKES = str.maketrans("−–‒º˚′’‘´″”“", "---°°''''\"\"\"")
_COMPASS_WORD = r"(north|south|east|west|n|s|e|w)"
_ANGLE = re.compile(
    rf"(?:{_COMPASS_WORD} ?)?([+-]?) ?{_NUMBER}"
    rf"(?:(?: ?(?:°|:|d|deg|degrees?) ?| )(?:{_NUMBER}"
    rf"(?:(?: ?(?:'|:|m|min|minutes?) ?| )(?:{_NUMBER} ?(?:\"|''|sec|seconds?)?)?)?)?)? ?{_COMPASS_WORD}?"
)
_TIME = re.compile(
    rf"{_NUMBER}(?:(?: ?(?::|h|hrs?|hours?) ?| )(?:and )?(?:{_NUMBER}"
    rf"(?:(?: ?(?::|m|mins?|minutes?) ?| )(?:{_NUMBER} ?(?:s|secs?|seconds?)?)?)?)?)?(?: ?h)?"
    r" ?(?:([ap])\.? ?m\.?)?"
)


def tidy(text: str) -> str:
    """Lower case, single spaces, and keyboard forms of typeset signs."""
    return " ".join(text.translate(_LOOKALIKES).lower().split())


def _sexagesimal(text: str, whole: str, minutes: str | None, seconds: str | None) -> float:
    if (minutes and "." in whole) or (seconds and minutes and "." in minutes):
        raise ValueError(f"{text!r}: only the last of its numbers may have decimals")
    for name, part in (("minutes", minutes), ("seconds", seconds)):
        if part and float(part) >= 60:
            raise ValueError(
                f"{text!r} has {part} {name}, but {name} must be below 60. "
                "If a decimal fraction was meant, write it with a point"
            )
    return float(whole) + float(minutes or 0) / 60 + float(seconds or 0) / 3600


def parse_angle(text: str | float, compass: str = "NSEW") -> float:
    """Decimal degrees from "28°35'N", "28 35 N", "19°07′S", "82.27 W" or "-33,9".

    North and east are positive. `compass` lists the letters that make sense for this angle.
    """
    if isinstance(text, Real):
        return float(text)
    typed = tidy(str(text)).replace(",", ".")
    typed = re.sub(r"(m ?[\d.]+)s(?= ?[nsew]?$)", r'\1"', typed)  # in 28d35m12s, s is not south
    match = _ANGLE.fullmatch(typed)
    if not match or (match[1] and match[6]):
        raise ValueError(f'angle {text!r} is not understood: write it like 28.58, "28°35\'N" or "82.27 W"')
    before, sign, whole, minutes, seconds, after = match.groups()
    degrees = _sexagesimal(str(text), whole, minutes, seconds)
    letter = (before or after or "")[:1].upper()
    if letter:
        limit = 90 if letter in "NS" else 180
        if letter not in compass:
            allowed = " or ".join(compass) or "no compass letter"
            raise ValueError(f"angle {text!r} is marked {letter}, but this angle takes {allowed}")
        if sign == "-":
            raise ValueError(f"angle {text!r} has both a minus sign and a compass letter: give just one")
        if degrees > limit:
            raise ValueError(f"angle {text!r} is impossible: {letter} runs from 0 to {limit}°")
    return -degrees if sign == "-" or letter in ("S", "W") else degrees


def parse_time(text: str | float | dt.time) -> float:
    """Decimal hours from "13:47", "1:47 pm", "1347 h", "10 h 18 min", "10,3" or "noon"."""
    if isinstance(text, Real):
        return float(text)
    if isinstance(text, dt.time | dt.datetime):
        return text.hour + text.minute / 60 + text.second / 3600
    typed = tidy(str(text)).replace(",", ".")
    typed = {"noon": "12", "midnight": "0"}.get(typed, typed)
    match = _TIME.fullmatch(re.sub(r"^(\d\d)(\d\d)(?= ?h?$)", r"\1:\2", typed))
    if not match:
        raise ValueError(f"time {text!r} is not understood: write it like 13.78, '13:47' or '1:47 pm'")
    hours = _sexagesimal(str(text), match[1], match[2], match[3])
    if match[4]:
        if not 1 <= hours < 13:
            raise ValueError(f"time {text!r} is impossible: with am or pm the hour runs from 1 to 12")
        return hours % 12 + (12 if match[4] == "p" else 0)
    return hours


def _date_fields(text: str) -> tuple[int | None, int, int]:
    """Year (if given), month and day of the month."""
    typed = re.sub(r"(?<=\d)(st|nd|rd|th)\b|\b(of|the)\b|[t ]\d\d?:\d\d.*$", "", tidy(text))
    words, numbers = re.findall(r"[^\W\d]+", typed), re.findall(r"\d+", typed)
    years = [int(number) for number in numbers if len(number) == 4]
    rest = [int(number) for number in numbers if len(number) != 4]
    year = years[0] if years else None
    if len(years) <= 1 and len(words) == 1 and len(rest) == 1:
        return year, month_number(words[0]), rest[0]
    if len(years) <= 1 and not words and len(rest) == 2:
        first, second = rest
        if len(numbers[0]) == 4 or second > 12 or first == second:
            return year, first, second
        if first > 12:
            return year, second, first
        raise ValueError("it is ambiguous, since either number could be the month. Name the month: '3 Apr'")
    raise ValueError("write it like '1 Dec', 'December 1' or '1972-12-01'")


def day_of_year(date: str | int | dt.date) -> int:
    """The day number n, from a date, "1 Dec", "December 1" or "1972-12-01". 1 January is day 1.

    With no year, the year has 365 days (29 February is still day 60). "03/04" is refused as ambiguous.
    """
    if isinstance(date, dt.date):
        return date.timetuple().tm_yday
    text = str(date).strip()
    if re.fullmatch(r"[+-]?\d+(\.0+)?", text) or isinstance(date, Real):
        if not 1 <= float(text) <= 366 or float(text) % 1:
            raise ValueError(f"day is {text}, but it must be a whole number from 1 to 366")
        return int(float(text))
    try:
        year, month, day = _date_fields(text)
        if year is None:
            year = 2000 if (month, day) == (2, 29) else 2001
        return dt.date(year, month, day).timetuple().tm_yday
    except (ValueError, OverflowError) as error:
        raise ValueError(f"date {date!r} cannot be read: {error}") from None
