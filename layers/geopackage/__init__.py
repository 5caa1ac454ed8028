"""Work on GeoPackages that QGIS has no safe or no fast way to do."""
