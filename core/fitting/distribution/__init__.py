"""Residual distribution: a correction interpolated from the residuals and added after the model."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...progress import Progress, no_progress
from .correction import Correction
from .field import Distributed, ResidualField, Score
from .method import Distribution
from .sums import squared_distances
from .weights import WEIGHTS, DistanceWeights

__all__ = ["Correction", "Distributed", "Distribution", "ResidualField", "Score"]


def distribute(
    method: Distribution, field: ResidualField, progress: Progress = no_progress
) -> Distributed:
    if method in WEIGHTS:
        correction = DistanceWeights(method, field.nodes, field.residuals)
        if not 1 < len(field.nodes) <= 2000:
            return Distributed(correction, None)
        weights = squared_distances(field.nodes, field.nodes) + 1e-30
        WEIGHTS[method](weights, np.empty_like(weights))
        np.fill_diagonal(weights, 0)
        weights /= weights.sum(axis=1, keepdims=True)
        design = np.tensordot(weights, field.design, 1)
        errors = field.model_errors - weights @ field.residuals
        errors -= np.einsum("icu,iu->ic", design, field.parameter_shifts)
        rms = float(np.sqrt((errors**2).sum(axis=1).mean()))
        return Distributed(correction, rms if rms == rms else None)
    if method != Distribution.NONE:
        raise NotImplementedError
    rms = float(np.sqrt((field.model_errors**2).sum(axis=1).mean()))
    return Distributed(None, rms if rms == rms else None)


def correction_from_state(method: Distribution, state: dict[str, Any]) -> Correction:
    if method in WEIGHTS:
        return DistanceWeights(method, np.array(state["nodes"]), np.array(state["residuals"]))
    raise NotImplementedError
