"""Residual distribution: a correction interpolated from the residuals and added after the model."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...progress import Progress, no_progress
from .correction import Correction
from .field import Distributed, ResidualField, Score
from .method import Distribution

__all__ = ["Correction", "Distributed", "Distribution", "ResidualField", "Score"]


def distribute(
    method: Distribution, field: ResidualField, progress: Progress = no_progress
) -> Distributed:
    if method != Distribution.NONE:
        raise NotImplementedError
    rms = float(np.sqrt((field.model_errors**2).sum(axis=1).mean()))
    return Distributed(None, rms if rms == rms else None)


def correction_from_state(method: Distribution, state: dict[str, Any]) -> Correction:
    raise NotImplementedError
