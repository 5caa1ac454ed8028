import shlex
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from support.algorithms import as_layer
from support.applying import (
    ORIGIN,
    ROTATION,
    geometries,
    ground,
    memory_layer,
    save_fit,
    save_layer,
    save_raster,
    save_rubber_sheet,
    vertices,
)
from trigpoint.core.fitting import Model
from trigpoint.layers.crs import crs_to_text

MATRIX = np.array([[1.5, 0.2], [-0.4, 0.7]])
POINT = np.array([12.3, 45.6])
IMAGE = ORIGIN + MATRIX @ POINT
BLANK = np.zeros((80, 120), np.uint8)


def affine(tmp_path, **more):
    return save_fit(tmp_path / "fit.json", matrix=MATRIX, model=Model.AFFINE, **more)[0]


@pytest.mark.parametrize("inverse", [False, True])
def test_the_pipeline_runs_in_proj(run, tmp_path, inverse):
    file = tmp_path / "pipeline.txt"
    result = run(
        "exporttransformation", TRANSFORMATION=affine(tmp_path), INVERSE=inverse, PROJ_FILE=file
    )
    assert file.read_text() == result["PROJ_PIPELINE"] + "\n"
    options = osr.CoordinateTransformationOptions()
    options.SetOperation(result["PROJ_PIPELINE"])
    given, expected = (IMAGE, POINT) if inverse else (POINT, IMAGE)
    found = osr.CreateCoordinateTransformation(None, None, options).TransformPoint(*given, 7)
    np.testing.assert_allclose(found, [*expected, 7], 0, 1e-6)


@pytest.mark.parametrize("crs", ["EPSG:4647", "EPSG:31467", "", "custom"])
def test_ogr2ogr_is_not_misled_by_the_order_of_axes(run, tmp_path, crs):
    if crs == "custom":
        crs = crs_to_text(QgsCoordinateReferenceSystem("PROJ:+proj=tmerc +lon_0=8.1 +ellps=bessel"))
    options = run("exporttransformation", TRANSFORMATION=affine(tmp_path, crs=crs))[
        "OGR2OGR_OPTIONS"
    ]
    plan = save_layer(memory_layer("Point", ["POINT(12.3 45.6)"]), tmp_path / "claims_wgs84.gpkg")
    placed = str(tmp_path / "placed.gpkg")
    gdal.VectorTranslate(placed, plan, options=shlex.split(options))
    np.testing.assert_allclose(vertices(geometries(placed)[0])[0, :2], IMAGE, 0, 1e-6)
    if crs.startswith("EPSG"):
        assert as_layer(placed).crs().authid() == crs


def test_the_arguments_of_st_affine(run, tmp_path):
    file = tmp_path / "call.sql"
    text = run("exporttransformation", TRANSFORMATION=affine(tmp_path), SQL_FILE=file)["ST_AFFINE"]
    assert file.read_text() == f"ST_Affine(geom, {text})\n"
    a, b, d, e, xoff, yoff = map(float, text.split(","))
    x, y = POINT
    np.testing.assert_allclose([a * x + b * y + xoff, d * x + e * y + yoff], IMAGE, 0, 1e-6)


@pytest.mark.parametrize("rows", [-1, 1])
def test_the_world_file_hits_a_marked_pixel(run, tmp_path, rows):
    """QGIS 41795"""
    scan = save_raster(tmp_path / "scan.png", BLANK)
    box = (0, min(0, 80 * rows), 120, max(0, 80 * rows))
    fit = save_fit(tmp_path / "fit.json", box, MATRIX * (1, -rows), model=Model.AFFINE)[0]
    file = run("exporttransformation", TRANSFORMATION=fit, WORLD_FILE=tmp_path / "scan.wld")[
        "WORLD_FILE"
    ]
    first_centre = [float(line) for line in Path(file).read_text().split()[4:]]
    np.testing.assert_allclose(first_centre, ORIGIN + MATRIX @ (0.5, -0.5), 0, 1e-6)
    found = ground(gdal.Open(scan), 50.5, 30.5)[0]
    np.testing.assert_allclose(found, ORIGIN + MATRIX @ (50.5, -30.5), 0, 1e-6)


def test_a_georeferenced_raster_must_be_named_for_its_world_file(run, tmp_path):
    rough = save_raster(tmp_path / "rough.tif", BLANK, (1000, 2, 0, 2000, 0, -2))
    fit = save_fit(tmp_path / "fit.json", (1000, 1840, 1240, 2000), ROTATION)[0]
    given = {"TRANSFORMATION": fit, "WORLD_FILE": tmp_path / "scan.pgw"}
    with pytest.raises(QgsProcessingException, match="Choose the raster"):
        run("exporttransformation", **given)
    run("exporttransformation", **given, RASTER=rough)
    found = ground(gdal.Open(save_raster(tmp_path / "scan.png", BLANK)), 10, 20)[0]
    np.testing.assert_allclose(found, ORIGIN + ROTATION @ (1020, 1960), 0, 1e-6)


def test_what_is_not_linear_is_refused(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="residual distribution"):
        run("exporttransformation", TRANSFORMATION=save_rubber_sheet(tmp_path / "a.json")[0])
    projective = save_fit(tmp_path / "b.json", model=Model.PROJECTIVE)[0]
    with pytest.raises(QgsProcessingException, match="'Projective' is not linear"):
        run("exporttransformation", TRANSFORMATION=projective)
