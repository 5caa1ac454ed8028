"""Applying a transformation, against QGIS and GDAL in the same run.

Arguments choose parts: linear, distribution, raster, growth. Without any, all run.
"""

from __future__ import annotations

import resource
import struct
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, Callable

import numpy as np
from harness import best_times, heading, show, start_qgis
from osgeo import gdal, ogr, osr

from trigpoint.core.fitting import Distribution, FitData, FitOptions, Model, PassPoints, fit
from trigpoint.formats.fitting.transformation_file import SavedFit, write_transformation

POLYGONS, VERTICES, SCAN, PASS_POINTS = 100_000, 20, 8000, 100
CRS = "EPSG:25832"


def pass_points(low: Any, high: Any, scale: float, noise: float) -> PassPoints:
    random = np.random.default_rng(1)
    source = random.uniform(low, high, (PASS_POINTS, 2))
    turn = scale * np.array([[np.cos(0.1), -np.sin(0.1)], [np.sin(0.1), np.cos(0.1)]])
    target = (500_000, 5_700_000) + source @ turn + random.normal(0, noise, source.shape)
    return PassPoints(map(str, range(PASS_POINTS)), source, target)


def save_fit(path: Path, points: PassPoints, distribution: Distribution) -> str:
    options = FitOptions(Model.AFFINE, distribution)
    transformation = fit(points, options).transformation
    write_transformation(path, SavedFit(FitData(points, crs=CRS), options, transformation))
    return str(path)


def make_parcels(path: Path, count: int) -> str:
    if path.exists():
        return str(path)
    crs = osr.SpatialReference()
    crs.SetFromUserInput(CRS)
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = dataset.CreateLayer("parcels", crs, ogr.wkbPolygon)
    layer.CreateField(ogr.FieldDefn("name", ogr.OFTString))
    layer.CreateField(ogr.FieldDefn("area", ogr.OFTReal))
    angles = 2 * np.pi * (np.arange(VERTICES) % (VERTICES - 1)) / (VERTICES - 1)
    ring = 7 * np.column_stack([np.cos(angles), np.sin(angles)])
    header, side = struct.pack("<BIII", 1, 3, 1, VERTICES), int(count**0.5) + 1
    layer.StartTransaction()
    for index in range(count):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetField(0, f"parcel {index}")
        feature.SetField(1, index / 7)
        centre = np.multiply(divmod(index, side), 5000 / side)
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(header + (ring + centre).tobytes()))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return str(path)


def into(output: Path, work: Callable[[str], Any]) -> Callable[[], None]:
    def fresh() -> None:
        work(str(output))
        output.unlink()

    return fresh


def algorithm(name: str, output: Path, **parameters: Any) -> Callable[[], None]:
    from qgis import processing

    return into(output, lambda path: processing.run(name, {**parameters, "OUTPUT": path}))


def vector(folder: Path, plan: Any, distribution: Distribution) -> Callable[[], None]:
    points = pass_points(0, 5000, 1.0002, 0.1)
    file = save_fit(folder / f"{distribution.name}.json", points, distribution)
    output = folder / "ours.gpkg"
    return algorithm("trigpoint:transformvector", output, INPUT=plan, TRANSFORMATION=file)


def both_routes(folder: Path, plan: str, distribution: Distribution) -> list[Callable[[], None]]:
    from qgis.core import QgsProcessingFeatureSourceDefinition

    general = QgsProcessingFeatureSourceDefinition(plan)
    return [vector(folder, source, distribution) for source in (plan, general)]


def linear(folder: Path) -> None:
    heading(f"{POLYGONS:,} polygons of {VERTICES} vertices, GeoPackage to GeoPackage, linear")
    plan = make_parcels(folder / "plan.gpkg", POLYGONS)
    points = pass_points(0, 5000, 1.0002, 0.1)
    pairs = np.hstack([points.source, points.target]).tolist()
    gcps = [word for pair in pairs for word in ("-gcp", *map(str, pair))]
    shift = {"DELTA_X": 500_000, "DELTA_Y": 5_700_000, "ROTATION_Z": -5.7, "SCALE_X": 1.0002}
    options = [*gcps, "-order", "1"]
    ours, general, native, ogr2ogr = best_times(
        *both_routes(folder, plan, Distribution.NONE),
        algorithm("native:affinetransform", folder / "native.gpkg", INPUT=plan, **shift),
        # The code of ogr2ogr itself, without the time that a program takes to start.
        into(folder / "ogr.gpkg", lambda path: gdal.VectorTranslate(path, plan, options=options)),
    )
    show("transformvector", ours, "s")
    show("native:affinetransform", native, "s")
    show("ogr2ogr -order 1", ogr2ogr, "s")
    show("ratio to native:affinetransform", ours / native, at_most=1.1)
    show("ratio to ogr2ogr", ours / ogr2ogr, at_most=1)
    show("feature by feature (selections, other formats): ratio to native", general / native)


def thin_plate_spline(plan: str, output: str) -> None:
    from qgis.analysis import QgsGcpGeometryTransformer, QgsGcpTransformerInterface
    from qgis.core import QgsPointXY, QgsVectorFileWriter, QgsVectorLayer

    points = pass_points(0, 5000, 1.0002, 0.1)
    transformer = QgsGcpGeometryTransformer(
        QgsGcpTransformerInterface.TransformMethod.ThinPlateSpline,
        *([QgsPointXY(*pair) for pair in side.tolist()] for side in (points.source, points.target)),
    )
    layer = QgsVectorLayer(plan)
    options = QgsVectorFileWriter.SaveVectorOptions()
    writer = QgsVectorFileWriter.create(
        output, layer.fields(), layer.wkbType(), layer.crs(), layer.transformContext(), options
    )
    batch = []
    for feature in layer.getFeatures():
        feature.setGeometry(transformer.transform(feature.geometry())[0])
        batch.append(feature)
        if len(batch) == 2000:
            writer.addFeatures(batch)
            batch = []
    writer.addFeatures(batch)


def distribution(folder: Path) -> None:
    heading(f"The same with weights 1/s² from {PASS_POINTS} pass points")
    plan = make_parcels(folder / "plan.gpkg", POLYGONS)
    ours, general, spline = best_times(
        *both_routes(folder, plan, Distribution.INVERSE_DISTANCE_2),
        into(folder / "spline.gpkg", lambda path: thin_plate_spline(plan, path)),
    )
    show("transformvector", ours, "s")
    show("QgsGcpGeometryTransformer, thin-plate spline", spline, "s")
    show("ratio", ours / spline, at_most=0.9)
    show("feature by feature (selections, other formats): ratio", general / spline)


def raster(folder: Path) -> None:
    heading(f"A grey scan of {SCAN} × {SCAN}, weights 1/s² from {PASS_POINTS} pass points")
    pixels = np.random.default_rng(2).integers(230, 238, (SCAN, SCAN), dtype=np.uint8)
    pixels[::97], pixels[:, ::89] = 20, 20
    scan, with_gcps = str(folder / "scan.tif"), str(folder / "gcps.tif")
    dataset = gdal.GetDriverByName("GTiff").Create(scan, SCAN, SCAN)
    dataset.WriteRaster(0, 0, SCAN, SCAN, pixels.tobytes())
    del dataset
    points = pass_points((0, -SCAN), (SCAN, 0), 0.1, 0.15)  # residuals of 1.5 pixels
    gcps = [gdal.GCP(*t, 0, s[0], -s[1]) for s, t in zip(points.source, points.target)]
    gdal.Translate(with_gcps, scan, GCPs=gcps, outputSRS=CRS)
    file = save_fit(folder / "scan.json", points, Distribution.INVERSE_DISTANCE_2)
    for index, method in enumerate(("near", "bilinear")):
        given = {"INPUT": scan, "TRANSFORMATION": file, "RESAMPLING": index}
        options = ["-tps", "-dstalpha", "-r", method]
        ours, peer, parallel = best_times(
            algorithm("trigpoint:transformraster", folder / "ours.tif", **given),
            *(
                into(folder / "gdal.tif", lambda path, o=o: gdal.Warp(path, with_gcps, options=o))
                for o in (options, [*options, "-wo", "NUM_THREADS=ALL_CPUS"])
            ),
        )
        show(f"transformraster, {method} (up to four threads)", ours, "s")
        show(f"gdalwarp -tps -dstalpha -r {method}", peer, "s")
        show("ratio", ours / peer, at_most=1)
        show("ratio to gdalwarp with -wo NUM_THREADS=ALL_CPUS", ours / parallel)


def growth(folder: Path) -> None:
    heading("Ten times the polygons, with weights 1/s², each run in a process of its own")
    figures = []
    for name, count in (("plan", POLYGONS), ("large", 10 * POLYGONS)):
        command = [sys.executable, __file__, "--once", make_parcels(folder / f"{name}.gpkg", count)]
        printed = subprocess.run(command, check=True, capture_output=True, text=True).stdout
        figures.append([float(word) for word in printed.split()[-2:]])
        show(f"{count:,} polygons: time", figures[-1][0], "s")
        show(f"{count:,} polygons: peak memory of the process", figures[-1][1], "MB")
    show("ratio of the times", figures[1][0] / figures[0][0], at_most=11)
    show("ratio of the peak memory", figures[1][1] / figures[0][1], at_most=1.1)


def once(plan: str) -> None:
    work = vector(Path(plan).parent, plan, Distribution.INVERSE_DISTANCE_2)
    start = time.perf_counter()
    work()
    print(time.perf_counter() - start, peak_memory(), flush=True)


def peak_memory() -> float:
    """In MB. On Linux, ``ru_maxrss`` would include the peak of the process that started this."""
    status = Path("/proc/self/status")
    if status.exists():
        return int(status.read_text().split("VmHWM:")[1].split()[0]) * 1024 / 1e6
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6


def main(arguments: list[str]) -> None:
    start_qgis()
    gdal.UseExceptions()
    if arguments[:1] == ["--once"]:
        once(arguments[1])
        return
    with tempfile.TemporaryDirectory(prefix="trigpoint-bench-") as folder:
        for part in (linear, distribution, raster, growth):
            if not arguments or part.__name__ in arguments:
                part(Path(folder))


if __name__ == "__main__":
    main(sys.argv[1:])
