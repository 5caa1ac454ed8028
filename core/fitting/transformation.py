"""A fitted model together with its residual distribution."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..arrays import Array, as_points
from .distribution import Correction, Distribution
from .mappings import LinearMapping, Mapping
from .models import Model


@dataclass(frozen=True, eq=False)
class Transformation:
    """Maps (n, 2) source coordinates, as they were given, onto the target frame.

    Mirroring and distance reduction are part of ``mapping``. The ``correction`` is a function of
    the mapped position, so its distances are those on the ground.
    """

    model: Model
    mapping: Mapping
    correction: Correction | None = None

    def __call__(self, points: Any) -> Array:
        mapped = self.mapping(points)
        return mapped if self.correction is None else mapped + self.correction(mapped)

    def inverse(self, points: Any) -> Array:
        points = as_points(points)
        mapped = points if self.correction is None else self.correction.remove(points)
        return self.mapping.inverse(mapped)

    @property
    def distribution(self) -> Distribution:
        return Distribution.NONE if self.correction is None else self.correction.method

    @property
    def linear(self) -> LinearMapping | None:
        """The mapping, if it is linear and no correction follows it."""
        if self.correction is None and isinstance(self.mapping, LinearMapping):
            return self.mapping
        return None
