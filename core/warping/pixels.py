"""Where the pixels of a raster lie.

A *pixel position* is (column, row) from the top left corner of the top left pixel, as in GDAL.
A *placement* is the ``LinearMapping`` from pixel positions to east and north.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Array
from ..errors import InvalidInputError
from ..fitting.mappings import LinearMapping
from ..i18n import tr


class Frame(IntEnum):
    """What a raster's source coordinates are; the indexes of ``SOURCE_FRAME`` in Processing."""

    AUTOMATIC = 0
    OWN = 1
    NEGATIVE_ROWS = 2
    POSITIVE_ROWS = 3
    FROM_BOTTOM = 4

    @property
    def label(self) -> str:
        return (
            tr("Automatic"),
            tr("As QGIS shows the raster"),
            tr("Pixels from the top left, rows negative"),
            tr("Pixels from the top left, rows positive"),
            tr("Pixels from the bottom left"),
        )[self]


@dataclass(frozen=True)
class PixelGrid:
    columns: int
    rows: int
    placement: LinearMapping

    def outline(self, points_per_side: int = 1) -> Array:
        """East and north of the rim, from the top left corner along the first row."""
        corners = np.array([[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]]) * (self.columns, self.rows)
        steps = np.arange(4 * points_per_side) / points_per_side
        return self.placement(np.transpose([np.interp(steps, range(5), c) for c in corners.T]))

    def contains(self, points: Array, margin: float = 1.0) -> Array:
        """(n,): whether each point lies on the raster, or within ``margin`` pixels of it."""
        pixels = self.placement.inverse(points)
        far = np.add((self.columns, self.rows), margin)
        return np.asarray(((pixels >= -margin) & (pixels <= far)).all(axis=1))

    def in_frame(self, frame: Frame) -> PixelGrid:
        """The same pixels with their coordinates counted in another way."""
        if frame in (Frame.AUTOMATIC, Frame.OWN):
            return self
        top = self.rows if frame == Frame.FROM_BOTTOM else 0
        down = 1 if frame == Frame.POSITIVE_ROWS else -1
        return PixelGrid(self.columns, self.rows, from_geotransform((0, 1, 0, top, 0, down)))


def placement_without_raster(frame: Frame, source: Array, fitted: LinearMapping) -> LinearMapping:
    """From pixel positions to the pass points' ``source`` (n, 2), if those are pixels."""
    if frame == Frame.AUTOMATIC:
        # Rows that count downwards make the fit a mirror image.
        mirrors = np.linalg.det(fitted.matrix) < 0
        if (source * (1, 1 if mirrors else -1) >= -1).all():
            frame = Frame.POSITIVE_ROWS if mirrors else Frame.NEGATIVE_ROWS
    if frame not in (Frame.NEGATIVE_ROWS, Frame.POSITIVE_ROWS):
        raise InvalidInputError(
            tr(
                "The source coordinates are not pixels counted from the top left corner. Choose "
                "the raster that the world file is for."
            )
        )
    return from_geotransform((0, 1, 0, 0, 0, 1 if frame == Frame.POSITIVE_ROWS else -1))


def from_geotransform(numbers: Sequence[float]) -> LinearMapping:
    table = np.reshape(numbers, (2, 3))
    return LinearMapping(np.zeros(2), table[:, 0], table[:, 1:])


def to_geotransform(placement: LinearMapping) -> tuple[float, ...]:
    return tuple(np.column_stack([placement.shift, placement.matrix]).ravel().tolist())


def chained(first: LinearMapping, second: LinearMapping) -> LinearMapping:
    return LinearMapping(
        first.source_origin, second(first.target_origin)[0], second.matrix @ first.matrix
    )


def north_up_grid(outline: Array, pixel_count: int, pixel_size: float | None = None) -> PixelGrid:
    """Square pixels around ``outline`` (n, 2); by default ``pixel_count`` of them fill it."""
    if pixel_size is None:
        east, north = (outline - outline[0]).T
        area = abs(east @ np.roll(north, -1) - north @ np.roll(east, -1)) / 2
        pixel_size = math.sqrt(area / pixel_count)
    low, high = outline.min(axis=0), outline.max(axis=0)
    columns, rows = (max(math.ceil(span / pixel_size - 1e-4), 1) for span in high - low)
    placement = from_geotransform((low[0], pixel_size, 0, high[1], 0, -pixel_size))
    return PixelGrid(columns, rows, placement)
