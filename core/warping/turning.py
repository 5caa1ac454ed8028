"""Angles stored as attributes, which must turn with the plan."""

from __future__ import annotations

import math
from enum import IntEnum

import numpy as np

from ..angles import GON, wrap_positive
from ..arrays import Array
from ..i18n import tr
from .warp import Warp


class AngleKind(IntEnum):
    """The values are the indexes of ``ANGLE_KIND`` in Processing."""

    LABEL = 0
    CAD_DEGREES = 1
    CAD_RADIANS = 2
    BEARING_DEGREES = 3
    BEARING_GON = 4

    @property
    def label(self) -> str:
        return (
            tr("QGIS label rotation: degrees clockwise from east"),
            tr("CAD text: degrees anticlockwise from east"),
            tr("Radians anticlockwise from east"),
            tr("Bearing: degrees clockwise from north"),
            tr("Bearing: gon clockwise from north"),
        )[self]


_DEGREE, _EAST = math.pi / 180, math.pi / 2
# The bearing of the value 0, the sense (1 is clockwise) and the unit in radians.
_DEFINITIONS = {
    AngleKind.LABEL: (_EAST, 1, _DEGREE),
    AngleKind.CAD_DEGREES: (_EAST, -1, _DEGREE),
    AngleKind.CAD_RADIANS: (_EAST, -1, 1.0),
    AngleKind.BEARING_DEGREES: (0.0, 1, _DEGREE),
    AngleKind.BEARING_GON: (0.0, 1, GON),
}


def turn_angles(angles: Array, kind: AngleKind, points: Array, warp: Warp) -> Array:
    """The ``angles`` (n,) of directions at ``points`` (n, 2) after the warp, within one turn."""
    zero, sense, unit = _DEFINITIONS[kind]
    bearings = zero + sense * unit * angles
    steps = np.column_stack([np.sin(bearings), np.cos(bearings)])
    east, north = np.einsum("nij,nj->in", warp.jacobian(points), steps)
    turned = wrap_positive(sense * (np.arctan2(east, north) - zero))
    # Rounding must not turn a horizontal label into one of 359.99999999 degrees.
    return np.where(turned > 2 * math.pi - 1e-12, 0.0, turned) / unit
