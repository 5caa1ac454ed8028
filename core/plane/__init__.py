"""Plane constructions. Points are (east, north); angles are radians, clockwise from grid north."""

from .circle import Circle
from .errors import CoincidentError, DangerCircleError, ParallelError
from .intersections import Intersection, intersect
from .line import Line
from .vectors import bearing, distance, polar_point

__all__ = [
    "Circle",
    "CoincidentError",
    "DangerCircleError",
    "Intersection",
    "Line",
    "ParallelError",
    "bearing",
    "distance",
    "intersect",
    "polar_point",
]
