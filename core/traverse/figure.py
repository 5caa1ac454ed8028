"""What the drawings of a traverse show, whether in the report, the dialog or on the map."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array, lengths
from ..errors import TrigpointError
from ..scales import round_down_125
from .blunders import Observation
from .compute import compute_traverse
from .options import TraverseMethod, TraverseOptions
from .result import TraverseResult
from .table import Traverse, TraverseRow, TraverseRowError


def sight_lines(result: TraverseResult) -> list[tuple[str, Array]]:
    """Name and (2, 2) line of each orienting sight, cut short: its target may be far away."""
    layout, lines = result.layout, []
    reach = max(np.median(result.distances) * 0.6, np.ptp(result.coordinates, axis=0).max() * 0.25)
    for sight, station, sense in ((layout.backsight, 0, -1), (layout.foresight, -1, 1)):
        if sight is not None:
            start = result.coordinates[station]
            step = sense * reach * np.array([np.sin(sight.bearing), np.cos(sight.bearing)])
            lines.append((sight.name, np.array([start, start + step])))
    return lines


def suspect_station(result: TraverseResult) -> int | None:
    """The index in ``result.points`` of the likeliest wrong angle."""
    if result.hints and result.hints[0].observation == Observation.ANGLE:
        return result.hints[0].station % len(result.points)
    return None


def suspect_side(result: TraverseResult) -> int | None:
    if result.hints and result.hints[0].observation != Observation.ANGLE:
        return result.hints[0].station
    return None


def ellipse_exaggeration(result: TraverseResult) -> float | None:
    """A round factor at which the largest error ellipse stays clear of its neighbours."""
    ellipses = result.ellipses
    if ellipses is None or ellipses[:, 0].max() <= 1e-12:
        return None
    return round_down_125(0.35 * float(np.median(result.distances)) / ellipses[:, 0].max())


def ellipse_outlines(result: TraverseResult, exaggeration: float) -> list[Array]:
    """A closed (49, 2) line around each new station."""
    if result.ellipses is None:
        return []
    turns = np.linspace(0, 2 * np.pi, 49)[:, None]
    outlines = []
    for centre, (major, minor, bearing), known in zip(
        result.coordinates, result.ellipses, result.known
    ):
        if not known:
            along = major * np.array([np.sin(bearing), np.cos(bearing)])
            across = minor * np.array([np.cos(bearing), -np.sin(bearing)])
            outlines.append(
                centre + exaggeration * (np.cos(turns) * along + np.sin(turns) * across)
            )
    return outlines


def inward_directions(result: TraverseResult) -> Array:
    """(n + 1, 2): where the sides leave each station, so that its name can go elsewhere."""
    units = result.differences / lengths(result.differences)[:, None]
    inward = np.zeros_like(result.coordinates)
    inward[:-1] += units
    inward[1:] -= units
    if result.layout.is_ring:
        inward[0] += inward[-1]
    return inward


def run_so_far(traverse: Traverse, grid_factor: float = 1.0) -> TraverseResult | None:
    """The unadjusted part before the first fault, for a traverse that is still being entered."""
    options = TraverseOptions(TraverseMethod.NONE, grid_factor)
    rows = list(traverse.rows)
    if rows and rows[-1].distance is not None:
        rows.append(TraverseRow("…"))
    for _ in range(4):
        try:
            return compute_traverse(Traverse(rows), options)
        except TraverseRowError as error:
            last = replace(rows[error.row], angle=None, distance=None, bearing=None)
            shorter = [*rows[: error.row], last]
            rows = shorter if shorter != rows else rows[:-1]
        except TrigpointError:
            break
    return None
