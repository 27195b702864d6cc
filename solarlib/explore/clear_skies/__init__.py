"""Figures for chapter 5: cloudless skies."""

from .clear_day import ClearDay
from .drawings import layers
from .walls_and_roof import WallsAndRoof

__all__ = ["ClearDay", "WallsAndRoof", "layers"]
