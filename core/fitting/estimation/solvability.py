"""Refuses pass points that cannot determine a model, and names them."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Array
from ...errors import NoSolutionError, name_list
from ...i18n import tr
from ..models import Model
from .sample import Centred, Sample

_ROUNDING = 16 * float(np.finfo(float).eps)
# Width over length below which points are a line: 1 mm in 1 km.
_LINE = 1e-6


def require_enough(model: Model, sample: Sample, used: Array) -> None:
    if used.sum() < model.minimum_points:
        raise NoSolutionError(
            tr(
                "Too few pass points: the model '{model}' needs {needed}, and {count} are active "
                "({names})."
            ).format(
                model=model.label,
                needed=model.minimum_points,
                count=used.sum(),
                names=name_list(sample.names_of(used)) or tr("none"),
            )
        )


def require_spread(model: Model, sample: Sample, used: Array, points: Centred) -> None:
    if model == Model.SHIFT:
        return
    frames = ((points.source, points.source_origin), (points.target, points.target_origin))
    for in_target, (offsets, origin) in enumerate(frames):
        length, width = principal_spreads(offsets)
        rounding = _ROUNDING * np.abs(origin).max()
        if length <= rounding:
            message = (
                tr("The pass points {names} coincide in the source. They must lie apart."),
                tr("The pass points {names} coincide in the target. They must lie apart."),
            )[in_target]
        elif model not in (Model.HELMERT, Model.RIGID) and width <= max(_LINE * length, rounding):
            message = (
                tr(
                    "The pass points {names} lie on one line in the source, so the model '{model}' "
                    "is undetermined. Add a point off that line, or choose Helmert."
                ),
                tr(
                    "The pass points {names} lie on one line in the target, so the model '{model}' "
                    "would flatten the plan. Add a point off that line, or choose Helmert."
                ),
            )[in_target]
        else:
            continue
        names = name_list(sample.names_of(used))
        raise NoSolutionError(message.format(names=names, model=model.label))


def undetermined(model: Model, sample: Sample, used: Array) -> NoSolutionError:
    return NoSolutionError(
        tr(
            "The pass points {names} do not determine the model '{model}': too many of them "
            "coincide, lie on one line or curve, or contradict each other. Check them, add points "
            "that cover the area, or choose a simpler model."
        ).format(names=name_list(sample.names_of(used)), model=model.label)
    )


def principal_spreads(offsets: Array) -> tuple[float, float]:
    """RMS extent of centred points along their longest direction, and across it."""
    values = np.linalg.svd(offsets, compute_uv=False) / math.sqrt(len(offsets))
    return float(values[0]), float(values[1]) if len(values) > 1 else 0.0
