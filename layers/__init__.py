"""QGIS layers, geometries, rasters, CRS and styles to and from core values. No widgets."""
