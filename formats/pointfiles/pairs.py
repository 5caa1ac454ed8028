"""Pair tables: [name,] source east, source north, target east, target north."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.arrays import Array
from ...core.errors import name_list
from ...core.fitting.passpoints import FitData, PassPoints
from ...core.i18n import tr
from ...core.points import PointList
from ..tables import Row, Table
from ..tables.text import excerpt
from . import cells
from .columns import PAIRS, AxisOrder, Layout, check_slips, find_layout
from .lists import crs_of, numbered, warn_if_north_first


def pair_table(table: Table, axis_order: AxisOrder, columns: str = "") -> FitData:
    cells.drop_remarks(table)
    layout = find_layout(table, PAIRS, axis_order, columns)
    return read_pairs(table, layout, check_axes=axis_order == AxisOrder.BY_HEADER and not columns)


def read_pairs(table: Table, layout: Layout, check_axes: bool = False) -> FitData:
    """A row without a target is a point to transform."""
    rows = table.rows
    values = table.numbers([*layout.coordinates, layout.sigma])
    empty = np.isnan(values[:, :4]).reshape(-1, 2, 2)
    for side, pair in enumerate(layout.pairs):
        halves = np.flatnonzero(empty[:, side, 0] != empty[:, side, 1])
        table.numbers(pair, [rows[index] for index in halves[:1]], required=True)
    if empty.all(axis=(1, 2)).any():
        table.numbers(layout.coordinates, [rows[int(np.argmax(empty.all(axis=(1, 2))))]], True)
    check_slips(table, layout, values[:, :4])
    has_source, has_target = ~empty[:, 0, 0], ~empty[:, 1, 0]

    names = _names(table, layout)
    if not has_source.all():
        table.warnings.append(
            tr(
                "{file}: these points have no source coordinates and were left out: {names}."
            ).format(
                file=table.origin, names=name_list(names[i] for i in np.flatnonzero(~has_source))
            )
        )
    passing = without_repeats(table, rows, names, values, np.flatnonzero(has_source & has_target))
    new = np.flatnonzero(has_source & ~has_target)
    pass_rows = [rows[index] for index in passing]
    points = PassPoints(
        [names[index] for index in passing],
        values[passing, :2],
        values[passing, 2:4],
        cells.active_flags(table, pass_rows, layout.active),
        cells.checked_sigmas(table, pass_rows, layout.sigma, values[passing, 4]),
    )
    if check_axes:
        warn_if_north_first(table, points.target)
    crs = crs_of(table, layout)
    return FitData(
        points,
        PointList([names[index] for index in new], values[new, :2]),
        crs=crs,
        notes=tuple(table.notes),
        warnings=tuple(table.warnings),
    )


def without_repeats(
    table: Table, rows: Sequence[Row], names: Sequence[str], values: Array, indexes: Array
) -> list[int]:
    """Of ``indexes``, the first of each name. A repeat with other values is an error."""
    first: dict[str, int] = {}
    repeated = []
    for index in indexes.tolist():
        earlier = first.setdefault(names[index], index)
        if earlier == index:
            continue
        if not np.array_equal(values[earlier], values[index], equal_nan=True):
            problem = tr(
                "The pass point {name} is already in line {line}, with other values. Rename or "
                "remove one of the two."
            )
            raise table.error(
                rows[index], problem.format(name=excerpt(names[index]), line=rows[earlier].line)
            )
        repeated.append(names[index])
    if repeated:
        table.warnings.append(
            tr("{file}: these pass points are repeated and were used once: {names}.").format(
                file=table.origin, names=name_list(dict.fromkeys(repeated))
            )
        )
    return list(first.values())


def _names(table: Table, layout: Layout) -> list[str]:
    names = [row.cell(layout.name) for row in table.rows]
    if not any(names):
        return numbered(table, len(names))
    if not all(names):
        table.warnings.append(
            tr(
                "{file}: points without a name are called after their line, such as L{line}."
            ).format(file=table.origin, line=table.rows[names.index("")].line)
        )
    return [name or f"L{row.line}" for name, row in zip(names, table.rows)]
