"""Point lists: name, east, north and whatever else the file holds."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ...core.arrays import Array
from ...core.i18n import tr
from ...core.points import PointList
from ..tables import Table
from . import cells
from .columns import TARGET, AxisOrder, Layout, check_slips, find_layout

WGS84 = "EPSG:4326"


@dataclass(frozen=True, eq=False)
class PointFile:
    """A point list with its other columns, row for row."""

    points: PointList
    #: False when the file has no names, so that the points were numbered from 1.
    named: bool = True
    #: (n,), NaN where a cell is empty; ``None`` without such a column.
    heights: Array | None = None
    codes: Sequence[str] | None = None
    active: Array | None = None
    #: The remaining columns as text, by heading or else by number.
    others: Mapping[str, Sequence[str]] = field(default_factory=dict)
    #: An authority code or WKT; empty when the file does not say.
    crs: str = ""
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()


def point_list(
    table: Table, axis_order: AxisOrder, columns: str = "", side_to_join: str = ""
) -> PointFile:
    """A list to join needs names, and its heights do not matter."""
    cells.drop_remarks(table)
    layout = find_layout(table, side_to_join or TARGET, axis_order, columns)
    rows = table.rows
    height = None if side_to_join else layout.height
    values = table.numbers([*layout.coordinates, layout.sigma, height])
    if np.isnan(values[:, :2]).any():
        table.numbers(layout.coordinates, required=True)
    check_slips(table, layout, values[:, :2])
    sigmas = cells.checked_sigmas(table, rows, layout.sigma, values[:, 2])

    names = [row.cell(layout.name) for row in rows]
    if side_to_join and not all(names):
        raise table.error(
            rows[names.index("")],
            tr("The point has no name, and two lists are joined by name. Give each point one."),
        )
    if layout.name is None:
        names = numbered(table, len(rows))
    if axis_order == AxisOrder.BY_HEADER and not columns:
        warn_if_north_first(table, values[:, :2])
    active = None if layout.active is None else cells.active_flags(table, rows, layout.active)
    crs = crs_of(table, layout)
    return PointFile(
        PointList(names, values[:, :2], sigmas),
        named=layout.name is not None,
        heights=None if height is None else values[:, 3],
        codes=None if layout.code is None else [row.cell(layout.code) for row in rows],
        active=active,
        others={} if side_to_join else _other_columns(table, layout),
        crs=crs,
        notes=tuple(table.notes),
        warnings=tuple(table.warnings),
    )


def numbered(table: Table, count: int) -> list[str]:
    table.notes.append(
        tr("{file} has no point names, so the points were numbered from 1.").format(
            file=table.origin
        )
    )
    return [str(number) for number in range(1, count + 1)]


def crs_of(table: Table, layout: Layout) -> str:
    crs = cells.stated_crs(table)
    if crs or not layout.in_degrees:
        return crs
    table.warnings.append(
        tr(
            "{file}: longitude and latitude were taken as WGS 84. For another datum, begin the "
            "file with a line such as '#CRS: EPSG:4258'."
        ).format(file=table.origin)
    )
    return WGS84


def warn_if_north_first(table: Table, coordinates: Array) -> None:
    """No UTM or Gauss-Krüger grid has seven digits east and six north."""
    east, north = coordinates.T
    if len(east) and ((east > 3.9e6) & (east < 1e7) & (north > 1.6e5) & (north < 8.4e5)).all():
        table.warnings.append(
            tr(
                "{file}: the east values look like UTM north values. If north comes first, set "
                "the axis order."
            ).format(file=table.origin)
        )


def _other_columns(table: Table, layout: Layout) -> dict[str, list[str]]:
    others: dict[str, list[str]] = {}
    for column in sorted(set(range(table.width)) - layout.used):
        heading = table.header.cell(column) if table.header else ""
        texts = [row.cell(column) for row in table.rows]
        if any(texts):
            others[heading if heading and heading not in others else f"column_{column + 1}"] = texts
    return others
