"""Figures for chapter 7. They take the tables that `solarlib.data` returns."""

from .pictures import day_by_hour, fitted_line, orientation_map

__all__ = ["day_by_hour", "fitted_line", "orientation_map"]
