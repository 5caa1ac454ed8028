"""The transformation file and the report of a fit."""

from .report import fit_report
from .transformation_file import SavedFit, read_transformation, write_transformation

__all__ = ["SavedFit", "fit_report", "read_transformation", "write_transformation"]
