import contextlib
import json
import sqlite3

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime

from support.algorithms import RecordingFeedback, as_layer, rows
from support.applying import (
    ORIGIN,
    TURN,
    assert_moved,
    files_limited_to,
    geometries,
    memory_layer,
    save_fit,
    save_layer,
    save_raster,
    save_rubber_sheet,
    vertices,
)
from trigpoint.core.fitting import Model
from trigpoint.layers.fields import make_field
from trigpoint.layers.geopackage import spatial_index
from trigpoint.processing.apply import vector_writer

pytestmark = pytest.mark.usefixtures("qgis_app")
SQUARE = "POLYGON((0 0, 10 0, 10 10, 0 10, 0 0))"
SAMPLES = {
    "PointZM": "POINT ZM(1 2 3 4)",
    "MultiPointM": "MULTIPOINT M((1 2 7), (3 4 8))",
    "MultiLineStringZ": "MULTILINESTRING Z((0 0 1, 5 5 2), (9 9 3, 8 7 4, 1 1 5))",
    "MultiPolygon": "MULTIPOLYGON(((0 0,9 0,9 9,0 0), (5 1,8 1,8 4,5 1)), ((20 0,29 0,29 9,20 0)))",
    "Polygon": "POLYGON((0 0, 10 10, 10 0, 0 10, 0 0))",  # crosses itself
    "CompoundCurveZ": "COMPOUNDCURVE Z((0 0 1, 9 0 2), CIRCULARSTRING Z(9 0 2, 14 5 3, 9 9 4))",
    "MultiSurface": "MULTISURFACE(CURVEPOLYGON(CIRCULARSTRING(0 0, 5 5, 10 0, 5 -5, 0 0)))",
}


@pytest.fixture
def helmert(tmp_path):
    return save_fit(tmp_path / "helmert.json")[0]


@pytest.fixture
def direct_copies(monkeypatch):
    """The feature counts of the runs that took the direct route to its end."""
    counts, copy = [], vector_writer.copy_moved

    def watched(*arguments):
        counts.append(copy(*arguments))
        return counts[-1]

    monkeypatch.setattr(vector_writer, "copy_moved", watched)
    return counts


def transform(run, source, transformation, output="TEMPORARY_OUTPUT", **more):
    result = run(
        "transformvector", INPUT=source, TRANSFORMATION=transformation, OUTPUT=output, **more
    )
    return result["OUTPUT"]


@pytest.mark.parametrize("route", ["memory", "geopackage"])
@pytest.mark.parametrize("kind", SAMPLES)
def test_types_z_m_and_curves_survive(run, tmp_path, helmert, direct_copies, kind, route):
    """QGIS 60961, Vector Bender 25"""
    wkts = [SAMPLES[kind], "", f"{kind} EMPTY", SAMPLES[kind]]
    source = memory_layer(kind, wkts, "&field=name:string", [["a"], ["none"], ["empty"], ["=1+1"]])
    output = "TEMPORARY_OUTPUT"
    if route == "geopackage":
        source, output = save_layer(source, tmp_path / "in.gpkg"), tmp_path / "out.gpkg"
    result = as_layer(transform(run, source, helmert, output))
    assert direct_copies == ([4] if route == "geopackage" else [])
    assert result.crs().authid() == "EPSG:4647"
    assert result.wkbType() == QgsWkbTypes.parseType(kind)
    assert [row["name"] for row in rows(result)] == ["a", "none", "empty", "=1+1"]
    first, none, empty, last = geometries(result)
    assert none.isEmpty()
    assert empty.isEmpty()
    for geometry in (first, last):
        assert geometry.wkbType() == result.wkbType()
        assert_moved(geometry, SAMPLES[kind])


def parcels(count):
    corners = np.random.default_rng(1).uniform(0, 100, (count, 2))
    return [f"POLYGON(({e} {n}, {e + 2} {n}, {e} {n + 1}, {e} {n}))" for e, n in corners]


@pytest.mark.parametrize("key", ["fid", "objectid"])
def test_both_routes_write_the_same_table(run, tmp_path, direct_copies, key):
    fields = '&field=O\'Neil "x":string&field=n:long&field=d:date&field=t:datetime&field=b:binary'
    when = QDateTime.fromString("2020-01-02T03:04:05Z", "yyyy-MM-ddTHH:mm:ssZ")
    values = [["<b>ä", 2**60 + 1, QDate(2020, 1, 2), when, QByteArray(b"\0\1")], [None] * 5] * 3
    layer = memory_layer("Polygon", parcels(6), fields, values)
    source = QgsVectorLayer(save_layer(layer, tmp_path / "in #1%.gpkg", [f"FID={key}"]))
    assert source.dataProvider().deleteFeatures([2, 3])
    del source
    fit, results = save_rubber_sheet(tmp_path / "fit.json")[0], []
    path = str(tmp_path / "in #1%.gpkg")
    for index, given in enumerate([path, QgsProcessingFeatureSourceDefinition(path)]):
        output = transform(run, given, fit, tmp_path / f"{index}.gpkg", LONGEST_EDGE=1)
        layer = as_layer(output)
        results.append((rows(layer), [g.asWkb() for g in geometries(layer)], layer.fields()))
        assert layer.extent().width() > 50
    assert direct_copies == [4]
    assert results[0] == results[1]
    assert [row[key] for row in results[0][0]] == [1, 4, 5, 6]


@pytest.mark.parametrize(
    ("count", "group"), [(0, 99), (51, 99), (52, 99), (3000, 9999), (9000, 10)]
)
def test_the_spatial_index_is_sound_and_stays_so(run, tmp_path, helmert, monkeypatch, count, group):
    monkeypatch.setattr(spatial_index, "_GROUP", group)
    source = save_layer(memory_layer("Polygon", parcels(count)), tmp_path / "in.gpkg")
    path = transform(run, source, helmert, tmp_path / "out.gpkg")

    def check(expected):
        with contextlib.closing(sqlite3.connect(path)) as database:
            assert database.execute("SELECT rtreecheck('rtree_out_geom')").fetchone() == ("ok",)
            assert database.execute("SELECT count(*) FROM rtree_out_geom").fetchone() == (expected,)
        layer = as_layer(path)
        window = QgsRectangle(*(ORIGIN + 20), *(ORIGIN + 120))
        found = {f.id() for f in layer.getFeatures(QgsFeatureRequest(window))}
        assert found >= {f.id() for f in layer.getFeatures() if f.geometry().intersects(window)}
        assert layer.featureCount() == expected

    check(count)
    layer = as_layer(path)
    feature = QgsFeature(layer.fields())
    feature.setGeometry(QgsGeometry.fromRect(QgsRectangle(*(ORIGIN + 30), *(ORIGIN + 40))))
    assert layer.dataProvider().addFeatures([feature] * 60)[0]
    assert layer.dataProvider().deleteFeatures(list(range(1, 41)))
    del layer
    check(count + 20)


def test_the_index_holds_the_bulge_of_an_arc(run, tmp_path, direct_copies):
    fit = save_fit(tmp_path / "fit.json", matrix=np.eye(2))[0]
    layer = memory_layer("CompoundCurve", ["COMPOUNDCURVE(CIRCULARSTRING(-50 0, -40 30, 50 0))"])
    path = transform(run, save_layer(layer, tmp_path / "in.gpkg"), fit, tmp_path / "out.gpkg")
    top = QgsFeatureRequest(QgsRectangle(*(ORIGIN + (-1, 49)), *(ORIGIN + (1, 51))))
    assert direct_copies == [1]
    assert len(list(as_layer(path).getFeatures(top))) == 1


def test_filters_unsaved_edits_and_virtual_fields_count(run, tmp_path, helmert):
    path = save_layer(memory_layer("Polygon", parcels(5)), tmp_path / "in.gpkg")
    filtered, computed, edited = (QgsVectorLayer(path) for _ in range(3))
    filtered.setSubsetString("fid > 3")
    assert len(rows(transform(run, filtered, helmert, tmp_path / "a.gpkg"))) == 2
    computed.addExpressionField("fid * 2", make_field("twice", int))
    assert rows(transform(run, computed, helmert, tmp_path / "b.gpkg"))[2]["twice"] == 6
    edited.startEditing()
    edited.deleteFeature(1)
    assert len(rows(transform(run, edited, helmert, tmp_path / "c.gpkg"))) == 4
    edited.commitChanges(False)
    assert len(rows(transform(run, path, helmert, tmp_path / "d.gpkg"))) == 4
    edited.rollBack()


def test_only_the_selection_is_transformed(run, tmp_path, helmert):
    layer = QgsVectorLayer(save_layer(memory_layer("Polygon", parcels(5)), tmp_path / "in.gpkg"))
    QgsProject.instance().addMapLayer(layer)
    layer.selectByIds([2, 4])
    selection = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    output = transform(run, selection, helmert, tmp_path / "out.gpkg")
    QgsProject.instance().removeMapLayer(layer)
    assert [row["fid"] for row in rows(output)] == [2, 4]


def test_the_inverse_leads_back(run, tmp_path):
    fit = save_rubber_sheet(tmp_path / "fit.json", model=Model.POLYNOMIAL_2)[0]
    there = transform(run, memory_layer("Polygon", [SQUARE]), fit)
    back = run("transformvector", INPUT=there, TRANSFORMATION=fit, INVERSE=True, OUTPUT="memory:")
    assert not back.warnings
    assert not back["OUTPUT"].crs().isValid()
    expected = vertices(QgsGeometry.fromWkt(SQUARE))
    np.testing.assert_allclose(vertices(geometries(back["OUTPUT"])[0]), expected, 0, 1e-6)


@pytest.fixture
def drawing(tmp_path):
    path = str(tmp_path / "Flur 1.2 Süd.dxf")
    dataset = ogr.GetDriverByName("DXF").CreateDataSource(path)
    layer = dataset.CreateLayer("entities")
    for wkt in ("LINESTRING(0 0, 9 9)", "POINT Z(1 2 3)", SQUARE, "LINESTRING Z(0 0 5, 9 1 6)"):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
        layer.CreateFeature(feature)
    return path


@pytest.mark.parametrize("name", ["Flur 1.2 Süd.gpkg", "a.gpkg|layername=plan", None])
def test_a_drawing_with_mixed_geometry(tmp_path, helmert, drawing, name):
    """QGIS 57319"""
    project, context = QgsProject(), QgsProcessingContext()
    output = QgsProcessingOutputLayerDefinition(
        str(tmp_path / name) if name else "TEMPORARY_OUTPUT", project
    )
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("trigpoint:transformvector")
    parameters = {"INPUT": drawing, "TRANSFORMATION": helmert, "OUTPUT": output}
    results, _ = algorithm.run(parameters, context, RecordingFeedback(), {}, False)
    before, after = geometries(drawing), geometries(results["OUTPUT"])
    assert len(after) == 4
    for original, moved in zip(before, after):
        assert_moved(moved, original.asWkt())
    assert sorted(len(rows(part)) for part in context.layersToLoadOnCompletion()) == [1, 1, 2]


def test_a_mixture_keeps_z_in_geojson(run, tmp_path, helmert, drawing):
    assert_moved(
        geometries(transform(run, drawing, helmert, tmp_path / "a.geojson"))[1], "POINT Z(1 2 3)"
    )


def test_a_mixture_with_repeated_fids(run, tmp_path, helmert):
    """QGIS 57319"""
    shapes = ['"Point", "coordinates": [1, 2]', '"LineString", "coordinates": [[0, 0], [1, 1]]']
    feature = '{"type": "Feature", "properties": {"fid": 5, "a": "x"}, "geometry": {"type": %s}}'
    features = ", ".join(feature % shape for shape in shapes)
    (tmp_path / "in.geojson").write_text(
        f'{{"type": "FeatureCollection", "features": [{features}]}}'
    )
    output = transform(run, tmp_path / "in.geojson", helmert, tmp_path / "O'Neil.gpkg")
    assert [(row["fid"], row["a"]) for row in rows(output)] == [(5, "x")] * 2


def read_with_gdal(path):
    """Older QGIS cannot read a collection with Z from a file."""
    dataset = ogr.Open(path)
    return [QgsGeometry.fromWkt(f.GetGeometryRef().ExportToIsoWkt()) for f in dataset.GetLayer(0)]


def test_a_block_with_heights_in_a_drawing(run, tmp_path, helmert):
    line = "0 LINE 8 0 10 0 20 0 30 5 11 1 21 1 31 6"
    block = f"0 BLOCK 2 sign 10 0 20 0 {line} 0 POINT 8 0 10 2 20 0 30 7 0 ENDBLK"
    entities = f"{line} 0 INSERT 8 0 2 sign 10 10 20 20"
    text = f"0 SECTION 2 BLOCKS {block} 0 ENDSEC 0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF "
    (tmp_path / "plan.dxf").write_text(("0 SECTION 2 HEADER 0 ENDSEC " + text).replace(" ", "\n"))
    _, sign = read_with_gdal(transform(run, tmp_path / "plan.dxf", helmert, tmp_path / "a.gpkg"))
    assert_moved(sign, "MULTIPOINT Z((10 20 5), (11 21 6), (12 20 7))")


@pytest.mark.parametrize("name", ["a.gpkg", None])
def test_a_collection_with_z_and_a_nested_attribute(run, tmp_path, helmert, name):
    parts = [
        {"type": "Point", "coordinates": [1, 2, 3]},
        {"type": "LineString", "coordinates": [[1, 2, 4], [4, 5, 6]]},
    ]
    geometry = {"type": "GeometryCollection", "geometries": parts}
    feature = {"type": "Feature", "properties": {"owner": {"share": 1}}, "geometry": geometry}
    (tmp_path / "in.geojson").write_text(
        json.dumps({"type": "FeatureCollection", "features": [feature]})
    )
    output = transform(
        run, tmp_path / "in.geojson", helmert, tmp_path / name if name else "memory:"
    )
    assert_moved(
        read_with_gdal(output)[0] if name else geometries(output)[0],
        "MULTIPOINT Z((1 2 3), (1 2 4), (4 5 6))",
    )
    value = rows(output)[0]["owner"]
    assert (json.loads(value) if isinstance(value, str) else value) == {"share": 1}


def test_a_csv_file_gets_the_geometry(run, tmp_path, helmert):
    plan = memory_layer("Point", ["POINT(1 2)"], "&field=name:string", [["-a"]])
    output = transform(run, plan, helmert, tmp_path / "a.csv")
    assert_moved(geometries(output)[0], "POINT(1 2)")
    assert rows(output)[0]["name"] == "-a"


@pytest.mark.parametrize("suffix", ["shp", "geojson"])
@pytest.mark.parametrize("radius", [500, 0.0001])
def test_chords_keep_to_the_tolerance_for_arcs(run, tmp_path, helmert, suffix, radius):
    arcs = [f"CIRCULARSTRING M({r} 0 1, 0 {radius} 2, {-r} 0 3)" for r in (radius, -radius)]
    plan = memory_layer("CompoundCurveM", [f"COMPOUNDCURVE M({arc})" for arc in arcs])
    output = transform(run, plan, helmert, tmp_path / f"a.{suffix}", ARC_TOLERANCE=0.01)
    there, back = (vertices(geometry)[:, :2] - ORIGIN for geometry in geometries(output))
    np.testing.assert_allclose(np.hypot(*there.T), 2 * radius, 0, 1e-6)
    assert np.hypot(*(there[1:] + there[:-1]).T / 2).min() > 2 * radius - 0.01
    np.testing.assert_array_equal(there, back[::-1])


def test_geojson_drops_m_but_not_the_geometry(run, tmp_path, helmert):
    plan = memory_layer("PointZM", [SAMPLES["PointZM"]])
    result = run(
        "transformvector", INPUT=plan, TRANSFORMATION=helmert, OUTPUT=tmp_path / "a.geojson"
    )
    assert_moved(geometries(result["OUTPUT"])[0], "POINT Z(1 2 3)")
    assert "drops the M values" in result.warnings


def test_flatgeobuf_loses_no_feature_unnoticed(run, tmp_path, helmert):
    with pytest.raises(QgsProcessingException, match=r"without geometry|NULL geometry"):
        transform(run, memory_layer("Polygon", [SQUARE, ""]), helmert, tmp_path / "a.fgb")


def test_mixed_geometry_is_refused_for_a_shapefile(run, tmp_path, helmert, drawing):
    with pytest.raises(QgsProcessingException, match="mixed geometry"):
        transform(run, drawing, helmert, tmp_path / "out" / "a.shp")
    assert not list(tmp_path.glob("out/*"))


@pytest.mark.filterwarnings("ignore:A geometry of type")
def test_a_table_that_holds_more_than_it_declares(run, tmp_path, helmert):
    wkts = [SAMPLES["MultiLineStringZ"], SAMPLES["CompoundCurveZ"]]
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(tmp_path / "in.gpkg"))
    layer = dataset.CreateLayer("plan", geom_type=ogr.wkbMultiLineString25D)
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    for wkt in wkts:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
        layer.CreateFeature(feature)
    gdal.PopErrorHandler()
    del layer, dataset
    result = as_layer(transform(run, tmp_path / "in.gpkg", helmert, tmp_path / "out.gpkg"))
    assert result.wkbType() == QgsWkbTypes.Type.MultiCurveZ
    for geometry, wkt in zip(geometries(result), wkts):
        assert_moved(geometry, wkt)


@pytest.mark.parametrize("name", ["a.gpkg", "a.gpkg|layername=plan"])
@pytest.mark.parametrize(
    ("field", "values"),
    [
        ("fid:integer", [7, 7]),
        ("FID:string", ["a", "b"]),
        ("fid:double", [1.5, 2]),
        ("geom:integer", [1, 2]),
    ],
)
def test_fields_with_the_names_of_a_geopackage(run, tmp_path, helmert, name, field, values):
    """QGIS 57319"""
    layer = memory_layer("Polygon", parcels(2), f"&field={field}", [[value] for value in values])
    output = transform(run, layer, helmert, tmp_path / name)
    assert [row[field.split(":")[0]] for row in rows(output)] == values


@pytest.mark.parametrize("name", ["plan.gpkg", "plan.shp", "plan.gpkg|layername=plan"])
def test_the_output_may_be_the_input(run, tmp_path, helmert, name):
    path = save_layer(memory_layer("Point", ["POINT(1 2)"]), tmp_path / name.split("|")[0])
    (moved,) = geometries(transform(run, path, helmert, tmp_path / name))
    assert_moved(moved, "POINT(1 2)")


def test_the_other_tables_of_the_input_are_protected(run, tmp_path, helmert):
    path = save_layer(memory_layer("Point", ["POINT(1 2)"]), tmp_path / "plan.gpkg")
    transform(run, path, helmert, f"{path}|layername=placed")
    with pytest.raises(QgsProcessingException, match="other layers"):
        transform(run, f"{path}|layername=plan", helmert, path)


def test_a_scan_in_the_input_is_protected(run, tmp_path, helmert):
    path = save_layer(memory_layer("Point", ["POINT(1 2)"]), tmp_path / "plan.gpkg")
    pixels = np.ones((9, 9), np.uint8)
    save_raster(path, pixels, (0, 1, 0, 9, 0, -1), ["APPEND_SUBDATASET=YES", "RASTER_TABLE=scan"])
    with pytest.raises(QgsProcessingException, match="other layers"):
        transform(run, f"{path}|layername=plan", helmert, path)
    assert gdal.Open(path).RasterXSize == 9


def test_a_full_disk_on_the_direct_route(run, tmp_path, helmert, capfd):
    source = save_layer(memory_layer("Polygon", parcels(3000)), tmp_path / "in.gpkg")
    with (
        capfd.disabled(),
        files_limited_to(300_000),
        pytest.raises(QgsProcessingException, match="Cannot write"),
    ):
        transform(run, source, helmert, tmp_path / "out" / "a.gpkg")
    assert not list((tmp_path / "out").iterdir())


def test_a_missing_geometry_on_the_direct_route(run, tmp_path, helmert, direct_copies):
    source = QgsVectorLayer(save_layer(memory_layer("Polygon", [SQUARE]), tmp_path / "in.gpkg"))
    assert source.dataProvider().addFeatures([QgsFeature(source.fields())])[0]
    del source
    output = transform(run, tmp_path / "in.gpkg", helmert, tmp_path / "out.gpkg")
    assert direct_copies == [2]
    assert [geometry.isNull() for geometry in geometries(output)] == [False, True]


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_cancelling_leaves_no_file(run, tmp_path, helmert, suffix):
    source = save_layer(memory_layer("Polygon", parcels(7000)), tmp_path / f"in.{suffix}")
    feedback = RecordingFeedback()
    feedback.progressChanged.connect(lambda percent: 0 < percent < 100 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        transform(run, source, helmert, tmp_path / "out" / "a.gpkg", feedback=feedback)
    assert not list((tmp_path / "out").iterdir())


@pytest.mark.parametrize(
    ("kind", "turn"),
    [
        (0, np.degrees(TURN)),
        (1, -np.degrees(TURN)),
        (2, -TURN),
        (3, np.degrees(TURN)),
        (4, TURN * 200 / np.pi),
    ],
)
def test_angles_turn_with_the_plan(run, helmert, kind, turn):
    start = 2.0 if kind == 2 else 50.0
    wkts = ["POINT(1 2)", "POINT(3 4)", ""]
    layer = memory_layer("Point", wkts, "&field=a:double", [[start], [None], [start]])
    output = transform(run, layer, helmert, ANGLE_FIELD="a", ANGLE_KIND=kind)
    assert [row["a"] for row in rows(output)] == [pytest.approx(start + turn), None, start]


def test_whole_angles_are_rounded_and_other_fields_refused(run, helmert):
    fields = "&field=a:integer&field=name:string"
    layer = memory_layer("Point", ["POINT(1 2)"], fields, [[350, "x"]])
    assert rows(transform(run, layer, helmert, ANGLE_FIELD="a"))[0]["a"] == 7
    with pytest.raises(QgsProcessingException, match="no numeric field 'name'"):
        transform(run, layer, helmert, ANGLE_FIELD="name")


def test_doubtful_input_gets_a_warning(run, tmp_path, helmert):
    def warnings(layer, output="memory:", **more):
        return run(
            "transformvector", INPUT=layer, TRANSFORMATION=helmert, OUTPUT=output, **more
        ).warnings

    plan = memory_layer("MultiSurface", [SAMPLES["MultiSurface"]])
    assert not warnings(plan)
    assert "far from the pass points" in warnings(transform(run, plan, helmert))
    assert "EPSG:4326" in warnings(plan, INVERSE=True)
    assert "drops the geometry" in warnings(plan, tmp_path / "a.xlsx")
    assert "straight segments" in warnings(plan, tmp_path / "a.shp")
    assert "longitude" in warnings(memory_layer("Point", ["POINT(1 2)"]), tmp_path / "a.kml")
    named = memory_layer("Point", ["POINT(1 2)"], "&field=flurstuecksnummer:long")
    assert "field names" in warnings(named, tmp_path / "b.shp")
    path = save_layer(named, tmp_path / "plan.gpkg")
    assert not warnings(path)
    transform(run, path, helmert, f"{path}|layername=placed")
    assert "plan, placed, and only the first" in warnings(path)
    assert not warnings(f"{path}|layername=plan")


def test_the_crs_is_assigned_but_never_contradicted(run, tmp_path, helmert):
    plan = memory_layer("Polygon", [SQUARE])
    local = save_fit(tmp_path / "local.json", crs="")[0]
    assert not transform(run, plan, local).crs().isValid()
    assert transform(run, plan, local, CRS="EPSG:2056").crs().authid() == "EPSG:2056"
    with pytest.raises(QgsProcessingException, match="leads to EPSG:4647"):
        transform(run, plan, helmert, CRS="EPSG:2056")
    with pytest.raises(QgsProcessingException, match="geographic"):
        transform(run, plan, local, CRS="EPSG:4326")


def test_a_broken_geometry_is_named(run, tmp_path, helmert):
    layer = memory_layer("LineString", ["LINESTRING(0 0, 1 1)"] * 3)
    broken = layer.getFeature(2).geometry()
    broken.get().setXAt(1, float("inf"))
    layer.dataProvider().changeGeometryValues({2: broken})
    with pytest.raises(QgsProcessingException, match=r"Feature 2: .* not finite"):
        transform(run, layer, helmert)
