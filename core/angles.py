"""Angle units. The core computes in radians, clockwise from grid north."""

from __future__ import annotations

import math
from enum import IntEnum
from typing import Any

from .i18n import tr

FULL_TURN = 2 * math.pi
GON = math.pi / 200


class AngleUnit(IntEnum):
    """The values are the indexes of ``ANGLE_UNIT`` in Processing."""

    GON = 0
    DEGREES = 1
    DMS = 2
    RADIANS = 3

    @property
    def label(self) -> str:
        return (tr("Gon"), tr("Degrees"), tr("Degrees, minutes, seconds"), tr("Radians"))[self]

    @property
    def symbol(self) -> str:
        return ("gon", "°", "° ' \"", "rad")[self]

    @property
    def radians(self) -> float:
        """Radians in one unit. As a plain number, a d-m-s angle is decimal degrees."""
        return (GON, math.pi / 180, math.pi / 180, 1.0)[self]


def wrap_positive(angle: Any) -> Any:
    """Radians, scalar or array, brought into [0, 2π)."""
    # A tiny negative angle rounds to exactly 2π in the first step.
    return angle % FULL_TURN % FULL_TURN


def wrap_signed(angle: Any) -> Any:
    """Radians, scalar or array, brought into [-π, π)."""
    return wrap_positive(angle + math.pi) - math.pi
