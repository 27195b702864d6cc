"""The explorer on the start page."""

from .year_of_light import YearOfLight

__all__ = ["YearOfLight"]
