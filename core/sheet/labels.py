"""The sketch of a step, labelled with the user's point names."""

from __future__ import annotations

from dataclasses import replace

from ..catalogue import Kind, Marker, Role, Shape
from .fields import is_complete_point
from .model import Side
from .steps import Step


def labelled_shapes(step: Step) -> list[Shape]:
    """Symbols that fall on one point are joined, and the point's name follows in brackets."""
    names = {
        tuple(given.entry): step.calculation.names[given.path]
        for given in step.fields
        if given.path in step.calculation.names and is_complete_point(given.entry)
    }
    for offer in step.offers.values():
        is_result = offer.link.side is Side.OUTPUT and offer.kind is Kind.POINT
        if is_result and offer.name == step.calculation.name:
            names[tuple(offer.entry)] = offer.name
    shapes: list[Shape] = []
    given_at: dict[tuple[float, ...], int] = {}
    for shape in _in_paint_order(step):
        if isinstance(shape, Marker) and shape.label and shape.role is not Role.HELPER:
            place = tuple(shape.point)
            if shape.role is Role.GIVEN and given_at.setdefault(place, len(shapes)) < len(shapes):
                first = shapes[given_at[place]]
                shapes[given_at[place]] = replace(first, label=f"{shape.label} = {first.label}")
                shape = replace(shape, label="")
            elif place in names:
                shape = replace(shape, label=f"{shape.label} ({names[place]})")
        shapes.append(shape)
    return shapes


def _in_paint_order(step: Step) -> list[Shape]:
    """The other solutions go underneath, with one label each and without their helper lines."""
    main = step.main_output.key if step.main_output else None
    chosen = [shape for shape in step.shapes if shape.solution in (None, step.chosen)]
    others = [
        shape if shape.key == main else replace(shape, label="")
        for shape in step.shapes
        if shape.solution not in (None, step.chosen) and shape.role is not Role.HELPER
    ]
    return others + chosen
