"""Figures for chapter 4: the correlations."""

from .day_to_hour import DayToHour
from .diffuse_correlations import DiffuseCorrelations
from .drawings import chain
from .sunshine_to_global import SunshineToGlobal

__all__ = ["DayToHour", "DiffuseCorrelations", "SunshineToGlobal", "chain"]
