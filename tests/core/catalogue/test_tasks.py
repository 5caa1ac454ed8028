"""What holds for every task of the catalogue."""

import json
import math
import re

import numpy as np
import pytest
from hypothesis import given, settings
from pytest import approx

from support.plane import UTM, motions
from trigpoint.core.catalogue import (
    CIRCLE,
    LINE,
    TASKS,
    Compound,
    Group,
    Input,
    Kind,
    Marker,
    MissingInputError,
    Role,
    find_task,
    search,
    show,
    to_entry,
)
from trigpoint.core.catalogue.entries import read_entries, read_entry
from trigpoint.core.display import Display
from trigpoint.core.errors import InvalidInputError, TrigpointError
from trigpoint.core.plane import Circle, Line

PLANE = [task for task in TASKS if task.group is not Group.ALIGNMENTS]
every_task = pytest.mark.parametrize("task", TASKS, ids=lambda task: task.id)
plane_tasks = pytest.mark.parametrize("task", PLANE, ids=lambda task: task.id)
#: Results that are meant to follow the axes.
TURNING = {"delta_east", "delta_north"}


def test_ids_are_unique_and_plain():
    ids = [task.id for task in TASKS] + [form.id for task in TASKS for form in task.tables]
    assert len(ids) == len(set(ids))
    assert all(re.fullmatch("[a-z]+", identifier) for identifier in ids)
    assert len({task.title for task in TASKS}) == len(TASKS)


@every_task
def test_the_example_solves_after_a_trip_through_json(task):
    result = task.solve(json.loads(json.dumps(task.example)))
    assert result.solutions and task.german
    for solution in result.solutions:
        for output in task.outputs:
            value = solution.values[output.key]
            assert "nan" not in show(output.kind, value, Display())
            json.dumps(to_entry(output.kind, value), allow_nan=False)
    assert all(np.isfinite(shape.outline()).all() for shape in result.shapes)
    assert bool(task.rows(result)) == bool(task.columns)


@plane_tasks
def test_the_sketch_shows_every_given_and_found_point(task):
    result = task.solve(task.example)
    marked = {(s.role, s.key, s.solution): s.point for s in result.shapes if isinstance(s, Marker)}
    for item in task.inputs:
        if item.kind is Kind.POINT and item.key in task.example:
            assert marked[Role.GIVEN, item.key, None] == approx(task.example[item.key])
    for index, solution in enumerate(result.solutions):
        for output in task.outputs:
            if output.kind is Kind.POINT:
                assert marked[Role.RESULT, output.key, index] == solution.values[output.key]


@pytest.mark.parametrize("task", [t for t in PLANE if not t.uses_crs], ids=lambda task: task.id)
@settings(max_examples=6)
@given(motion=motions)
def test_shifting_to_utm_and_turning_moves_the_solutions_along(task, motion):
    before, after = task.solve(task.example), task.solve(motion.entries(task.inputs, task.example))
    assert [s.label for s in after.solutions] == [s.label for s in before.solutions]
    assert after.warnings == before.warnings
    pairs = [(task.outputs, a.values, b.values) for a, b in zip(before.solutions, after.solutions)]
    pairs += [(task.columns, a, b) for a, b in zip(task.rows(before), task.rows(after))]
    for outputs, old_values, new_values in pairs:
        for output in outputs:
            old, new = old_values[output.key], new_values[output.key]
            if old is None or output.kind in (Kind.FLAG, Kind.TEXT):
                assert new == old
            elif output.kind is Kind.POINT:
                assert new == approx(motion(old), abs=1e-6, rel=0), output.key
            elif output.kind is Kind.BEARING:
                turns = output.key.endswith(("bearing", "orientation"))
                difference = math.remainder(new - old - turns * motion.angle, math.tau)
                assert abs(difference) < 1e-8, output.key
            elif isinstance(output.kind, Kind) and output.key not in TURNING:
                assert new == approx(old, abs=1e-6, rel=1e-10), output.key


def spoiled(entry, value):
    """Each copy of an entry that has one number or point replaced."""
    if isinstance(entry, dict):
        for key, part in entry.items():
            yield from ({**entry, key: other} for other in spoiled(part, value))
    elif isinstance(entry, list) and isinstance(entry[0], dict):
        yield from ([other, *entry[1:]] for other in spoiled(entry[0], value))
        yield [entry[0]] * len(entry)
    elif not isinstance(entry, str):
        yield value
        if isinstance(entry, list):
            yield [value, value]


@plane_tasks
@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("value", [0, -1, 100, 1e-9, 1e14, math.nan, math.inf, None, "x", []])
def test_bad_input_gives_an_error_of_ours_or_finite_results(task, value):
    full = {**{i.key: i.default or 1 for i in task.inputs if not i.required}, **task.example}
    for entries in (*spoiled(dict(task.example), value), *spoiled(full, value)):
        task.sketch_inputs(entries)
        try:
            result = task.solve(entries)
        except TrigpointError as error:
            assert str(error)
            continue
        for solution in result.solutions:
            for output in task.outputs:
                json.dumps(to_entry(output.kind, solution.values[output.key]), allow_nan=False)


@pytest.mark.parametrize(
    ("task", "form"),
    [(task, form) for task in PLANE for form in task.tables],
    ids=lambda value: value.id,
)
def test_arrays_give_what_single_rows_give(task, form):
    values = read_entries(task.inputs, task.example)
    varied = [key for key in form.inputs if values[key] is not None]
    rows = [{key: np.multiply(values[key], 1 + n / 50) for key in varied} for n in range(3)]
    arrays = {key: np.array([row[key] for row in rows]) for key in varied}
    shared = [output.key for output in task.outputs if form.shares(output)]
    together = task.compute({**values, **arrays}).solutions[0].values
    for index, row in enumerate(rows):
        alone = task.solve({**task.example, **{k: v.tolist() for k, v in row.items()}})
        for key, value in alone.solutions[0].values.items():
            if value is not None and (key in form.outputs or key in shared):
                found = together[key][index] if key in form.outputs else together[key]
                assert np.asarray(found, float) == approx(np.asarray(value, float)), key


@pytest.mark.parametrize(
    ("kind", "figure"),
    [
        (LINE, Line(UTM, 1.0)),
        (LINE, Line.through(UTM, UTM + (30, 40))),
        (CIRCLE, Circle(UTM, -25)),
        (CIRCLE, Circle.from_chord(UTM, UTM + (30, 40), -300)),
        (CIRCLE, Circle.from_chord(UTM, UTM + (30, 40), 25)),
        (CIRCLE, Circle.through(UTM, UTM + (30, 40), UTM + (5, 0))),
    ],
)
def test_a_figure_feeds_the_next_task_unchanged(kind: Compound, figure):
    again = read_entry(Input("figure", "Figure", kind), to_entry(kind, figure))
    for along in (0.0, figure.length or 50.0):
        assert again.at(along) == approx(figure.at(along), abs=1e-6, rel=0)
    assert again.length == approx(figure.length)


def test_errors_name_the_input():
    task = find_task("intersectlines")
    with pytest.raises(MissingInputError, match="Second line: 'End point' is missing"):
        task.solve({**task.example, "second": {"form": "points", "start": [0, 0]}})
    with pytest.raises(InvalidInputError, match="Second line: Fill in exactly one"):
        task.solve({**task.example, "second": {"start": [0, 0], "end": [1, 1], "bearing": 2}})


def test_incomplete_input_is_sketched_as_far_as_it_goes():
    task = find_task("intersectlines")
    shapes = task.sketch_inputs({"first": task.example["first"], "second": {"start": [1, 2]}})
    assert [shape.label for shape in shapes] == ["g", "g₁", "g₂", "h₁"]


@pytest.mark.parametrize(
    ("query", "identifier"),
    [
        ("rückwärts", "resection"),
        ("RUECKWAERTSSCHNITT winkel", "resectionangles"),
        ("fillet circle", "circletwolinesradius"),
        ("38", "arcsection"),
        ("Spannmass", "bearingdistance"),
    ],
)
def test_search(query, identifier):
    found = [task.id for task in search(query)]
    assert identifier in found and len(found) <= 3
