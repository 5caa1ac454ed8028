"""What every residual distribution offers."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any

from ...arrays import Array
from .method import Distribution


class Correction(ABC):
    """A field of corrections u over the target frame."""

    method: Distribution
    #: (n, 2): the pass points after the model.
    nodes: Array

    @abstractmethod
    def __call__(self, points: Array) -> Array:
        """u (m, 2) at the mapped positions ``points`` (m, 2)."""

    @abstractmethod
    def remove(self, points: Array) -> Array:
        """The positions p with p + u(p) = ``points``."""

    @abstractmethod
    def state(self) -> dict[str, Any]:
        """Plain values from which ``correction_from_state`` makes the same field."""
