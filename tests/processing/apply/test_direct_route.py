"""GeoPackages as other programs write them: both routes must keep what GDAL reads in them."""

import contextlib
import sqlite3
import struct

import numpy as np
import pytest
from osgeo import ogr, osr
from osgeo_utils.samples import validate_gpkg
from qgis.core import (
    Qgis,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from support.algorithms import rows
from support.applying import ORIGIN, ROTATION, memory_layer, save_fit

pytestmark = pytest.mark.usefixtures("qgis_app")


def blob(wkt, order="<", envelope=1, wkb_order=None):
    geometry = ogr.CreateGeometryFromWkt(wkt)
    flags = (order == "<") | envelope << 1 | geometry.IsEmpty() << 4
    box = geometry.GetEnvelope3D()[: (0, 4, 6)[envelope]]
    wkb = geometry.ExportToIsoWkb(ogr.wkbNDR if (wkb_order or order) == "<" else ogr.wkbXDR)
    return b"GP\0" + struct.pack(f"{order}Bi{len(box)}d", flags, 25832, *box) + bytes(wkb)


LINE = "LINESTRING Z(1 2 3, 40 50 6)"
PLAIN = blob(LINE)
KEY = "fid INTEGER PRIMARY KEY"
# The columns after the geometry, and the rows.
TABLES = {
    "gaps in the key": (KEY, [(PLAIN, 0), (PLAIN, 7), (PLAIN, 2**40)]),
    "negative keys": (KEY, [(PLAIN, -7), (PLAIN, -1), (PLAIN, 1)]),
    "key in capitals": ("a TEXT, FID INTEGER PRIMARY KEY", [(PLAIN, "x", 5), (PLAIN, "y", 9)]),
    "fid beside the key": ("id INTEGER PRIMARY KEY, fid INTEGER", [(PLAIN, 1, 9), (PLAIN, 2, 4)]),
    "no geometries": (KEY, [(None, 1), (blob("LINESTRING Z EMPTY", envelope=0), 2), (PLAIN, 3)]),
    "envelopes": (KEY, [(blob(LINE, envelope=n), n + 1) for n in range(3)]),
    "big-endian": (KEY, [(PLAIN, 1), (blob(LINE, ">"), 2)]),
    "big-endian body": (KEY, [(PLAIN, 1), (blob(LINE, wkb_order=">"), 2)]),
    "numbers": (
        f"{KEY}, b BOOLEAN, t TINYINT, s SMALLINT, m MEDIUMINT, f FLOAT, d DOUBLE",
        [(PLAIN, 1, 1, -5, 300, 70000, 1.5, 0.1 + 0.2), (PLAIN, 2, 0, *[None] * 5)],
    ),
    "texts": (
        f'{KEY}, "select" TEXT(3), "a.b ä" TEXT, geom TEXT, data BLOB(4)',
        [(PLAIN, 1, "007", "", "x" * 999, b"\0\1"), (PLAIN, 2, "äöü", None, "NULL", None)],
    ),
    "times": (
        f"{KEY}, d DATE, t DATETIME",
        [(PLAIN, 1, "1871-02-03", "2020-06-01T12:00:00.250Z"), (PLAIN, 2, None, None)],
    ),
    "time zones": (f"{KEY}, t DATETIME", [(PLAIN, 1, "2020-06-01T12:00:00.000+02:00")]),
    "constraints": (
        f"{KEY}, u TEXT NOT NULL UNIQUE, d TEXT DEFAULT 'x', c INTEGER CHECK (c > 0)",
        [(PLAIN, 1, "a", None, 1), (PLAIN, 2, "b", "y", None)],
    ),
    "generated column": (
        f"{KEY}, a INTEGER, b INTEGER GENERATED ALWAYS AS (2 * a)",
        [(PLAIN, 1, 21)],
    ),
    "foreign types": (
        f"{KEY}, v VARCHAR(9), n NUMERIC, big BIGINT",
        [(PLAIN, 1, "007", 1.25, 2**40)],
    ),
}


@pytest.fixture
def helmert(tmp_path):
    return save_fit(tmp_path / "helmert.json")[0]


def make_table(path, columns, records, view=None):
    dataset, crs = ogr.GetDriverByName("GPKG").CreateDataSource(str(path)), osr.SpatialReference()
    crs.ImportFromEPSG(25832)
    dataset.CreateLayer(
        "plan", crs, ogr.wkbLineString25D, ["SPATIAL_INDEX=NO", "GEOMETRY_NAME=shape"]
    )
    del dataset
    with contextlib.closing(sqlite3.connect(path)) as database, database:
        database.execute("DROP TABLE plan")
        database.execute("DELETE FROM gpkg_ogr_contents")
        table = "base" if view else "plan"
        database.execute(f"CREATE TABLE {table} (shape LINESTRING, {columns})")
        marks = ", ".join("?" * len(records[0]))
        database.executemany(f"INSERT INTO {table} VALUES ({marks})", records)
        if view:
            database.execute(f"CREATE VIEW plan AS {view}")
    return str(path)


def read(path):
    """For each feature its attributes, the key among them, and its vertices."""
    dataset = ogr.Open(str(path))
    layer, found = dataset.GetLayer(0), []
    for feature in layer:
        values = {name.lower(): value for name, value in feature.items().items()}
        geometry = feature.GetGeometryRef()
        points = np.reshape((geometry and geometry.GetPoints()) or [], (-1, 3))
        found.append(({layer.GetFIDColumn().lower(): feature.GetFID(), **values}, points))
    return found


def assert_faithful(source, output):
    before, after = read(source), read(output)
    assert len(after) == len(before)
    for values, points in before:
        (moved,) = [found for others, found in after if values.items() <= others.items()] or [None]
        assert moved is not None, (values, [others for others, _ in after])
        np.testing.assert_allclose(moved[:, :2], ORIGIN + points[:, :2] @ (2 * ROTATION).T, 0, 1e-6)
        np.testing.assert_array_equal(moved[:, 2], points[:, 2])
    with contextlib.closing(sqlite3.connect(output)) as database:
        assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        (column,) = database.execute("SELECT column_name FROM gpkg_geometry_columns").fetchone()
        assert database.execute(f"SELECT rtreecheck('rtree_out_{column}')").fetchone() == ("ok",)
    dataset = ogr.Open(str(output))
    dataset.GetLayer(0).SetSpatialFilterRect(*(ORIGIN - 200), *(ORIGIN + 200))
    assert len(list(dataset.GetLayer(0))) == sum(len(points) > 0 for _, points in before)


@pytest.mark.parametrize("route", [str, QgsProcessingFeatureSourceDefinition])
@pytest.mark.parametrize("name", TABLES)
def test_the_result_is_faithful_and_valid(run, tmp_path, helmert, name, route):
    if name.startswith("time") and route is not str and Qgis.QGIS_VERSION_INT < 34000:
        pytest.skip("QGIS itself drops time zones and milliseconds")
    source, output = make_table(tmp_path / "in.gpkg", *TABLES[name]), tmp_path / "out.gpkg"
    run("transformvector", INPUT=route(source), TRANSFORMATION=helmert, OUTPUT=output)
    assert_faithful(source, output)
    if name != "no geometries":  # the validator takes the wrong bit for the flag "empty"
        validate_gpkg.check(str(output))


def test_a_view(run, tmp_path, helmert):
    view = "SELECT fid, shape FROM base WHERE fid > 0"
    source = make_table(tmp_path / "in.gpkg", *TABLES["gaps in the key"], view)
    run("transformvector", INPUT=source, TRANSFORMATION=helmert, OUTPUT=tmp_path / "out.gpkg")
    assert_faithful(source, tmp_path / "out.gpkg")


def test_rows_that_are_still_in_the_journal(run, tmp_path, helmert):
    source = make_table(tmp_path / "in.gpkg", KEY, [(PLAIN, 1)])
    with contextlib.closing(sqlite3.connect(source, isolation_level=None)) as database:
        database.execute("PRAGMA journal_mode = WAL")
        database.execute("INSERT INTO plan VALUES (?, 2)", [PLAIN])
        run("transformvector", INPUT=source, TRANSFORMATION=helmert, OUTPUT=tmp_path / "out.gpkg")
    assert [values["fid"] for values, _ in read(tmp_path / "out.gpkg")] == [1, 2]


def test_joined_fields(run, tmp_path, helmert):
    plan = QgsVectorLayer(make_table(tmp_path / "in.gpkg", KEY, [(PLAIN, 1), (PLAIN, 2)]))
    owners = memory_layer("None", [""], "&field=parcel:long&field=owner:string", [[2, "O'Neil"]])
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(owners)
    join.setJoinFieldName("parcel")
    join.setTargetFieldName("fid")
    assert plan.addJoin(join)
    result = run("transformvector", INPUT=plan, TRANSFORMATION=helmert, OUTPUT=tmp_path / "a.gpkg")
    assert [row["plan_owner"] for row in rows(result["OUTPUT"])] == [None, "O'Neil"]
