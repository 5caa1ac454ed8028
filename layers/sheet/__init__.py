"""The calculator's sheet on the map: its CRS, and its results as features."""
