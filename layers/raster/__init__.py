"""Moves rasters with a transformation."""
