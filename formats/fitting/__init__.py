"""The transformation file and the report of a fit."""

from .transformation_file import SavedFit, read_transformation, write_transformation

__all__ = ["SavedFit", "read_transformation", "write_transformation"]
