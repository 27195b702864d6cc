"""The gate in front of every equation: reads typed values, refuses impossible ones, passes gaps."""

import functools
import inspect
import sys
import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from numbers import Real
from types import FrameType
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from .glossary import GLOSSARY

Array = NDArray[np.float64]
T = TypeVar("T")
BLOCK = 16_000
_collected: ContextVar[list[str] | None] = ContextVar("range_warnings", default=None)


class RangeWarning(UserWarning):
    """A correlation was used outside the range that its authors state."""


def checked(name: str, value: Any) -> Array:
    """`value` as an array of floats, or a ValueError if the quantity `name` cannot take it."""
    quantity = GLOSSARY[name]
    values = np.asarray(value, dtype=object if isinstance(value, list | tuple) else None)
    if values.dtype.kind not in "fiu":
        try:
            numbers = [item if isinstance(item, Real) else quantity.parse(item) for item in values.flat]
        except ValueError as error:
            raise ValueError(f"{name}: {error}") from None
        values = np.array(numbers, dtype=float).reshape(values.shape)
    values = values.astype(float, copy=False)
    if np.ma.isMaskedArray(value):
        values = np.where(np.ma.getmaskarray(value), np.nan, values)
    if values.size:
        ends = (np.fmin.reduce(values, None), np.fmax.reduce(values, None)) if values.ndim else (values,)
        for end in map(float, ends):
            outside = end < quantity.low or end > quantity.high or abs(end) == np.inf
            if outside or (quantity.positive and end == 0):
                raise ValueError(
                    f"{name} is {end:.10g}, but it must be {quantity.allowed} ({quantity.meaning})"
                )
    return values


def plain(result: Any) -> Any:
    """Single numbers as plain floats, also inside a named tuple."""
    if isinstance(result, np.ndarray | np.generic) and result.ndim == 0:
        return result.item()
    if isinstance(result, tuple) and hasattr(result, "_fields"):
        return type(result)(*map(plain, result))
    return result


def equation(function: Callable[..., Any]) -> Callable[..., Any]:
    """Check each argument whose name is in the glossary, and add its unit and range to the docstring.

    The body receives arrays of floats, so it holds the equation and nothing else.
    """
    parameters = inspect.signature(function).parameters
    optional = {name for name, parameter in parameters.items() if parameter.default is None}

    def read(name: str, value: Any) -> Any:
        return value if name not in GLOSSARY or (value is None and name in optional) else checked(name, value)

    @functools.wraps(function)
    def checked_function(*args: Any, **keywords: Any) -> Any:
        values = [*map(read, parameters, args), *args[len(parameters) :]]
        return plain(function(*values, **{name: read(name, value) for name, value in keywords.items()}))

    lines = [
        f"{name}: {GLOSSARY[name].meaning}; {GLOSSARY[name].allowed}"
        for name in parameters
        if name in GLOSSARY
    ]
    checked_function.__doc__ = "\n    ".join([f"{inspect.getdoc(function)}\n\nValid arguments:", *lines])
    return checked_function


def in_blocks(function: Callable[..., Array]) -> Callable[..., Array]:
    """Work through long arrays a block at a time, so that intermediate results stay in the processor's cache."""

    @functools.wraps(function)
    def blockwise(*args: Array, **keywords: Array) -> Array:
        given = [*args, *keywords.values()]
        whole = np.broadcast(*given)
        if whole.size <= BLOCK or any(np.size(value) not in (1, whole.size) for value in given):
            return function(*args, **keywords)
        flat, result = [np.ravel(value) for value in given], np.empty(whole.size)
        for start in range(0, whole.size, BLOCK):
            part = [value[start : start + BLOCK] if value.size > 1 else value for value in flat]
            result[start : start + BLOCK] = function(
                *part[: len(args)], **dict(zip(keywords, part[len(args) :], strict=True))
            )
        return result.reshape(whole.shape)

    return blockwise


def choose(name: str, key: str, options: Mapping[str, T]) -> T:
    """The option called `key`, in any letter case, or a ValueError that lists the options."""

    def folded(text: str) -> str:
        return str(text).strip().casefold().replace("_", "-").replace(" ", "-")

    for option, value in options.items():
        if folded(option) == folded(key):
            return value
    raise ValueError(f"{name} is {key!r}, but it must be one of {', '.join(map(repr, options))}")


def refuse_above(name: str, values: Array, limit_name: str, limit: Array, slack: float = 1e-9) -> None:
    """Raise if one quantity exceeds another that bounds it, as sunshine is bounded by the day."""
    values, limit = np.broadcast_arrays(values, limit)
    over = values > limit + slack
    if over.any():
        raise ValueError(
            f"{name} is {values[over][0]:g}, but it cannot exceed {limit_name}, {limit[over][0]:g}"
        )


def warn(message: str) -> None:
    """Give a RangeWarning that points at the caller's own line, however deep in solarlib it arises."""
    if (messages := _collected.get()) is not None:
        messages += [] if message in messages else [message]
        return
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, RangeWarning, stacklevel=level)


def warn_outside(model: str, name: str, values: Array, low: float, high: float) -> None:
    """One warning, however many of the values lie outside a correlation's stated range."""
    outside = np.asarray(values)[(values < low) | (values > high)]
    if outside.size:
        warn(f"{model} is stated for {name} from {low:g} to {high:g}, but was given {outside[0]:.3g}")


@contextmanager
def range_warnings() -> Iterator[list[str]]:
    """Collect range warnings as text, for code that shows them in its own way."""
    messages: list[str] = []
    token = _collected.set(messages)
    try:
        yield messages
    finally:
        _collected.reset(token)


def ratio(top: Any, bottom: Any) -> Array:
    """top / bottom, and 0 where the bottom is 0, as it is at night. Gaps stay gaps."""
    return top / np.where(bottom <= 0, np.inf, bottom)
