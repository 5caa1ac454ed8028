"""Reading and writing traverse files. The format is recognised from the content."""

from __future__ import annotations

import os
from dataclasses import replace
from pathlib import Path

from ...core.angles import AngleUnit
from ...core.progress import Progress, no_progress
from ..atomic import write_text
from ..pointfiles import AxisOrder
from ..tables import Text, parse_table, read_document, read_text
from ..tables.text import plain_lines
from .document import TraverseDocument, from_json, to_json
from .jade import from_jade, is_jade
from .tabular import from_table, to_csv


def read_traverse(
    path: str | os.PathLike[str],
    angle_unit: AngleUnit = AngleUnit.GON,
    axis_order: AxisOrder = AxisOrder.BY_HEADER,
    progress: Progress = no_progress,
) -> TraverseDocument:
    """A table as text or spreadsheet, Trigpoint's JSON, or a file of the Jade University toolbox.

    ``angle_unit`` counts for a table whose headings name none.
    """
    document = read_document(path, progress)
    if isinstance(document, Text):
        content, origin = document.json(), document.origin
        read = (
            from_jade(content, origin) if is_jade(content) else from_json(document.content, origin)
        )
        return replace(read, notes=document.notes + read.notes)
    lines = read_text(path).content.split("\n") if document.separator.startswith(" ") else []
    return from_table(document, lines, AngleUnit(angle_unit), AxisOrder(axis_order))


def parse_traverse(
    text: str,
    origin: str,
    angle_unit: AngleUnit = AngleUnit.GON,
    axis_order: AxisOrder = AxisOrder.BY_HEADER,
) -> TraverseDocument:
    """A table in a string, such as cells copied from a spreadsheet; ``origin`` names it."""
    lines = plain_lines(text).split("\n")
    return from_table(
        parse_table(text, origin), lines, AngleUnit(angle_unit), AxisOrder(axis_order)
    )


def write_traverse(
    path: str | os.PathLike[str],
    document: TraverseDocument,
    angle_unit: AngleUnit = AngleUnit.GON,
) -> None:
    """JSON if ``path`` ends in .json. Else CSV in ``angle_unit``, which holds only the rows."""
    if Path(path).suffix.lower() == ".json":
        write_text(path, to_json(document))
    else:
        write_text(path, to_csv(document.traverse, AngleUnit(angle_unit)), "utf-8-sig")
