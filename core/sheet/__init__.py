"""A sheet of calculations from the catalogue, in which a result can feed a later one."""

from .model import Calculation, Link, Sheet, Side
from .steps import Step, solve_sheet

__all__ = ["Calculation", "Link", "Sheet", "Side", "Step", "solve_sheet"]
