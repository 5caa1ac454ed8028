"""The figures of a clothoid, as clothoid tables list them."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ..errors import InvalidInputError
from ..i18n import tr
from ..plane import Line
from ..points import MAX_COORDINATE
from .element import SHORTEST, Element
from .fresnel import fresnel


@dataclass(frozen=True)
class ClothoidFigures:
    """From a straight, A² = R·L and τ = L²/(2A²).

    ``along`` (X) runs on the tangent at the start and ``across`` (Y) to its right. ``radius``,
    ``angle`` (τ), ``chord_angle`` (σ), ``shift`` (ΔR) and the ``across`` values are negative in
    a curve to the left. Angles are radians. Radius and centre are those of the more curved end.
    The tangents are absent where they do not enclose the curve, as from τ = 200 gon on.
    """

    parameter: float | None
    radius: float
    length: float
    angle: float
    end_along: float
    end_across: float
    centre_along: float | None
    centre_across: float | None
    shift: float | None

    @property
    def chord(self) -> float:
        return math.hypot(self.end_along, self.end_across)

    @property
    def chord_angle(self) -> float:
        return math.atan2(self.end_across, self.end_along)

    @property
    def long_tangent(self) -> float | None:
        return max(self._tangents(), default=None)

    @property
    def short_tangent(self) -> float | None:
        return min(self._tangents(), default=None)

    def _tangents(self) -> tuple[float, ...]:
        if not 1e-12 < abs(self.angle) < math.pi - 1e-9:
            return ()
        first = self.end_along - self.end_across / math.tan(self.angle)
        last = self.end_across / math.sin(self.angle)
        return (first, last) if min(first, last) > 0 else ()


def figures_of(element: Element) -> ClothoidFigures:
    """Of any element. Between two radii, the shift is the gap between the two circles."""
    local = replace(element, start=(0.0, 0.0), bearing=0.0)
    across, along = local.end
    centre_across, centre_along = local.centre or (None, None)
    first, last = element.curvatures
    radius = element.start_radius if abs(first) >= abs(last) else element.end_radius
    return ClothoidFigures(
        element.parameter,
        radius,
        element.length,
        element.deflection,
        along,
        across,
        centre_along,
        centre_across,
        _shift(local, radius),
    )


def clothoid_figures(
    parameter: float | None = None,
    radius: float | None = None,
    length: float | None = None,
    angle: float | None = None,
) -> ClothoidFigures:
    """Of the clothoid from a straight with any two of A, R, L and τ (radians).

    A negative A, R or τ turns to the left.
    """
    given = [value for value in (parameter, radius, length, angle) if value is not None]
    if len(given) != 2:
        raise InvalidInputError(tr("Give exactly two of A, R, L and τ."))
    if not all(SHORTEST < abs(value) < MAX_COORDINATE for value in given) or (length or 0) < 0:
        raise InvalidInputError(
            tr("A, R, L and τ must be finite and not 0, and L must not be negative.")
        )
    hand = -1 if min(given) < 0 else 1
    r, arc = _radius_and_length(*(abs(v or 0) for v in (parameter, radius, length, angle)))
    a, tau = math.sqrt(r * arc), arc / (2 * r)

    scale = a * math.sqrt(math.pi)
    y, x = (scale * float(value) for value in fresnel(arc / scale))
    shift = y - 2 * r * math.sin(tau / 2) ** 2
    return ClothoidFigures(
        parameter=a,
        radius=hand * r,
        length=arc,
        angle=hand * tau,
        end_along=x,
        end_across=hand * y,
        centre_along=x - r * math.sin(tau),
        centre_across=hand * (r + shift),
        shift=hand * shift,
    )


def _shift(element: Element, radius: float) -> float | None:
    first, last = element.curvatures
    if element.centre is None or first == last or first * last < 0:
        return None
    point, bearing, wide = (
        (element.start, element.bearing, first)
        if abs(first) < abs(last)
        else (element.end, element.end_bearing, last)
    )
    along, across = Line(point, bearing).locate(element.centre)
    # The centre's distance from the wider circle, in a form that also holds for a straight.
    bulge = 2 * across - wide * (along**2 + across**2)
    return float(bulge / (1 + math.hypot(wide * along, 1 - wide * across)) - radius)


def _radius_and_length(a: float, r: float, length: float, tau: float) -> tuple[float, float]:
    """The two that are not given are 0."""
    if not length:
        length = 2 * r * tau if not a else a * a / r if r else a * math.sqrt(2 * tau)
    return r or (a * a / length if a else length / (2 * tau)), length
