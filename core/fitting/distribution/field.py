"""The input and the result of distributing residuals."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...arrays import Array
from .correction import Correction
from .method import Distribution


@dataclass(frozen=True, eq=False)
class ResidualField:
    """The n points of a fit, and how its u parameters react when one is left out.

    Without point i, the residual of point j is ``residuals[j] + design[j] @ parameter_shifts[i]``
    and that of i itself is ``model_errors[i]``: NaN when the others cannot determine the model.
    """

    names: Sequence[str]
    nodes: Array  # (n, 2), after the model
    residuals: Array  # (n, 2)
    design: Array  # (n, 2, u)
    parameter_shifts: Array  # (n, u)
    model_errors: Array  # (n, 2)
    sigmas: Array | None = None  # (n,), as the user gave them


@dataclass(frozen=True)
class Score:
    """The RMS length of a method's leave-one-out errors, or the reason why there is none."""

    method: Distribution
    cross_validation: float | None
    remark: str = ""


@dataclass(frozen=True)
class Distributed:
    correction: Correction | None
    cross_validation: float | None
    #: Every method that the automatic choice compared; empty for an explicit choice.
    scores: tuple[Score, ...] = ()
    #: Estimated parameters and the like, for the report.
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
