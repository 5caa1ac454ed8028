"""Builds the sketch of a task from the kinds of its inputs and outputs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any

import numpy as np

from ..errors import TrigpointError
from ..plane.vectors import as_point
from .entries import read_entry
from .kinds import Compound, Input, Kind, Output, Rows
from .sketch import Marker, Role, Shape

if TYPE_CHECKING:
    from .task import Result, Task

#: A longer table is drawn without numbers, which would only hide each other.
_MOST_LABELS = 60
_DEFAULT_REACH = 50.0


def draw_result(
    task: Task, entries: Mapping[str, Any], values: Mapping[str, Any], result: Result
) -> list[Shape]:
    """Helper lines first, then inputs, then results: the order in which to paint them."""
    markers = list(_result_markers(task, result))
    reach = _reach([*_input_markers(task.inputs, entries), *markers])
    helpers: list[Shape] = []
    figures: list[Shape] = []
    for index, solution in enumerate(result.solutions):
        if task.sketch is not None:
            found = SimpleNamespace(**solution.values, table=result.table)
            shapes = task.sketch(SimpleNamespace(**values), found)
            helpers += [replace(shape, solution=index) for shape in shapes]
        for output in task.outputs:
            value = solution.values[output.key]
            if isinstance(output.kind, Compound) and value is not None:
                label = _numbered(output, index, len(result.solutions))
                shapes = _figure(output.kind, value, reach, label, Role.RESULT)
                figures += [replace(shape, key=output.key, solution=index) for shape in shapes]
    return [*helpers, *draw_inputs(task.inputs, entries, reach), *figures, *markers]


def draw_inputs(
    inputs: Sequence[Input], entries: Mapping[str, Any], reach: float | None = None
) -> list[Shape]:
    markers = list(_input_markers(inputs, entries))
    figures: list[Shape] = []
    for item in inputs:
        if isinstance(item.kind, Compound) and entries.get(item.key) is not None:
            with suppress(TrigpointError):
                value = read_entry(item, entries[item.key])
                shapes = _figure(
                    item.kind, value, reach or _reach(markers), item.symbol, Role.GIVEN
                )
                figures += [replace(shape, key=item.key) for shape in shapes]
    return [*figures, *markers]


def _figure(kind: Compound, value: Any, reach: float, label: str, role: Role) -> list[Shape]:
    shapes = list(kind.draw(value, reach))
    return [replace(shape, label=label, role=role) for shape in shapes[:1]] + shapes[1:]


def _input_markers(inputs: Sequence[Input], entries: Mapping[str, Any]) -> Iterator[Marker]:
    for item in inputs:
        for label, entry in _points(item, entries.get(item.key), item.symbol):
            with suppress(TrigpointError):
                yield Marker(as_point(entry), label, Role.GIVEN, item.key)


def _points(item: Input, entry: Any, label: str) -> Iterator[tuple[str, Any]]:
    if item.kind is Kind.POINT:
        yield label, entry
    elif isinstance(item.kind, Compound) and isinstance(entry, Mapping):
        form = item.kind.form_of(entry)
        for part in form.parts if form else item.kind.parts:
            yield from _points(part, entry.get(part.key), label + part.symbol)
    elif isinstance(item.kind, Rows) and isinstance(entry, (list, tuple)):
        for number, row in enumerate(entry, 1):
            for column in item.kind.columns if isinstance(row, Mapping) else ():
                name = f"{label}{number}" if len(entry) <= _MOST_LABELS else ""
                yield from _points(column, row.get(column.key), name)


def _result_markers(task: Task, result: Result) -> Iterator[Marker]:
    for column in task.columns:
        points = result.table[column.key] if column.kind is Kind.POINT else ()
        for number, point in enumerate(points, 1):
            label = f"{column.symbol}{number}" if len(points) <= _MOST_LABELS else ""
            yield Marker(
                as_point(point), label if column.symbol else "", Role.RESULT, column.key, 0
            )
    for index, solution in enumerate(result.solutions):
        for output in task.outputs:
            point = solution.values[output.key]
            if output.kind is Kind.POINT and point is not None:
                label = _numbered(output, index, len(result.solutions))
                yield Marker(point, label, Role.RESULT, output.key, index)


def _numbered(output: Output, index: int, count: int) -> str:
    return f"{output.symbol}{index + 1}" if count > 1 and output.symbol else output.symbol


def _reach(markers: Sequence[Marker]) -> float:
    if not markers:
        return _DEFAULT_REACH
    return float(np.hypot(*np.ptp([marker.point for marker in markers], axis=0))) or _DEFAULT_REACH
