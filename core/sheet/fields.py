"""The inputs of a calculation as a flat list, each with a path such as ``points/2/point``.

A sheet also holds what is half typed: a point may lack a coordinate, and in place of a number there
may be ``{"unreadable": text}``. Dropping such a text would let the input's default step in.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ..catalogue import Compound, Input, Kind, MissingInputError, Rows
from ..errors import InvalidInputError
from ..i18n import tr


@dataclass(frozen=True, eq=False)
class Field:
    """``label`` is translated and names the parents too. ``row`` counts from 0."""

    path: str
    item: Input
    entry: Any
    label: str
    symbol: str
    row: int | None = None

    @property
    def is_filled(self) -> bool:
        """A plain input that differs from its default."""
        return isinstance(self.item.kind, Kind) and self.entry not in (None, self.item.default)


def fields_of(
    inputs: Sequence[Input], entries: Mapping[str, Any], parent: Field | None = None
) -> Iterator[Field]:
    """Each input, followed by its parts or cells."""
    for item in inputs:
        given = _field(item, entries.get(item.key), parent)
        yield given
        if isinstance(item.kind, Compound) and isinstance(given.entry, Mapping):
            form = item.kind.form_of(given.entry)
            yield from fields_of(form.parts if form else item.kind.parts, given.entry, given)
        elif isinstance(item.kind, Rows) and isinstance(given.entry, (list, tuple)):
            for row, cells in enumerate(given.entry):
                label, symbol = f"{given.label} {row + 1}", f"{given.symbol}{row + 1}"
                holder = Field(f"{given.path}/{row}", item, cells, label, symbol, row)
                yield from fields_of(item.kind.columns, cells, holder)


def with_entry(entries: Any, path: str, entry: Any) -> Any:
    """A copy in which only ``path`` differs."""
    key, _, rest = path.partition("/")
    if isinstance(entries, (list, tuple)):
        rows = list(entries)
        rows[int(key)] = with_entry(rows[int(key)], rest, entry)
        return rows
    return {**entries, key: with_entry(entries.get(key) or {}, rest, entry) if rest else entry}


def unreadable(text: str) -> dict[str, str]:
    return {"unreadable": text}


def unreadable_text(entry: Any) -> str | None:
    return entry.get("unreadable") if isinstance(entry, Mapping) else None


def require_readable(given: Field, name: str) -> None:
    if not isinstance(given.item.kind, Kind) or given.entry is None:
        return
    numbers = given.entry if given.item.kind is Kind.POINT else [given.entry]
    for number in numbers:
        if (text := unreadable_text(number)) is not None:
            raise InvalidInputError(
                tr("{input}: '{text}' cannot be read.").format(input=given.label, text=text[:40])
            )
    if name and given.entry == [None, None]:
        raise MissingInputError(
            tr(
                "{input}: no point is named '{name}'. Enter its coordinates, or choose the point "
                "layer that holds it."
            ).format(input=given.label, name=name)
        )
    if any(number is None for number in numbers):
        raise MissingInputError(tr("{input}: a coordinate is missing.").format(input=given.label))


def is_complete_point(entry: Any) -> bool:
    return entry is not None and all(isinstance(number, (int, float)) for number in entry)


def _field(item: Input, entry: Any, parent: Field | None) -> Field:
    if parent is None:
        return Field(item.key, item, entry, tr(item.label), item.symbol)
    symbol = parent.symbol + item.symbol if item.kind is Kind.POINT else item.symbol
    label = f"{parent.label}: {tr(item.label)}"
    return Field(f"{parent.path}/{item.key}", item, entry, label, symbol, parent.row)
