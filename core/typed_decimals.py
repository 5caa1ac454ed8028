"""Tells a number that somebody typed from one that was computed."""

from __future__ import annotations

_MOST = 6


def typed_decimals(value: float) -> int | None:
    """How many decimals the number has, if they are few: then it should be shown in full."""
    for decimals in range(_MOST + 1):
        if abs(round(value, decimals) - value) <= abs(value) * 4e-16:
            return decimals
    return None
