"""Residual distribution: a correction interpolated from the residuals and added after the model."""

from __future__ import annotations

from .choice import correction_from_state, distribute
from .correction import Correction
from .dense import DENSE_LIMIT
from .field import Distributed, ResidualField, Score
from .method import Distribution

__all__ = [
    "DENSE_LIMIT",
    "Correction",
    "Distributed",
    "Distribution",
    "ResidualField",
    "Score",
    "correction_from_state",
    "distribute",
]
