"""Round numbers for scale bars, grids and exaggerations."""

from __future__ import annotations

import math


def round_down_125(value: float) -> float:
    """The largest of ... 0.5, 1, 2, 5, 10 ... that does not exceed the positive ``value``."""
    exponent = math.floor(math.log10(value * (1 + 1e-12)))
    leading = value * (1 + 1e-9) / 10.0**exponent
    return float(f"{5 if leading >= 5 else 2 if leading >= 2 else 1}e{exponent}")
