"""Small layers for the tests of the alignment algorithms."""

from pathlib import Path

from qgis.core import QgsVectorLayer

from support.algorithms import as_layer
from trigpoint.layers.fields import make_feature, point_geometry

EXAMPLE = Path(__file__).parents[2] / "examples" / "alignment.xml"


def point_layer(rows, *fields, crs="EPSG:25832"):
    """Each row is a point, or None, and then its attributes."""
    uri = "&".join([f"Point?crs={crs}", *(f"field={field}" for field in fields)])
    layer = QgsVectorLayer(uri, "points", "memory")
    features = [make_feature(layer.fields(), p and point_geometry(p), rest) for p, *rest in rows]
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def vertices(output):
    layer = as_layer(output)
    geometries = [feature.geometry() for feature in layer.getFeatures()]
    return [[(vertex.x(), vertex.y()) for vertex in g.vertices()] for g in geometries]
