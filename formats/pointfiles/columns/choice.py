"""Settling the columns: by the user's column order, else by headings, else by position."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import zip_longest

from ....core.errors import InvalidInputError
from ....core.i18n import tr
from ...tables import Table
from ...tables.headings import key
from ...tables.structure import number_columns
from ...tables.text import excerpt
from . import headings as words
from .guessing import guess_layout, too_few_columns, warn_of_other_readings
from .headings import Heading, Position
from .layout import AxisOrder, Layout, Pair

PAIRS = "pairs"
_LETTERS = {"P": "name", "N": "north", "E": "east", "Z": "height", "D": "code"}
_SKIP = re.compile(r"|[-_*]+|skip|ignore", re.IGNORECASE)


def find_layout(table: Table, wanted: str, axis_order: AxisOrder, columns: str = "") -> Layout:
    """``wanted`` is ``PAIRS``, or the side that a list prefers in a table that has both."""
    if columns.strip():
        layout = _from_column_order(columns, wanted)
        # Only x and y leave the order open.
        if not all(p.kind == "x" for p in words.positions(_column_order(columns))):
            axis_order = AxisOrder.BY_HEADER
    else:
        layout = _from_table(table, wanted)
    layout = replace(layout, pairs=tuple(pair.ordered(axis_order) for pair in layout.pairs))
    table.notes.append(_description(table, layout))
    return layout


def _column_order(columns: str) -> list[Heading]:
    text = columns.strip()
    if re.fullmatch(r"[PNEZD]{2,5}", text, re.IGNORECASE):
        cells = [_LETTERS[letter] for letter in text.upper()]
    elif re.search(r"[,;]", text):
        cells = [cell.strip() for cell in re.split(r"[,;]", text)]
    else:
        cells = words.regrouped(text.split())
    headings = words.meanings(cells)
    for cell, heading in zip(cells, headings):
        if not heading.role and not _SKIP.fullmatch(cell):
            raise InvalidInputError(
                tr(
                    "The column order has the unknown word '{word}'. Use name, east, north, "
                    "height, code, sigma and active, and - for a column to skip."
                ).format(word=excerpt(cell))
            )
    return headings


def _from_column_order(columns: str, wanted: str) -> Layout:
    headings = _column_order(columns)
    found = words.positions(headings)
    if wanted == PAIRS and len(found) != 2:
        raise InvalidInputError(
            tr(
                "The column order of a pair table needs east and north twice, as in "
                "'name, source east, source north, target east, target north'."
            )
        )
    if wanted != PAIRS and len(found) != 1:
        raise InvalidInputError(
            tr(
                "The column order of a point list needs east and north once, as in "
                "'name, north, east, height, code'."
            )
        )
    return words.layout(headings, words.source_and_target(found) if wanted == PAIRS else found)


def _from_table(table: Table, wanted: str) -> Layout:
    count = 2 if wanted == PAIRS else 1
    if table.header is None:
        return guess_layout(table, count)
    cells = list(table.header.cells)
    width = Counter(len(row.cells) for row in table.rows).most_common(1)[0][0]
    by_blanks = table.separator.startswith(" ") or bool(table.header.comment)
    fits = len(cells) == width or not by_blanks
    if not fits and len(words.regrouped(cells)) in (width, table.width):
        cells, fits = words.regrouped(cells), True
    headings = words.meanings(cells, () if by_blanks else _group_line(table))
    lacks_first = width > len(cells) and words.column_of(headings, "name") is None and cells[0]
    if lacks_first or not (fits or len(cells) == table.width or _is_clear_in_front(headings)):
        headings = words.meanings(words.regrouped(cells) if by_blanks else cells)
        return _from_loose_header(table, headings, count)
    table.header = table.header._replace(cells=tuple(cells))
    table.require_header_width()
    _warn_of_unused_weights(table, headings)

    found = words.positions(headings)
    if len(found) < count:
        return _from_partial_header(table, headings, found, count)
    chosen = words.source_and_target(found) if wanted == PAIRS else [_one_of(table, found, wanted)]
    layout = words.layout(headings, chosen)
    if layout.name is None and 0 not in layout.used and headings[0].role in ("", "north"):
        layout = replace(layout, name=0)
    return layout


def _is_clear_in_front(headings: Sequence[Heading]) -> bool:
    """Whether each word up to the last coordinate heads a column, whatever remarks follow."""
    last = max((max(position.pair) for position in words.positions(headings)), default=-1)
    roles = [heading.role for heading in headings[: last + 1]]
    return all(roles) and roles.count("name") == 1


def _group_line(table: Table) -> Sequence[str]:
    above = [row for row in table.titles if table.header and row.line == table.header.line - 1]
    sides = {words.meaning(cell).side for row in above for cell in row.cells}
    return above[0].cells if {words.SOURCE, words.TARGET} <= sides else ()


def _one_of(table: Table, found: Sequence[Position], side: str) -> Position:
    plane = [position for position in found if position.kind != "lon"] or found
    if len(plane) == 1:
        return plane[0]
    table.warnings.append(
        tr(
            "{file} has more than one pair of coordinates. Check in the log which was read; the "
            "column order chooses another."
        ).format(file=table.origin)
    )
    return words.source_and_target(plane)[side == words.TARGET]


def _from_partial_header(
    table: Table, headings: Sequence[Heading], found: Sequence[Position], count: int
) -> Layout:
    """Unknown headings leave their columns to the rule of position."""
    name = words.column_of(headings, "name")
    if not found:
        others = ("height", "code", "sigma", "active", "weight", "axis sigma")
        taken = [column for column, heading in enumerate(headings) if heading.role in others]
        guessed = guess_layout(table, count, name, taken)
        pairs = [_by_hint(table, pair, headings) for pair in guessed.pairs]
        known = words.layout(headings, _sided(pairs, headings))
        return replace(known, name=guessed.name, by_position=True)
    unknown = [
        column
        for column in number_columns(table.rows)
        if column not in (name, *found[0].pair)
        and (column >= len(headings) or headings[column].role in ("", "derived"))
    ]
    if name is None and len(unknown) == 3:
        name = unknown.pop(0)
    if len(unknown) != 2 or unknown[1] != unknown[0] + 1:
        raise too_few_columns(table, count)
    warn_of_other_readings(table)
    both = sorted([found[0], Position(Pair(*unknown), "", "x")])
    layout = words.layout(headings, words.source_and_target(both))
    return replace(layout, name=0 if name is None and 0 not in layout.used else name)


def _by_hint(table: Table, pair: Pair, headings: Sequence[Heading]) -> Pair:
    """North comes first if one heading says so, or if the two differ only in an n and an e."""
    first, second = (headings[c].role if c < len(headings) else "" for c in pair)
    keys = [key(table.header.cell(column) if table.header else "") for column in pair]
    differences = [letters for letters in zip_longest(*keys) if letters[0] != letters[1]]
    north_first = first in ("north", "lat") or second in ("east", "lon")
    return Pair(*reversed(pair)) if north_first or differences == [("n", "e")] else pair


def _sided(pairs: Sequence[Pair], headings: Sequence[Heading]) -> Sequence[Position]:
    found = [
        Position(pair, headings[pair.east].side if pair.east < len(headings) else "", "x")
        for pair in pairs
    ]
    return words.source_and_target(found) if len(found) == 2 else found


def _from_loose_header(table: Table, headings: Sequence[Heading], count: int) -> Layout:
    """The headings do not line up with the columns, but their order still counts."""
    found = words.positions(headings)
    if table.separator == "," and table.header and not table.header.comment:
        table.require_header_width()
    header, table.header = table.header, None
    layout = guess_layout(table, count)
    if len(found) != count:
        return layout
    moved = [
        position._replace(pair=pair if position.pair[0] < position.pair[1] else Pair(*pair[::-1]))
        for position, pair in zip(found, layout.pairs)
    ]
    chosen = words.source_and_target(moved) if count == 2 else moved
    if header and any(words.column_of(headings, role) is not None for role in ("sigma", "active")):
        raise table.error(
            header,
            tr(
                "The headings do not line up with the columns. Correct them, or give the "
                "column order."
            ),
        )
    return replace(layout, pairs=tuple(p.pair for p in chosen), in_degrees=chosen[-1].kind == "lon")


def _warn_of_unused_weights(table: Table, headings: Sequence[Heading]) -> None:
    unused = [c for c, heading in enumerate(headings) if heading.role in ("weight", "axis sigma")]
    if unused and words.column_of(headings, "sigma") is None:
        table.warnings.append(
            tr(
                "{file}: column {column} does not weight the points. For that, give one standard "
                "deviation for each point in a column headed sigma."
            ).format(file=table.origin, column=table.column_label(unused[0]))
        )


def _description(table: Table, layout: Layout) -> str:
    labels = [tr("east"), tr("north")]
    if len(layout.pairs) == 2:
        labels = [tr("source east"), tr("source north"), tr("target east"), tr("target north")]
    roles: dict[int | None, str] = {
        layout.height: tr("height"),
        layout.code: tr("code"),
        layout.sigma: tr("standard deviation"),
        layout.active: tr("active"),
        layout.name: tr("name"),
    }
    roles.update(zip(layout.coordinates, labels))
    shown = range(max(min(table.width, 16), max(layout.used) + 1))
    return tr("{file}: the columns were read as {columns}.").format(
        file=table.origin,
        columns=", ".join(
            f"{table.column_label(column)} = {roles.get(column) or tr('other')}" for column in shown
        ),
    )
