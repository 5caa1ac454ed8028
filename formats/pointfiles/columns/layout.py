"""What the columns of a point table mean, and the user's ways to say so."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from ....core.i18n import tr


class AxisOrder(IntEnum):
    """The values are the indexes of ``AXIS_ORDER`` in Processing."""

    BY_HEADER = 0
    EAST_FIRST = 1
    NORTH_FIRST = 2

    @property
    def label(self) -> str:
        return (tr("By header, else east first"), tr("East first"), tr("North first"))[self]


class Pair(NamedTuple):
    """The two columns of a position, counted from 0."""

    east: int
    north: int

    def ordered(self, axis_order: AxisOrder) -> Pair:
        if axis_order == AxisOrder.BY_HEADER:
            return self
        return Pair(*sorted(self, reverse=axis_order == AxisOrder.NORTH_FIRST))


@dataclass(frozen=True)
class Layout:
    """``pairs`` holds one position for a point list; source and target for a pair table."""

    pairs: tuple[Pair, ...]
    name: int | None = None
    height: int | None = None
    code: int | None = None
    sigma: int | None = None
    active: int | None = None
    #: The headings of the last position say longitude and latitude.
    in_degrees: bool = False
    #: Neither headings nor the user named the coordinates.
    by_position: bool = False

    @property
    def coordinates(self) -> list[int]:
        return [column for pair in self.pairs for column in pair]

    @property
    def used(self) -> set[int]:
        others = (self.name, self.height, self.code, self.sigma, self.active)
        return {*self.coordinates, *(column for column in others if column is not None)}
