"""Moves vector geometries with a transformation, many at a time."""

from .transform import Detail, transform_geometries

__all__ = ["Detail", "transform_geometries"]
