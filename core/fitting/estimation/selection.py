"""The automatic model, by Hanke's significance tests, and the ten models side by side."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...angles import wrap_signed
from ...arrays import Array
from ...errors import NoSolutionError
from ...i18n import tr
from ...quantiles import t_limit
from ..models import CONDITIONS, TEN_MODELS, Conditions, Model
from .adjustment import Adjustment
from .sample import Sample
from .solvability import require_spread

_MODEL_WITH = {conditions: model for model, conditions in CONDITIONS.items()}


@dataclass(frozen=True)
class Decision:
    """One two-sided t test of the automatic choice, in plain words."""

    question: str
    test_value: float
    limit: float
    answer: str


@dataclass(frozen=True)
class Selection:
    model: Model
    decisions: tuple[Decision, ...]
    explanation: str


@dataclass(frozen=True)
class Candidate:
    """One of the ten linear models on the same points. Pairs are (east axis, north axis)."""

    model: Model
    redundancy: int
    s0: float | None
    scales: tuple[float, float]
    rotations: tuple[float, float]


def select_model(sample: Sample, used: Array, alpha: float, test_nominal: bool) -> Selection:
    if used.sum() <= Model.AFFINE.minimum_points:
        return _helmert(tr("Testing the models takes at least 4 pass points, so Helmert is used."))
    try:
        affine = Adjustment(Model.AFFINE, sample, used)
    except NoSolutionError:
        return _helmert(
            tr("The pass points lie on one line and cannot test the models, so Helmert is used.")
        )
    values, roots = affine.axes
    scales = _decide(
        affine,
        (values[0] - values[1], roots[0] - roots[1], alpha),
        tr("Do the two axes differ in scale?"),
        (tr("No: one scale serves both."), tr("Yes: each axis keeps its own scale.")),
    )
    shear = _decide(
        affine,
        (wrap_signed(values[2] - values[3]), roots[2] - roots[3], alpha),
        tr("Are the axes out of square (shear)?"),
        (tr("No: one rotation serves both."), tr("Yes: each axis keeps its own rotation.")),
    )
    decisions = [scales, shear]
    conditions = Conditions(no_shear=not _significant(shear), equal_scales=not _significant(scales))
    if test_nominal:
        tests = _against_nominal(Adjustment(_MODEL_WITH[conditions], sample, used), alpha)
        decisions += tests
        east, north = not _significant(tests[0]), not _significant(tests[-1])
        if east or north:
            conditions = replace(conditions, equal_scales=False, east_fixed=east, north_fixed=north)
    model = _MODEL_WITH[conditions]
    explanation = tr("'{model}' is the simplest model that the tests do not reject.")
    return Selection(model, tuple(decisions), explanation.format(model=model.label))


def compare_models(adjustment: Adjustment) -> tuple[Candidate, ...]:
    """Those of the ten models that the points determine."""
    sample, used, problem = adjustment.sample, adjustment.used, adjustment.linear_problem
    for demanding, models in (
        (Model.AFFINE, TEN_MODELS),
        (Model.HELMERT, (Model.HELMERT, Model.RIGID)),
    ):
        try:
            require_spread(demanding, sample, used, adjustment.points)
        except NoSolutionError:
            continue
        candidates = []
        for model in models:
            axes = problem.axes(model)
            redundancy = 2 * int(used.sum()) - model.parameter_count
            s0 = math.sqrt(problem.square_sum(axes) / redundancy) if redundancy else None
            se, sn, re, rn = axes.tolist()
            candidates.append(Candidate(model, redundancy, s0, (se, sn), (re, rn)))
        return tuple(candidates)
    return ()


def _against_nominal(adjustment: Adjustment, alpha: float) -> list[Decision]:
    questions = [
        tr("Does the east axis's scale differ from the nominal scale?"),
        tr("Does the north axis's scale differ from the nominal scale?"),
    ]
    if CONDITIONS[adjustment.model].equal_scales:
        questions = [tr("Does the scale differ from the nominal scale?")]
    values, roots = adjustment.axes
    answers = (tr("No: it is fixed at the nominal scale."), tr("Yes: it stays free."))
    nominal = adjustment.sample.nominal_scale
    return [
        _decide(adjustment, (values[axis] - nominal, roots[axis], alpha), question, answers)
        for axis, question in enumerate(questions)
    ]


def _decide(
    adjustment: Adjustment,
    test: tuple[float, Array, float],
    question: str,
    answers: tuple[str, str],
) -> Decision:
    difference, cofactor_root, alpha = test
    s0 = max(adjustment.s0 or 0.0, adjustment.resolution)
    value = float(abs(difference) / (s0 * np.linalg.norm(cofactor_root)))
    limit = t_limit(alpha, adjustment.redundancy)
    return Decision(question, value, limit, answers[value > limit])


def _significant(decision: Decision) -> bool:
    return decision.test_value > decision.limit


def _helmert(why: str) -> Selection:
    return Selection(Model.HELMERT, (), why)
