"""Figures for chapter 6: tilted surfaces."""

from .booster_mirror import BoosterMirror
from .drawings import three_parts
from .orientation_map import OrientationMap
from .tilted_plane import TiltedPlane

__all__ = ["BoosterMirror", "OrientationMap", "TiltedPlane", "three_parts"]
