"""Tells a warper where each pixel comes from, without transforming every one.

The source position is computed on a grid of nodes and interpolated bilinearly between them. The
grid is halved wherever the new nodes show that the old ones did not suffice. Positions are
complex: column + i·row, from the top left corner.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import NoSolutionError
from .warp import PointMap, map_complex

#: Pixels of the result. A grid this good is halved once more, which leaves about a quarter of it.
_TOLERANCE = 0.04
#: Blocks are this wide times a power of two.
PATCH = 64
#: A whole block gets no finer grid than this; patches within it do.
_BLOCK_STEP = 16


@dataclass(frozen=True, eq=False)
class Patch:
    """A square of pixels. ``nodes[i, j]`` is the source of the centre of pixel (j, i) · step."""

    column: int
    row: int
    step: int
    nodes: Array

    @property
    def size(self) -> int:
        return (len(self.nodes) - 1) * self.step


@dataclass(frozen=True, eq=False)
class ControlGrid:
    #: From pixel positions in the result to those in the source.
    to_source: PointMap
    #: The other way, which is several times cheaper.
    to_result: PointMap
    #: The rim of the source and the pass points, as positions in the result.
    outline: Array
    peaks: Array
    #: Whether the transformation has kinks, at which halving the grid gains less.
    creased: bool = False

    def blocks(self, column: int, row: int, size: int) -> Iterator[list[Patch]]:
        """For each part of this square that shows anything: its patch, then finer ones within."""
        if not self._touches(complex(column, row), size):
            return
        try:
            patches = self._patches(complex(column, row), size)
        except NoSolutionError:
            # Far outside the plan a polynomial may fold over, which need not matter.
            if size <= PATCH:
                raise
            half = size // 2
            for right, down in ((0, 0), (half, 0), (0, half), (half, half)):
                yield from self.blocks(column + right, row + down, half)
        else:
            yield patches

    def _touches(self, corner: complex, size: int) -> bool:
        start = self.outline - (corner + size * (0.5 + 0.5j))
        end = np.roll(start, -1)
        reach = size / 2 + np.abs(end - start) + 1
        if ((np.abs(start.real) <= reach) & (np.abs(start.imag) <= reach)).any():
            return True
        return bool(abs(np.angle(end * np.conj(start)).sum()) > np.pi)  # the winding number

    def _patches(self, corner: complex, size: int) -> list[Patch]:
        step, corners = PATCH, np.array([corner])
        nodes = map_complex(self.to_source, _centres(corners, size // step + 1, step))
        # What a step right and a step down in the result are in the source, on the whole.
        axes = [np.diff(nodes, axis=axis).mean() / step for axis in (2, 1)]
        doubtful = np.ones((1, size // step, size // step), bool)
        while step > _BLOCK_STEP and doubtful.any():
            step //= 2
            nodes, doubtful = self._halve(corners, nodes, doubtful, step, axes)
        patches = [Patch(int(corner.real), int(corner.imag), step, nodes[0])]

        cells, count = PATCH // step, size // PATCH
        grouped = doubtful[0].reshape(count, cells, count, cells).swapaxes(1, 2)
        rows, columns = np.nonzero(grouped.any(axis=(2, 3)))
        windows = np.lib.stride_tricks.sliding_window_view(nodes[0], (cells + 1, cells + 1))
        corners = corner + PATCH * (columns + 1j * rows)
        nodes, doubtful = windows[rows * cells, columns * cells], grouped[rows, columns]
        while len(corners):
            step //= 2
            nodes, doubtful = self._halve(corners, nodes, doubtful, step, axes)
            again = doubtful.any(axis=(1, 2)) & (step > 1)
            finished = zip(corners[~again], nodes[~again])
            patches += [Patch(int(at.real), int(at.imag), step, grid) for at, grid in finished]
            corners, nodes, doubtful = corners[again], nodes[again], doubtful[again]
        return patches

    def _halve(
        self, corners: Array, nodes: Array, doubtful: Array, step: int, axes: list[complex]
    ) -> tuple[Array, Array]:
        """The grids (p, n, n) at the new ``step``, and which of their cells are still in doubt."""
        count = 2 * nodes.shape[1] - 1
        fine = np.empty((len(nodes), count, count), complex)
        fine[:, ::2, ::2] = nodes
        fine[:, ::2, 1::2] = (nodes[:, :, :-1] + nodes[:, :, 1:]) / 2
        fine[:, 1::2] = (fine[:, :-1:2] + fine[:, 2::2]) / 2
        around = [
            np.s_[:, top : count - 2 + top : 2, left : count - 2 + left : 2]
            for top, left in ((0, 1), (1, 0), (1, 1), (1, 2), (2, 1))
        ]
        wanted = np.zeros(fine.shape, bool)
        for place in around:
            wanted[place] |= doubtful
        wrong = np.zeros(fine.shape, bool)
        centres = _centres(corners, count, step)[wanted]
        fine[wanted], wrong[wanted] = self._improve(fine[wanted], centres, axes)
        failed = np.any([wrong[place] for place in around], axis=0)
        doubtful = failed.repeat(2, axis=1).repeat(2, axis=2)
        if self.creased:
            # A thin triangle runs on into cells whose nodes happen to miss it.
            for lines in (doubtful, doubtful.swapaxes(1, 2)):
                lines[:, 1:] |= lines[:, :-1].copy()
                lines[:, :-1] |= lines[:, 1:].copy()
        self._doubt_peaks(corners, fine, doubtful, step)
        return fine, doubtful

    def _improve(self, guesses: Array, centres: Array, axes: list[complex]) -> tuple[Array, Array]:
        """The sources of ``centres``, and which of the ``guesses`` were out of tolerance."""
        misses = centres - map_complex(self.to_result, guesses)
        # One step of Newton's method leaves a small share of a small miss.
        sources = guesses + misses.real * axes[0] + misses.imag * axes[1]
        far = np.abs(misses) > 2 * _TOLERANCE
        if far.any():
            sources[far] = map_complex(self.to_source, centres[far])
        return sources, np.abs(misses) > _TOLERANCE / (2 if self.creased else 1)

    def _doubt_peaks(self, corners: Array, nodes: Array, doubtful: Array, step: int) -> None:
        """A correction may peak at a pass point between nodes that notice nothing of it."""
        cells = doubtful.shape[1]
        places = (self.peaks - corners[:, None] - (0.5 + 0.5j)) / step
        low, high = np.minimum(places.real, places.imag), np.maximum(places.real, places.imag)
        grids, peaks = np.nonzero((low > -0.5) & (high < cells + 0.5))
        places, low, high = (values[grids, peaks] for values in (places, low, high))
        # One just beyond the edge cannot be checked, but reaches in.
        missed = (low < 0) | (high >= cells)
        found = _interpolate(nodes, grids[~missed], places[~missed])
        if len(found):
            misses = map_complex(self.to_result, found) - self.peaks[peaks[~missed]]
            missed[~missed] = np.abs(misses) > _TOLERANCE
        for offset in (-0.5 - 0.5j, 0.5 - 0.5j, -0.5 + 0.5j, 0.5 + 0.5j):
            near = places[missed] + offset
            rows, columns = np.clip([near.imag, near.real], 0, cells - 1).astype(int)
            doubtful[grids[missed], rows, columns] = True


def _centres(corners: Array, count: int, step: int) -> Array:
    ticks = np.arange(count) * step + 0.5
    return corners[:, None, None] + ticks + 1j * ticks[:, None]


def _interpolate(nodes: Array, grids: Array, places: Array) -> Array:
    """Bilinear, in the ``grids`` (m,) of ``nodes`` (p, n, n), at ``places`` (m,) in cells."""
    column, row = places.real.astype(int), places.imag.astype(int)
    right, down = places.real - column, places.imag - row
    upper, lower = (
        nodes[grids, line, column] * (1 - right) + nodes[grids, line, column + 1] * right
        for line in (row, row + 1)
    )
    return upper * (1 - down) + lower * down
