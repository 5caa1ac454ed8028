"""Small layers, and catalogue entries as Processing parameters."""

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsVectorLayer

from support.plane import GON
from trigpoint.core.catalogue import Compound, Kind
from trigpoint.layers.fields import make_feature, make_fields


def layer(kind, fields, features, crs="EPSG:25832"):
    """Each feature is a WKT, or None, followed by its attributes."""
    made = QgsVectorLayer(kind, "input", "memory")
    made.setCrs(QgsCoordinateReferenceSystem(crs))
    made.dataProvider().addAttributes(make_fields(fields))
    made.updateFields()
    made.dataProvider().addFeatures(
        [
            make_feature(made.fields(), wkt and QgsGeometry.fromWkt(wkt), row)
            for wkt, *row in features
        ]
    )
    return made


def parameters(inputs, entries, prefix=""):
    found = {}
    for item in inputs:
        name, entry = prefix + item.key.upper(), entries.get(item.key)
        if entry is None:
            continue
        if isinstance(item.kind, Compound):
            found.update(parameters(item.kind.parts, entry, name + "_"))
        elif item.kind is Kind.POINT:
            found[name] = f"{entry[0]},{entry[1]}"
        elif isinstance(item.kind, Kind):
            found[name] = entry / GON if item.kind in (Kind.ANGLE, Kind.BEARING) else entry
    return found


def source_parameters(columns, rows):
    """``INPUT`` and its fields, for rows of entries. Each row gets a ``tag`` attribute."""
    points = [c for c in columns if c.kind is Kind.POINT and c.key in rows[0]]
    numbers = [c for c in columns if c.kind is not Kind.POINT and c.key in rows[0]]
    kind = ("None", "Point", "LineString")[len(points)]
    features = []
    for row in rows:
        vertices = ", ".join("{} {}".format(*row[c.key]) for c in points)
        values = parameters(numbers, row)
        cells = [values.get(c.key.upper()) for c in numbers]
        features.append((f"{kind} ({vertices})" if points else None, "O'Neil <b>", *cells))
    fields = {"tag": str, **{f"in_{c.key}": float for c in numbers}}
    chosen = {f"{c.key.upper()}_FIELD": f"in_{c.key}" for c in numbers}
    return {"INPUT": layer(kind, fields, features), **chosen}
