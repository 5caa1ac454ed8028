"""Columns set apart by blanks. A traverse has empty cells, which only their place can show."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.i18n import tr
from ..tables import Row, Table

_VALUE = re.compile(r"\S+")


def by_position(table: Table, rows: Sequence[Row], lines: Sequence[str], width: int) -> list[Row]:
    """``rows`` with ``width`` cells each, cut where all their ``lines`` are blank.

    The header, if any, is among the rows: it keeps a column that is empty throughout.
    """
    if all(len(row.cells) == width for row in rows):
        return list(rows)
    texts = [lines[row.line - 1].expandtabs() for row in rows]
    spans: list[list[int]] = []
    for start, end in sorted({match.span() for text in texts for match in _VALUE.finditer(text)}):
        if spans and start <= spans[-1][1]:
            spans[-1][1] = max(spans[-1][1], end)
        else:
            spans.append([start, end])
    cut = [
        row._replace(cells=tuple(text[start:end].strip() for start, end in spans))
        for row, text in zip(rows, texts)
    ]
    same_values = all(tuple(filter(None, new.cells)) == old.cells for new, old in zip(cut, rows))
    if len(spans) == width and same_values:
        return cut
    raise table.error(
        next(row for row in rows if len(row.cells) != width),
        tr(
            "Blanks do not show which cells are empty. Write - for an empty cell, align the "
            "columns, or separate them by semicolons."
        ),
    )
