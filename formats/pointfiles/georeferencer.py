"""The ``.points`` files of QGIS's Georeferencer. The target comes first, and there are no names."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.arrays import Array, lengths
from ...core.fitting.passpoints import FitData, PassPoints
from ...core.i18n import tr
from ..tables import Table, headings
from ..tables.writing import number_text
from . import cells
from .columns import Layout, Pair
from .pairs import read_pairs

_HEADERS = (["mapx", "mapy", "pixelx", "pixely"], ["mapx", "mapy", "sourcex", "sourcey"])


def recognises(table: Table) -> bool:
    if table.header is None:
        # Pair tables put the source first, so here only the extension tells.
        return table.origin.lower().endswith(".points") and table.width >= 4
    return [headings.key(cell) for cell in table.header.cells[:4]] in _HEADERS


def read(table: Table) -> FitData:
    table.notes.append(
        tr("{file} was read as a QGIS Georeferencer file.").format(file=table.origin)
    )
    cells.drop_remarks(table)
    layout = Layout((Pair(2, 3), Pair(0, 1)), table.column("name", "id", "label"))
    if table.header is None or table.column("enable", "enabled") is not None:
        layout = replace(layout, active=table.column("enable", "enabled") or 4)
    else:
        table.require_header_width()
    for row in table.rows:
        if not all(map(row.cell, range(4))):
            table.numbers(range(4), [row], required=True)
    if table.header is not None and layout.active is not None:
        table.numbers([layout.active], [r for r in table.rows if not r.cell(layout.active)], True)
    return read_pairs(table, layout)


def georeferencer_text(points: PassPoints, crs: str = "", residuals: Array | None = None) -> str:
    """``crs`` is the targets' WKT. The Georeferencer works out residuals of its own on loading."""
    residuals = np.zeros((len(points), 2)) if residuals is None else np.nan_to_num(residuals)
    lines = [f"#CRS: {' '.join(crs.split())}"] if crs else []
    lines.append("mapX,mapY,sourceX,sourceY,enable,dX,dY,residual")
    values = np.column_stack([points.target, points.source, residuals, lengths(residuals)])
    for row, active in zip(values.tolist(), points.active):
        texts = [number_text(value) for value in row]
        lines.append(",".join([*texts[:4], str(int(active)), *texts[4:]]))
    return "\n".join(lines) + "\n"
