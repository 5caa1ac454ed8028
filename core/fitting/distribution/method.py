"""The ways to distribute residuals."""

from __future__ import annotations

from enum import IntEnum

from ...i18n import tr


class Distribution(IntEnum):
    """The values are the indexes of ``DISTRIBUTION`` in Processing."""

    NONE = 0
    INVERSE_DISTANCE = 1
    INVERSE_DISTANCE_1_5 = 2
    INVERSE_DISTANCE_2 = 3
    MULTIQUADRIC = 4
    THIN_PLATE_SPLINE = 5
    COLLOCATION = 6
    TRIANGLES = 7
    AUTOMATIC = 8

    @property
    def label(self) -> str:
        return (
            tr("None"),
            tr("Weights 1/s"),
            tr("Weights 1/s^1.5"),
            tr("Weights 1/s²"),
            tr("Multiquadric"),
            tr("Thin-plate spline"),
            tr("Collocation"),
            tr("Triangles"),
            tr("Automatic"),
        )[self]
