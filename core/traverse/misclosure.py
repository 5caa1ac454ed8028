"""Misclosures and their limits."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields

from ..errors import InvalidInputError
from ..i18n import tr


@dataclass(frozen=True)
class Misclosure:
    """Given minus computed; ``None`` where the traverse has no such check.

    ``angle`` is in radians. ``ratio`` is the n of 1:n, absent too when the traverse closes
    exactly. ``along`` (L) and ``across`` (W, right positive) refer to the line from start to end.
    """

    angle: float | None = None
    east: float | None = None
    north: float | None = None
    linear: float | None = None
    ratio: float | None = None
    along: float | None = None
    across: float | None = None


@dataclass(frozen=True)
class MisclosureLimits:
    """The largest size allowed for each figure of a ``Misclosure``; for ``ratio`` the least n."""

    angle: float | None = None
    east: float | None = None
    north: float | None = None
    linear: float | None = None
    ratio: float | None = None
    along: float | None = None
    across: float | None = None

    def __post_init__(self) -> None:
        if not all(0 < getattr(self, figure) < math.inf for figure in self.given):
            raise InvalidInputError(
                tr("A limit must be greater than 0. Leave it empty to set none.")
            )

    @property
    def given(self) -> tuple[str, ...]:
        """The names of the figures that have a limit."""
        return tuple(figure for figure in FIGURES if getattr(self, figure) is not None)

    def exceeded_by(self, misclosure: Misclosure) -> tuple[str, ...]:
        """The names of the figures beyond their limit."""
        return tuple(
            figure
            for figure in self.given
            if _is_beyond(figure, getattr(misclosure, figure), getattr(self, figure))
        )

    def unchecked_by(self, misclosure: Misclosure) -> tuple[str, ...]:
        """The names of the figures that have a limit but cannot be known."""
        return tuple(
            figure
            for figure in self.given
            if getattr(misclosure, "linear" if figure == "ratio" else figure) is None
        )


FIGURES = tuple(field.name for field in fields(Misclosure))


def _is_beyond(figure: str, value: float | None, limit: float) -> bool:
    if value is None:
        return False
    # A misclosure of exactly the limit must not fail by the rounding of a sum.
    slack = 1 + 1e-6
    return value * slack < limit if figure == "ratio" else abs(value) > limit * slack
