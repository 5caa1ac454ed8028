"""The calculator's sheet as a JSON file and as a printable report."""

from .json_file import read_sheet, write_sheet
from .report import sheet_report

__all__ = ["read_sheet", "sheet_report", "write_sheet"]
