"""Extra vertices for straight edges and arcs, so that they can bend with a transformation.

Vertices are rows (east, north, ...); further columns, Z and M, are interpolated. Every edge is
worked on from its lower end, so two parcels that share it get the very same new vertices,
whichever way round they run.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, lengths
from ..errors import LimitError
from ..i18n import tr
from .warp import PointMap, map_complex, to_complex

#: For one call. More than this is a slip in the unit, and would exhaust the memory.
MOST_NEW_VERTICES = 10_000_000
_MOST_ARC_SPLITS = 16
_PROBES = np.arange(1, 8) / 8


class Insertions(NamedTuple):
    """New ``vertices`` (m, k), each to follow the vertex ``after`` (m,), in the order given."""

    after: Array
    vertices: Array


def densify(vertices: Array, starts: Array, move: PointMap, longest: float) -> Insertions:
    """Split the edges from ``starts`` to ``starts + 1`` evenly, to about ``longest`` once moved."""
    moved = move(vertices[:, :2])
    pieces = np.ceil(lengths(moved[starts + 1] - moved[starts]) / longest * (1 - 1e-9))
    extra = np.maximum(pieces - 1, 0)
    if extra.sum() > MOST_NEW_VERTICES:
        raise LimitError(
            tr(
                "Splitting edges at a length of {length:g} would add too many vertices. Choose a "
                "greater length."
            ).format(length=longest)
        )
    counts = extra.astype(np.int64)
    after, pieces = np.repeat(starts, counts), np.repeat(pieces, counts)
    step = np.arange(1, len(after) + 1) - np.repeat(np.cumsum(counts) - counts, counts)
    backwards = _runs_backwards(vertices[after], vertices[after + 1])
    low, high = vertices[after + backwards], vertices[after + ~backwards]
    share = np.where(backwards, pieces - step, step) / pieces
    return Insertions(after, low + (high - low) * share[:, None])


def split_arcs(vertices: Array, starts: Array, move: PointMap, tolerance: float) -> Insertions:
    """Halve the arcs through ``starts``, ``starts + 1`` and ``starts + 2`` as often as needed.

    Afterwards the arc through any three moved vertices is within ``tolerance`` of the true image.
    """
    backwards = _runs_backwards(vertices[starts], vertices[starts + 2])
    arcs = vertices[starts[:, None] + np.where(backwards[:, None], [2, 1, 0], [0, 1, 2])]
    # The place of each arc's middle vertex, counted in vertices from the start of the array.
    place, reach = starts + 1.0, np.where(backwards, -0.5, 0.5)
    places, added = [place[:0]], [vertices[:0]]
    for _ in range(_MOST_ARC_SPLITS + 1):
        sweeps = _sweeps(arcs)
        # Half the tolerance leaves room for what lies between the probes.
        bad = _misfit(arcs, sweeps, move) > tolerance / 2 if len(arcs) else np.zeros(0, bool)
        if not bad.any():
            everywhere = np.concatenate(places)
            order = np.argsort(everywhere)
            return Insertions(everywhere[order].astype(np.int64), np.concatenate(added)[order])
        arcs = np.concatenate([_half(arcs[bad], sweeps[bad], side) for side in (0, 1)])
        place = np.concatenate([place[bad] - reach[bad], place[bad] + reach[bad]])
        reach = np.tile(reach[bad] / 2, 2)
        places.append(place)
        added.append(arcs[:, 1])
        if len(arcs) > MOST_NEW_VERTICES // 20:
            break
    raise LimitError(
        tr(
            "The arc at ({east:.3f}, {north:.3f}) cannot be kept within {tolerance:g}. Choose a "
            "greater tolerance for arcs."
        ).format(east=arcs[0, 0, 0], north=arcs[0, 0, 1], tolerance=tolerance)
    )


def _runs_backwards(start: Array, end: Array) -> Array:
    east, north = (end[:, :2] - start[:, :2]).T
    return (east < 0) | ((east == 0) & (north < 0))


def _corners(arcs: Array) -> Array:
    """(3, n), complex: the starts, middles and ends of ``arcs`` (n, 3, k)."""
    return (arcs[..., 0] + 1j * arcs[..., 1]).T


def _sweeps(arcs: Array) -> Array:
    """(n, 2): the anticlockwise angles from start to middle and from middle to end."""
    start, middle, end = _corners(arcs)
    # Each is twice the inscribed angle at the third vertex.
    first = np.angle((middle - end) * np.conj(start - end))
    second = np.angle((end - start) * np.conj(middle - start))
    sweeps = 2 * np.column_stack([first, second])
    sweeps[(np.abs(sweeps) > 2 * np.pi - 1e-9).any(axis=1)] = 0  # on a line, doubling back
    sweeps[start == end] = np.pi  # a full circle
    return sweeps


def _along(start: Array, end: Array, sweep: Array, share: Array | float) -> Array:
    """The point a ``share`` of the way along an arc; sound also as it becomes straight."""
    turns = sweep / (2 * np.pi)
    chord = share * np.sinc(turns * share) / np.sinc(turns)
    return start + (end - start) * chord * np.exp(0.5j * sweep * (share - 1))


def _half(arcs: Array, sweeps: Array, side: int) -> Array:
    start, end = arcs[:, side], arcs[:, side + 1]
    middle = (start + end) / 2
    on_arc = _along(to_complex(start), to_complex(end), sweeps[:, side], 0.5)
    middle[:, 0], middle[:, 1] = on_arc.real, on_arc.imag
    return np.stack([start, middle, end], axis=1)


def _misfit(arcs: Array, sweeps: Array, move: PointMap) -> Array:
    """(n,): how far the image of each arc strays from the circle through its moved vertices."""
    corners = _corners(arcs)
    probes = [_along(corners[s], corners[s + 1], sweeps[:, s], _PROBES[:, None]) for s in (0, 1)]
    moved = map_complex(move, np.concatenate([corners, *probes]))
    moved = moved - moved[0]
    middle, points = moved[1], moved[3:]
    end = np.where(corners[0] == corners[2], middle * (0.5 + 0.5j), moved[2])
    # The circle as bend·|p|² + normal·p = 0, a form that holds for a straight line too.
    bend = (np.conj(middle) * end).imag
    normal = 1j * (np.abs(middle) ** 2 * end - np.abs(end) ** 2 * middle)
    value = bend * np.abs(points) ** 2 + (np.conj(normal) * points).real
    slope = np.abs(normal) + np.abs(2 * bend * points + normal)
    return (2 * np.abs(value) / np.where(slope > 0, slope, np.inf)).max(axis=0)
