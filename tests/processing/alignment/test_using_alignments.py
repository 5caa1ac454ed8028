import pytest
from numpy.testing import assert_allclose
from qgis import processing
from qgis.core import QgsProcessingException

from support.algorithms import rows
from support.alignment_layers import EXAMPLE, point_layer, vertices

OUT = "TEMPORARY_OUTPUT"


@pytest.fixture
def roads(run):
    return run("importlandxml", INPUT=EXAMPLE, ELEMENTS=OUT)["ELEMENTS"]


def native(name, **parameters):
    return processing.run(f"native:{name}", {**parameters, "OUTPUT": OUT})["OUTPUT"]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_stationing_uses_the_true_curve_and_not_the_drawn_line(run, tmp_path, suffix):
    coarse = run(
        "clothoid",
        START="0,0",
        BEARING=100,
        END_RADIUS=-300,
        LENGTH=100,
        CRS="EPSG:25832",
        CHORD_TOLERANCE=50,
        LINE=tmp_path / f"line.{suffix}",
    )["LINE"]
    assert len(vertices(coarse)[0]) == 2
    # From the series s - s⁵/40A⁴ + s⁹/3456A⁸ and s³/6A² - s⁷/336A⁶ + s¹¹/42240A¹⁰ at s = 50.
    points = point_layer([((49.99132014, 0.69435833), "007")], "name:string")
    (row,) = rows(run("alignmentstations", INPUT=points, ALIGNMENT=coarse, OUTPUT=OUT)["OUTPUT"])
    assert (row["station"], row["offset"]) == pytest.approx((50, 0), abs=2e-8)
    assert (row["name"], row["on_curve"]) == ("007", True)


def test_stake_out_and_stationing_invert_each_other(run, roads):
    staked = run(
        "alignmentstakeout", ALIGNMENT=roads, INTERVAL=20, OFFSETS="-3,5; 6", POINTS=OUT, LINES=OUT
    )
    assert len(rows(staked["LINES"])) == 26
    in_degrees = native("reprojectlayer", INPUT=staked["POINTS"], TARGET_CRS="EPSG:4258")
    for points, axis in ((staked["POINTS"], roads), (in_degrees, staked["LINES"])):
        result = run("alignmentstations", INPUT=points, ALIGNMENT=axis, OUTPUT=OUT)
        found = rows(result["OUTPUT"])
        assert {row["offset"] for row in found} == {-3.5, 6}
        assert all(row["alignment"] == row["alignment_2"] and row["on_curve"] for row in found)
        differences = [(r["station"] - r["station_2"], r["offset"] - r["offset_2"]) for r in found]
        assert_allclose(differences, 0, atol=1e-5)
        assert (result["OUTPUT"].crs(), result.warnings) == (points.crs(), "")


def test_points_off_the_end_or_without_a_place_are_named(run, roads):
    points = point_layer([((511990, 5402990),), (None,), ((512010, 5403010),)])
    result = run("alignmentstations", INPUT=points, ALIGNMENT=roads, NAME="Road", OUTPUT=OUT)
    before, nowhere, on = rows(result["OUTPUT"])
    assert (before["station"], on["station"]) == pytest.approx((-(200**0.5), 200**0.5))
    assert (before["on_curve"], nowhere["station"], result["SKIPPED"]) == (False, None, 1)
    assert "Feature 1: A point before the start" in result.warnings
    assert "Feature 2: A geometry" in result.warnings


def test_points_from_a_table(run, roads):
    cells = [(None, "100", 2.0), (None, "50,5", None), (None, "900", 0.0), (None, None, 0.0)]
    table = point_layer(cells, "s:string", "o:double")
    given = {"INPUT": table, "STATION_FIELD": "s", "ALIGNMENT": roads, "OUTPUT": OUT}
    result = run("alignmentpoints", **given, OFFSET_FIELD="o", OFFSET=-1, NAME="Road")
    half = 0.5**0.5
    (first,), (second,), *others = vertices(result["OUTPUT"])
    assert first == pytest.approx((512000 + 102 * half, 5403000 + 98 * half), abs=1e-6)
    assert second == pytest.approx((512000 + 49.5 * half, 5403000 + 51.5 * half), abs=1e-6)
    assert (others, result["SKIPPED"]) == ([[], []], 2)
    assert "Feature 3: The station is not between 0.000 and 768.000" in result.warnings
    with pytest.raises(QgsProcessingException, match="name of one: Road, Track"):
        run("alignmentpoints", **given)


def test_a_range_of_stations(run, roads):
    given = {"ALIGNMENT": roads, "NAME": "Road", "INTERVAL": 50, "POINTS": OUT}
    points = rows(run("alignmentstakeout", **given, FROM_STATION=110, TO_STATION=200)["POINTS"])
    assert [row["station"] for row in points] == [110, 120, 150, 192, 200]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda x: native("translategeometry", INPUT=x, DELTA_X=0.01), "lies 0.010 from"),
        (lambda x: native("reprojectlayer", INPUT=x, TARGET_CRS="EPSG:25833"), "reprojected"),
        (lambda x: native("extractbyexpression", INPUT=x, EXPRESSION="element != 3"), "missing"),
        (lambda x: native("extractbyexpression", INPUT=x, EXPRESSION="false"), "no features"),
        (lambda x: native("deletecolumn", INPUT=x, COLUMN=["r_end"]), "lacks the fields r_end"),
    ],
)
def test_a_changed_layer_is_refused(run, roads, change, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("alignmentstakeout", ALIGNMENT=change(roads), POINTS=OUT)


def test_an_unknown_name_lists_the_known_ones(run, roads):
    with pytest.raises(QgsProcessingException, match="It has: Road, Track"):
        run("alignmentstakeout", ALIGNMENT=roads, NAME="Rail")


def test_the_generated_algorithms_run_over_layers(run):
    clothoid = {"START": "0,0", "BEARING": 100, "END_RADIUS": -300, "LENGTH": 100}
    given = {f"CLOTHOID_{name}": value for name, value in clothoid.items()}
    table = point_layer([(None, 100.0), (None, 40.0), (None, 101.0)], "s:double")
    made = run("clothoidpointtable", INPUT=table, STATION_FIELD="s", OFFSET=3, OUTPUT=OUT, **given)
    assert made["SKIPPED"] == 1
    found = rows(run("clothoidstationlayer", INPUT=made["OUTPUT"], OUTPUT=OUT, **given)["OUTPUT"])
    assert_allclose([(row["station"], row["offset"]) for row in found[:2]], [(100, 3), (40, 3)])
    assert (found[0]["foot_e"], found[0]["foot_n"]) == pytest.approx((99.72257922, 5.54454237))
