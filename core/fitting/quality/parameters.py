"""The parameters of a fit with their standard deviations."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...angles import wrap_positive, wrap_signed
from ...arrays import Array
from ..estimation.adjustment import Adjustment
from ..mappings import PolynomialMapping, ProjectiveMapping, exponents
from ..models import CONDITIONS, Conditions

_POWER_SIGNS = ("", "", "²", "³")


@dataclass(frozen=True)
class Estimate:
    """``sigma`` is absent without redundancy, and for a value that the model has ``fixed``."""

    value: float
    sigma: float | None
    fixed: bool = False


@dataclass(frozen=True)
class Parameters:
    """Scales and clockwise rotations (radians) of the source's axes, after mirroring and reduction.

    For a non-linear model they hold at the source centroid, and ``coefficients`` define the model.
    """

    east_scale: Estimate
    north_scale: Estimate
    east_rotation: Estimate
    north_rotation: Estimate
    #: East rotation minus north rotation.
    shear: Estimate
    #: The image of the source's (0, 0), for a linear model.
    shift: tuple[Estimate, Estimate] | None
    #: The image of the weighted source centroid.
    centre: tuple[Estimate, Estimate]
    coefficients: tuple[tuple[str, Estimate], ...]


def estimate_parameters(adjustment: Adjustment) -> Parameters:
    conditions = CONDITIONS.get(adjustment.model, Conditions())
    s0 = adjustment.s0

    def estimate(value: float, root: Array, fixed: bool = False) -> Estimate:
        sigma = None if s0 is None or fixed else s0 * float(np.linalg.norm(root))
        return Estimate(float(value), sigma, fixed)

    def image(source: Array) -> tuple[Estimate, Estimate]:
        values, roots = adjustment.mapping(source)[0], adjustment.unit_design_at(source[None])[0]
        return estimate(values[0], roots[0]), estimate(values[1], roots[1])

    values, roots = adjustment.axes
    return Parameters(
        estimate(values[0], roots[0], conditions.east_fixed),
        estimate(values[1], roots[1], conditions.north_fixed),
        estimate(wrap_positive(values[2]), roots[2], conditions.no_rotation),
        estimate(wrap_positive(values[3]), roots[3], conditions.no_rotation),
        estimate(wrap_signed(values[2] - values[3]), roots[2] - roots[3], conditions.no_shear),
        image(np.zeros(2)) if adjustment.model in CONDITIONS else None,
        image(adjustment.points.source_origin),
        tuple(
            (name, estimate(value, root * factor))
            for (name, value, factor), root in zip(_unknowns(adjustment), adjustment.cofactor_root)
        ),
    )


def _unknowns(adjustment: Adjustment) -> list[tuple[str, float, float]]:
    """Name, value in offsets from the source centroid, and its ratio to the design's unknown."""
    mapping = adjustment.mapping
    if isinstance(mapping, ProjectiveMapping):
        values = [*np.column_stack([mapping.target_origin, mapping.matrix]).ravel(), *mapping.tilt]
        names = ("E0", "a", "b", "N0", "c", "d", "g", "h")
        return [(name, value, 1.0) for name, value in zip(names, values)]
    if not isinstance(mapping, PolynomialMapping):
        return []
    unknowns = []
    for axis, letter in enumerate("EN"):
        for powers, value in zip(exponents(mapping.order), mapping.coefficients[:, axis]):
            term = "·".join(x + _POWER_SIGNS[power] for x, power in zip("en", powers) if power)
            factor = mapping.source_unit ** -sum(powers)
            origin = 0.0 if term else mapping.target_origin[axis]
            unknowns.append((f"{letter}: {term or 1}", origin + value * factor, factor))
    return unknowns
