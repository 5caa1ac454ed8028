"""CSV in which users' text stays text, for spreadsheets and for our own reader."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

# Spreadsheets run a cell that begins like this as a formula, even in quotes.
_FORMULA = re.compile(r"'*\s*[=+\-@]")
_NEEDS_QUOTES = re.compile(r'[",;|\t\r\n]|^[\s#/%!*]|\s$')


def csv_text(
    header: Sequence[str],
    rows: Iterable[Sequence[Any]],
    separator: str = ",",
    decimal_mark: str = ".",
) -> str:
    """Floats keep full precision, flags become 1 and 0, ``None`` and NaN stay empty.

    Write the text as "utf-8-sig", without which Excel misreads umlauts.
    """
    lines = (
        separator.join(cell_text(value, decimal_mark, separator) for value in row)
        for row in (header, *rows)
    )
    return "".join(line + "\r\n" for line in lines)


def cell_text(value: Any, decimal_mark: str = ".", separator: str = ";") -> str:
    if isinstance(value, np.generic):
        value = value.item()
    if value is None:
        return ""
    if isinstance(value, int):
        return str(int(value))
    if isinstance(value, float):
        text = number_text(value).replace(".", decimal_mark)
        return f'"{text}"' if separator in text else text
    text = guarded(str(value))
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def number_text(value: float) -> str:
    """The shortest text that reads back as ``value``, without an exponent."""
    if not math.isfinite(value):
        return ""
    text = repr(float(value) + 0.0)
    return np.format_float_positional(value, trim="0") if "e" in text else text


def guarded(text: str) -> str:
    """With an apostrophe in front if a spreadsheet would run it as a formula."""
    return "'" + text if _FORMULA.match(text) else text


def unguarded(cell: str) -> str:
    """The text without the apostrophe that ``guarded`` puts in front of a formula."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell
