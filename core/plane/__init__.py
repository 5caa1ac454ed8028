"""Plane constructions. Points are (east, north); angles are radians, clockwise from grid north."""

from .arcs import Outline, Segment, measure_outline, solve_segment
from .best_fit import CircleFit, LineFit, fit_circle, fit_line
from .circle import Circle
from .errors import CoincidentError, DangerCircleError, ParallelError
from .intersections import Intersection, intersect
from .line import Line
from .resection import Resection, resect
from .surveys import StakeOut, orthogonal_survey, polar_survey, stake_out, two_point_transform
from .tangents import Tangent, angle_bisectors, common_tangents, tangents_from_point
from .touching import Contact, TouchingCircle, touching_circles
from .triangles import Triangle, arc_section, forward_intersection
from .vectors import bearing, distance, polar_point

__all__ = [
    "Circle",
    "CircleFit",
    "CoincidentError",
    "Contact",
    "DangerCircleError",
    "Intersection",
    "Line",
    "LineFit",
    "Outline",
    "ParallelError",
    "Resection",
    "Segment",
    "StakeOut",
    "Tangent",
    "TouchingCircle",
    "Triangle",
    "angle_bisectors",
    "arc_section",
    "bearing",
    "common_tangents",
    "distance",
    "fit_circle",
    "fit_line",
    "forward_intersection",
    "intersect",
    "measure_outline",
    "orthogonal_survey",
    "polar_point",
    "polar_survey",
    "resect",
    "solve_segment",
    "stake_out",
    "tangents_from_point",
    "touching_circles",
    "two_point_transform",
]
