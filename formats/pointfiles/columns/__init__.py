"""Which column of a point table holds what."""

from .choice import PAIRS, find_layout
from .headings import SOURCE, TARGET
from .layout import AxisOrder, Layout, Pair
from .slips import check_slips

__all__ = [
    "PAIRS",
    "SOURCE",
    "TARGET",
    "AxisOrder",
    "Layout",
    "Pair",
    "check_slips",
    "find_layout",
]
