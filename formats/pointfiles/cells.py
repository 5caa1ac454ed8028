"""The values in the rows of a point table: names, flags, standard deviations and the CRS."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...core.arrays import Array
from ...core.errors import FileError
from ...core.i18n import tr
from ..tables import Row, Table
from ..tables.numerals import is_number
from ..tables.structure import log_skipped, number_columns
from ..tables.text import excerpt
from .columns import Layout

_YES = re.compile(r"1([.,]0*)?|true|wahr|yes|ja|[yjtx✓]|on|an|ein|active|aktiv", re.IGNORECASE)
_NO = re.compile(r"0([.,]0*)?|false|falsch|no|nein|[nf-]|off|aus|inactive|inaktiv", re.IGNORECASE)
_CRS_LINE = re.compile(r"\s*#\s*CRS:(.*)", re.IGNORECASE | re.DOTALL)
_TOTAL = re.compile(r"(total|sum|summe|gesamt|mean|average|mittelwert):?", re.IGNORECASE)
_SMALL_UNIT = re.compile(r"(?<![a-z])(mm|cm)(?![a-z])", re.IGNORECASE)


def drop_remarks(table: Table) -> None:
    """Subtitles and footers between the rows are skipped with a warning."""
    numeric = number_columns(table.rows)[-2:]

    def is_remark(row: Row) -> bool:
        if sum(map(bool, row.cells)) == 1:
            # Several numbers in one cell are a row with the wrong separator.
            return sum(map(is_number, re.split(r"[\s;|]+|,(?!\d)", "".join(row.cells)))) < 2 and (
                "".join(row.cells).count(",") < 2
            )
        has_digits = any(character.isdigit() for cell in row.cells for character in cell)
        return not has_digits and (table.separator == " " or not any(map(row.cell, numeric)))

    remarks = [row for row in table.rows if not _ends_in_digit(row, numeric) and is_remark(row)]
    if len(table.rows) > 2 and any(map(_TOTAL.fullmatch, table.rows[-1].cells[:2])):
        remarks = list(dict.fromkeys([*remarks, table.rows[-1]]))
    if remarks:
        log_skipped(table, remarks, table.warnings)
        lines = {row.line for row in remarks}
        table.rows = [row for row in table.rows if row.line not in lines]
    if not table.rows:
        raise FileError(
            tr(
                "{file} has no rows of coordinates. Each point needs a line with its name and "
                "coordinates, separated by semicolons, commas, tabs or blanks."
            ).format(file=table.origin)
        )


def _ends_in_digit(row: Row, numeric: Sequence[int]) -> bool:
    return len(numeric) == 2 and row.cell(numeric[1])[-1:].isdigit()


def stated_crs(table: Table) -> str:
    """From a line ``#CRS: ...`` above the table, as QGIS writes it."""
    for row in table.titles:
        if match := _CRS_LINE.match(row.comment or ",".join(row.cells)):
            return match[1].strip(" \t,;")
    return ""


def active_flags(table: Table, rows: Sequence[Row], column: int | None) -> Array:
    cells = [row.cell(column) for row in rows]
    if not any(cells):
        return np.ones(len(rows), dtype=bool)
    for row, cell in zip(rows, cells):
        if cell and not (_YES.fullmatch(cell) or _NO.fullmatch(cell)):
            problem = tr("'{value}' in column {column} is neither yes nor no. Write 1 or 0.")
            raise table.error(
                row, problem.format(value=excerpt(cell), column=table.column_label(column))
            )
    # Either the active points are ticked, or the others are struck out.
    empty_is_active = any(map(_NO.fullmatch, cells))
    if not all(cells):
        text = (
            tr("{file}: points with an empty cell in column {column} are active.")
            if empty_is_active
            else tr("{file}: points with an empty cell in column {column} are deactivated.")
        )
        table.warnings.append(text.format(file=table.origin, column=table.column_label(column)))
    return np.array([bool(_YES.fullmatch(cell)) if cell else empty_is_active for cell in cells])


def checked_sigmas(
    table: Table, rows: Sequence[Row], column: int | None, values: Array
) -> Array | None:
    """In the unit of the coordinates; ``None`` when the column is missing or empty."""
    if column is None or np.isnan(values).all():
        return None
    for index in np.flatnonzero(~(values > 0)):
        problem = tr(
            "Column {column} needs a standard deviation greater than 0, not '{value}'. Give one "
            "for every point, or for none."
        )
        row = rows[index]
        raise table.error(
            row, problem.format(column=table.column_label(column), value=excerpt(row.cell(column)))
        )
    unit = _SMALL_UNIT.search(table.header.cell(column)) if table.header else None
    if unit is None:
        return values
    table.notes.append(
        tr("{file}: the standard deviations were converted from {unit} to m.").format(
            file=table.origin, unit=unit[1].lower()
        )
    )
    return values / (1000 if unit[1].lower() == "mm" else 100)


def check_alignment(table: Table, layout: Layout, coordinates: Array) -> None:
    """Catch rows whose values have slipped: a blank in a name, a comma in a number, a gap."""
    rows = table.rows
    if table.separator not in (" ", "  ", ","):
        return
    complete = ~np.isnan(coordinates).any(axis=1)
    lengths = np.array([len(row.cells) for row in rows])
    if complete.any() and len(set(lengths[complete])) > 1:
        usual = Counter(lengths[complete]).most_common(1)[0][0]
        _check_odd_rows(table, layout, coordinates, complete & (lengths == usual), complete)
    spare = any(
        is_number(rows[0].cell(c))
        for c in range(table.width)
        if c not in layout.coordinates and c != layout.name
    )
    no_points = not any("." in row.cell(c) for row in rows for c in range(1, table.width))
    quoted_commas = any("," in cell for cell in rows[0].cells)
    if table.separator == "," and not table.header and spare and no_points and not quoted_commas:
        raise table.error(
            rows[0],
            tr(
                "In '{text}', commas may be both separators and decimal marks. Save the file with "
                "semicolons, or add a header."
            ).format(text=excerpt(",".join(rows[0].cells))),
        )


def _check_odd_rows(
    table: Table, layout: Layout, coordinates: Array, regular: Array, complete: Array
) -> None:
    low, high = coordinates[regular].min(axis=0), coordinates[regular].max(axis=0)
    margin = np.maximum(10 * (high - low).max(), 0.1 * np.maximum(abs(low), abs(high)))
    far = ((coordinates < low - margin) | (coordinates > high + margin)).any(axis=1)
    model = table.rows[int(np.argmax(regular))]
    first = min(layout.coordinates)
    always_decimal = not any(row.cell(first).isdigit() for row, r in zip(table.rows, regular) if r)
    for index in np.flatnonzero(complete & ~regular):
        row = table.rows[index]
        extra = sum(map(is_number, row.cells[first:])) - sum(map(is_number, model.cells[first:]))
        if extra and (far[index] or (extra > 0 and always_decimal and row.cell(first).isdigit())):
            raise table.error(
                row,
                tr(
                    "The values in '{text}' do not line up with the other rows. Fill in a missing "
                    "value, and put a name with blanks or commas in quotes."
                ).format(text=row.shown),
            )
