"""Intersections."""

from __future__ import annotations

from ..i18n import tr, translatable
from ..plane import Circle, intersect
from .figures import LINE, two_points
from .kinds import Input, Kind, Output
from .sketch import segment
from .task import Group, Result, Solution, Task, single

TASKS = (
    Task(
        "intersectlines",
        translatable("Intersect two lines"),
        Group.INTERSECTIONS,
        translatable("The point where two lines meet."),
        (
            Input("first", translatable("First line"), LINE, "g"),
            Input("second", translatable("Second line"), LINE, "h"),
        ),
        (
            Output("point", translatable("Intersection"), Kind.POINT, "S"),
            Output("angle", translatable("Angle of intersection"), Kind.ANGLE),
        ),
        lambda first, second: single(**vars(intersect(first, second)[0])),
        {
            "first": two_points((246.13, 917.81), (379.73, 1064.04)),
            "second": two_points((262.67, 906.95), (262.083, 993.315)),
        },
        german=("Geradenschnitt",),
        numbers=(22, 23, 24, 27),
    ),
    Task(
        "arcsection",
        translatable("Arc section"),
        Group.INTERSECTIONS,
        translatable("A new point from its distances to two known points."),
        (
            Input("first", translatable("First point"), Kind.POINT, "A"),
            Input("first_distance", translatable("Distance from the first point"), Kind.LENGTH),
            Input("second", translatable("Second point"), Kind.POINT, "B"),
            Input("second_distance", translatable("Distance from the second point"), Kind.LENGTH),
        ),
        (Output("point", translatable("New point"), Kind.POINT, "N"),),
        lambda first, first_distance, second, second_distance: Result(
            [
                Solution({"point": found.point}, label)
                for found, label in zip(
                    intersect(Circle(first, first_distance), Circle(second, second_distance)),
                    (tr("Right"), tr("Left")),
                )
            ]
        ),
        {"first": [33, 44], "first_distance": 55, "second": [66, 88], "second_distance": 44},
        german=("Bogenschnitt",),
        numbers=(38,),
        sketch=lambda given, found: [
            segment(given.first, found.point),
            segment(given.second, found.point),
        ],
    ),
)
