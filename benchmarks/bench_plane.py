"""Plane calculations over layers, against native algorithms that also add fields to each row."""

from __future__ import annotations

import sys
import tempfile
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np
from harness import best_times, heading, show, start_qgis


def main(size: int) -> None:
    start_qgis()
    from qgis import processing
    from qgis.core import QgsVectorLayer

    from trigpoint.layers.fields import make_feature, point_geometry

    with tempfile.TemporaryDirectory() as folder:
        numbers = count()

        def run(name: str, **parameters: Any) -> str:
            path = Path(folder, f"{next(numbers)}.gpkg")
            return processing.run(name, {**parameters, "OUTPUT": str(path)})["OUTPUT"]

        layer = QgsVectorLayer("Point?crs=EPSG:25832&field=name:string", "points", "memory")
        places = np.random.default_rng(0).uniform(0, 5000, (size, 2)) + (400_000, 5_700_000)
        layer.dataProvider().addFeatures(
            [
                make_feature(layer.fields(), point_geometry(p), [str(n)])
                for n, p in enumerate(places)
            ]
        )
        points = run("native:savefeatures", INPUT=layer)
        polygons = run("native:buffer", INPUT=points, DISTANCE=10, SEGMENTS=3)
        line = {"LINE_START": "400000,5700000", "LINE_END": "405000,5704000"}

        heading(f"Plane calculations, {size:,} features, GeoPackage to GeoPackage")
        for ours, peer, source, given in (
            ("stakeoutlayer", "native:addxyfields", points, line),
            ("polygonareas", "qgis:exportaddgeometrycolumns", polygons, {}),
        ):
            times = best_times(
                partial(run, f"trigpoint:{ours}", INPUT=source, **given),
                partial(run, peer, INPUT=source, CRS="EPSG:25832", CALC_METHOD=0),
                rounds=2,
            )
            show(ours, times[0], "s")
            show(f"{ours} / {peer}", times[0] / times[1], "×")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 100_000)
