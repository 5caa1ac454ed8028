import math

import pytest
from pytest import approx
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsProperty,
    QgsReferencedPointXY,
    QgsWkbTypes,
)

from support.algorithms import as_layer, rows
from support.plane_layers import layer

EAST = {"LINE_START": "0,0", "LINE_END": "10,0"}


def test_the_sieland_chain_passes_points_on_as_text(run):
    first = {"FIRST_START": "246.13,917.81 [EPSG:25832]", "FIRST_END": "379.73,1064.04"}
    start, end = "262.67,906.95", "262.083,993.315"
    cut = run("intersectlines", **first, SECOND_START=start, SECOND_END=end)
    assert cut["POINT"].endswith(" [EPSG:25832]")
    second = {"SECOND": "352.622,1034.369", "SECOND_DISTANCE": 66.43}
    new = run("arcsection", FIRST=cut["POINT"], FIRST_DISTANCE=85.79, **second)
    staked = run("stakeout", LINE_START=start, LINE_END=end, POINT=new["POINT"])
    assert (staked["OFFSET"], staked["ALONG"]) == approx((79.346, 61.372), abs=1e-3)


def test_degrees_are_refused_or_projected(run):
    """Azimuth and Distance 26, 32, 21"""
    points = {"START": "9,51 [EPSG:4326]", "END": "9,51.001 [EPSG:4326]"}
    with pytest.raises(QgsProcessingException, match="geographic CRS"):
        run("bearingdistance", **points)
    found = run("bearingdistance", **points, CRS="EPSG:25832")
    assert found["DISTANCE"] == approx(111.248 * 0.9996, abs=1e-3)
    assert "are projected to EPSG:25832" in found.log


def test_web_mercator_gets_a_warning(run):
    found = run("bearingdistance", START="1e6,6e6 [EPSG:3857]", END="1e6,6.1e6 [EPSG:3857]")
    assert "from true lengths" in found.warnings


@pytest.mark.parametrize(
    "make",
    [
        lambda: QgsPointXY(3, 4),
        lambda: QgsReferencedPointXY(QgsPointXY(3, 4), QgsCoordinateReferenceSystem("EPSG:25832")),
        lambda: QgsGeometry.fromWkt("Point (3 4)"),
        lambda: QgsProperty.fromExpression("make_point(3, 4)"),
        lambda: "(3, 4)",
    ],
)
def test_ways_to_give_a_point(run, make):
    assert run("bearingdistance", START="0,0", END=make())["DISTANCE"] == 5


def test_an_unreadable_point_is_not_the_origin(run):
    with pytest.raises(QgsProcessingException, match="End point"):
        run("bearingdistance", START="1,1", END=QgsProperty.fromExpression("'nowhere'"))


def test_a_point_with_one_decimal_comma_is_not_another_point(run):
    with pytest.raises(QgsProcessingException, match="End point"):
        run("bearingdistance", START="0,0", END=QgsProperty.fromValue("100,5 200"))


@pytest.mark.parametrize("make", [lambda: "2,5", lambda: QgsProperty.fromValue("2,5")])
def test_an_optional_number_with_a_decimal_comma_is_not_zero(run, make):
    found = run("perpendicularfoot", **EAST, LINE_OFFSET=make(), POINT="5,0")
    assert found["FOOT_NORTH"] == approx(-2.5)


def test_an_unreadable_or_null_number_is_not_the_default(run):
    with pytest.raises(QgsProcessingException, match="'2 m' is not a number"):
        run("perpendicularfoot", **EAST, LINE_OFFSET="2 m", POINT="5,0")
    null = QgsProperty.fromExpression("NULL")
    with pytest.raises(QgsProcessingException, match=r"Grid factor: .* no value"):
        run("stakeout", **EAST, POINT="5,0", FACTOR=null)
    assert run("bearingdistance", START="0,0", END="3,4", MEASURED=null)["SCALE"] is None


def test_one_field_for_two_values_is_refused(run):
    table = layer("None", {"number": int}, [(None, 101)])
    fields = {"DIRECTION_FIELD": "number", "DISTANCE_FIELD": "number", "OUTPUT": "memory:"}
    with pytest.raises(QgsProcessingException, match="'number' is chosen for two"):
        run("polarsurveytable", INPUT=table, STATION="0,0", BACKSIGHT="0,9", **fields)


def test_a_source_axis_picked_on_a_map_in_another_crs_meets_its_layer(run):
    """EPSG:4647 is EPSG:25832 with the zone in front."""
    plan = layer("Point", {}, [("Point (500004 5700003)",)])
    found = run(
        "twopointtransformlayer",
        INPUT=plan,
        SOURCE_START="32500000,5700000 [EPSG:4647]",
        SOURCE_END="32500010,5700000 [EPSG:4647]",
        TARGET_START="0,0",
        TARGET_END="10,0",
        OUTPUT="memory:",
    )
    (row,) = rows(found["OUTPUT"])
    assert (row["point_e"], row["point_n"]) == approx((4, 3), abs=1e-6)


def test_angles_as_text(run):
    found = run(
        "polarpoint", START="0,0", BEARING="S 30°00' W", DISTANCE=10, ANGLE_UNIT=2, POINTS="memory:"
    )
    assert (found["POINT_EAST"], found["BEARING"]) == approx((-5, 210))
    assert rows(found["POINTS"])[0]["bearing_dms"] == "210°00'00.00\""
    assert "decimal degrees" in run("convertangle", ANGLE="45.3015", ANGLE_UNIT=2).warnings
    with pytest.raises(QgsProcessingException, match="Bearing: 'north' is not an angle"):
        run("polarpoint", START="0,0", BEARING="north", DISTANCE=10)


def test_a_line_takes_exactly_one_form(run):
    assert run("stakeout", LINE_START="0,0", LINE_BEARING=0, POINT="3,4")["ALONG"] == 4
    for line in ({**EAST, "LINE_BEARING": 50}, {"LINE_START": "0,0"}):
        with pytest.raises(QgsProcessingException, match="Baseline: Fill in exactly one"):
            run("stakeout", **line, POINT="3,4")


def test_arcs_reach_a_file_as_true_curves_with_a_style(run, tmp_path):
    lines = {"FIRST_START": "0,0", "FIRST_END": "9,0", "SECOND_START": "0,0", "SECOND_END": "0,9"}
    found = run("circletwolinesradius", **lines, RADIUS=4, LINES=tmp_path / "Bögen.gpkg")
    written = as_layer(found["LINES"])
    lengths = [f.geometry().length() for f in written.getFeatures() if f["result"] == "arc"]
    assert lengths == approx([2 * math.pi] * 4)
    assert written.renderer().type() == "RuleRenderer"
    with pytest.raises(QgsProcessingException, match="no solution 5"):
        run("circletwolinesradius", **lines, RADIUS=4, SOLUTION=5)


def test_a_table_with_decimal_commas_and_gaps(run):
    readings = [(None, "A", "111", "12,0"), (None, "B", "144", None), (None, "C", "350,0", "50")]
    table = layer("None", {"name": str, "r": str, "s": str}, readings)
    setup = {
        "STATION": "100,200 [EPSG:25832]",
        "BACKSIGHT": "300,400",
        "BACKSIGHT_DIRECTION": "40,023",
    }
    found = run(
        "polarsurveytable",
        INPUT=table,
        DIRECTION_FIELD="r",
        DISTANCE_FIELD="s",
        **setup,
        OUTPUT="memory:",
    )
    eastings = [row["point_e"] for row in rows(found["OUTPUT"])]
    assert eastings == approx([111.354, None, 70.596], abs=1e-3)
    assert found["SKIPPED"] == 1 and "Feature 2" in found.warnings
    assert found["OUTPUT"].crs().authid() == "EPSG:25832"


@pytest.mark.parametrize(("value", "cause"), [("1,2,3", "not a number"), ("-4", "negative")])
def test_a_bad_value_names_its_feature_and_writes_nothing(run, tmp_path, value, cause):
    table = layer("None", {"s": str}, [(None, "5"), (None, None), (None, value)])
    with pytest.raises(QgsProcessingException, match=f"Feature 3: .*{cause}"):
        run(
            "griddistancetable",
            INPUT=table,
            DISTANCE_FIELD="s",
            EASTING=389000,
            OUTPUT=tmp_path / "o.gpkg",
        )
    assert not list(tmp_path.iterdir())


def test_the_station_itself_may_be_in_the_layer(run):
    points = layer(
        "MultiPoint", {"bearing": str}, [("MultiPoint (0 0)", "a"), ("MultiPoint (5 0)", "b")]
    )
    found = run("bearingdistancelayer", INPUT=points, START="0,0", OUTPUT="memory:")
    assert [(r["bearing"], r["bearing_2"]) for r in rows(found["OUTPUT"])] == [
        ("a", None),
        ("b", approx(100)),
    ]
    assert "coincide" in found.warnings


def test_east_and_north_fields_and_an_empty_layer(run):
    fields = {"e": float, "n": int}
    given = {**EAST, "EAST_FIELD": "e", "NORTH_FIELD": "n", "OUTPUT": "memory:"}
    found = run("stakeoutlayer", INPUT=layer("None", fields, [(None, 3.0, -4)]), **given)
    assert rows(found["OUTPUT"])[0]["offset"] == approx(4)
    assert run("stakeoutlayer", INPUT=layer("None", fields, []), **given)["LINE_LENGTH"] == 10
    with pytest.raises(QgsProcessingException, match="point layer"):
        run("stakeoutlayer", INPUT=layer("None", fields, []), **EAST, OUTPUT="memory:")


def test_a_local_plan_is_not_reprojected_and_keeps_z(run):
    plan = layer("PointZ", {}, [("PointZ (1 2 77)",)], crs="EPSG:4326")
    axes = {"SOURCE_START": "0,0 [EPSG:4326]", "SOURCE_END": "0,10 [EPSG:4326]"}
    axes.update(TARGET_START="500000,5700000 [EPSG:25832]", TARGET_END="500010,5700000")
    output = run("twopointtransformlayer", INPUT=plan, **axes, OUTPUT="memory:")["OUTPUT"]
    feature = next(output.getFeatures())
    vertex = feature.geometry().vertexAt(0)
    assert (vertex.x(), vertex.y(), vertex.z()) == approx((500002, 5699999, 77), abs=1e-6, rel=0)
    assert output.crs().authid() == "EPSG:25832"


def test_reduction_from_the_crs_of_the_layer(run):
    lines = layer(
        "LineString",
        {"h": float},
        [("LineString (3499950 5.5e6, 3500050 5.5e6)", 591.6)],
        "EPSG:31467",
    )
    given = {"INPUT": lines, "HEIGHT_FIELD": "h", "OUTPUT": "memory:"}
    found = run("grounddistancelines", **given, PROJECTION=1)
    assert rows(found["OUTPUT"])[0]["ground"] == approx(100.01, abs=1e-6)
    with pytest.raises(QgsProcessingException, match="does not fit"):
        run("grounddistancelines", **given)


@pytest.mark.parametrize(
    ("crs", "easting", "is_warned"),
    [
        ("EPSG:31467", 3_389_000, True),
        ("EPSG:31467", 389_000, False),
        ("EPSG:25832", 32_389_000, False),
        ("EPSG:4647", 389_000, False),
    ],
)
def test_a_gauss_krueger_easting_does_not_pass_for_utm(run, crs, easting, is_warned):
    found = run("griddistance", DISTANCE=100, EASTING=easting, CRS=crs)
    assert ("does not fit" in found.warnings) == is_warned


@pytest.mark.parametrize("east", [389_000, 2_389_000, 32_389_000])
def test_a_position_may_carry_the_zone_that_its_crs_lacks(run, east):
    found = run("griddistance", DISTANCE=1, POSITION=f"{east},5.7e6", HEIGHT=196, CRS="EPSG:25832")
    assert found["FACTOR"] == approx(0.9997133, abs=1e-7)


def test_corners_are_ordered_by_name(run):
    corners = [
        ("Point (4 3)", "P10", None),
        ("Point (0 0)", "P8", 5.0),
        ("Point (2 0)", "P11", None),
        ("Point (0 3)", "P9", -6.0),
    ]
    given = {"INPUT": layer("Point", {"name": str, "r": float}, corners), "RADIUS_FIELD": "r"}
    assert run("areawitharcs", **given, ORDER_FIELD="name")["AREA"] == approx(8.54, abs=0.005)


def test_a_list_with_a_gap_is_refused(run):
    points = layer("Point", {}, [("Point (0 0)",), (None,), ("Point (1 1)",)])
    with pytest.raises(QgsProcessingException, match="Feature 2"):
        run("bestfitline", INPUT=points)


def test_curved_polygons(run):
    e, n = 32_500_000, 5_700_000

    def at(*points):
        return ", ".join(f"{e + east} {n + north}" for east, north in points)

    square = at((0, 0), (0, 20), (20, 20), (20, 0), (0, 0))
    arc, radii = at((0, 5), (-5, 0), (5, 0)), at((5, 0), (0, 0), (0, 5))
    shapes = [
        f"CurvePolygon (({square}), CircularString ({at((5, 10), (15, 10), (5, 10))}))",
        f"CurvePolygon (CompoundCurve (CircularString ({arc}), ({radii})))",
        f"MultiPolygon ((({square})), (({at((30, 0), (33, 0), (30, 4), (30, 0))})))",
        f"Polygon (({at((0, 0), (9, 9), (9, 0), (0, 4), (0, 0))}))",
        None,
    ]
    polygons = layer("MultiSurface", {}, [(shape,) for shape in shapes], "EPSG:4647")
    found = run("polygonareas", INPUT=polygons, FROM_CRS=True, HEIGHT=-46.5, OUTPUT="memory:")
    areas = [400 - 25 * math.pi, 75 * math.pi / 4, 406]
    written = rows(found["OUTPUT"])
    assert [row["area"] for row in written] == approx([*areas, None, None], abs=1e-6)
    assert [row["perimeter"] for row in written[:3]] == approx(
        [80 + 10 * math.pi, 10 + 7.5 * math.pi, 92]
    )
    assert found["GROUND_AREA"] == approx(sum(areas) / 0.9996**2, abs=1e-5)
    assert "Feature 4, 5" in found.warnings
    assert QgsWkbTypes.isCurvedType(found["OUTPUT"].wkbType())
