import math
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from support.algorithms import RecordingFeedback, as_layer, rows
from support.alignment_layers import EXAMPLE, point_layer, vertices

OUT = "TEMPORARY_OUTPUT"
END = (99.72257922, 5.54454237)
LEFT = {"START": "0,0", "BEARING": 100, "END_RADIUS": -300, "POINTS": OUT, "LINE": OUT}


@pytest.mark.parametrize(
    "more",
    [
        {"LENGTH": 100},
        {"LENGTH": 100, "START_RADIUS": None, "A": None, "OFFSET": None},
        {"A": math.sqrt(30_000), "LENGTH": 0},
        {"LENGTH": 100, "BEARING": 90.0, "ANGLE_UNIT": 1},
        {"LENGTH": 100, "BEARING": "90°00'00\"", "ANGLE_UNIT": 2},
        {"LENGTH": 100, "BEARING": math.pi / 2, "ANGLE_UNIT": 3},
    ],
)
def test_clothoid(run, more):
    result = run("clothoid", **{**LEFT, "INTERVAL": 25, **more})
    assert [row["station"] for row in rows(result["POINTS"])] == pytest.approx([0, 25, 50, 75, 100])
    assert vertices(result["POINTS"])[-1][0] == pytest.approx(END, abs=1e-8)
    assert vertices(result["LINE"])[0][-1] == pytest.approx(END, abs=1e-8)
    assert (result["END_EAST"], result["END_NORTH"]) == pytest.approx(END, abs=1e-8)
    assert (result["A"], result["LENGTH"]) == pytest.approx((math.sqrt(30_000), 100))


def test_a_clothoid_needs_no_outputs(run):
    result = run("clothoid", START="0,0", BEARING=100, START_RADIUS=-300, LENGTH=100)
    assert result["END_NORTH"] == pytest.approx(11.07587731, abs=1e-8)


def test_offset_and_chord_tolerance(run):
    fine, coarse = (
        run("clothoid", **LEFT, LENGTH=100, OFFSET=2, CHORD_TOLERANCE=tolerance)
        for tolerance in (0.001, 0.1)
    )
    assert vertices(fine["POINTS"])[0][0] == pytest.approx((0, -2))
    assert vertices(fine["LINE"])[0][0] == pytest.approx((0, -2))
    assert len(vertices(fine["LINE"])[0]) > 8 * len(vertices(coarse["LINE"])[0])


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({}, "length or the parameter"),
        ({"LENGTH": 100, "CRS": "EPSG:4326"}, "geographic"),
        ({"LENGTH": 100, "INTERVAL": 1e-9}, "more than 1000000 points"),
        ({"LENGTH": 100, "CHORD_TOLERANCE": 0}, "chord tolerance"),
        ({"LENGTH": 100, "OFFSET": -300}, "no parallel"),
    ],
)
def test_clothoid_refusals_write_nothing(run, tmp_path, more, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("clothoid", **{**LEFT, "LINE": tmp_path / "line.gpkg", **more})
    assert list(tmp_path.iterdir()) == []


def test_cancelling_writes_nothing(run, tmp_path):
    class Cancelling(RecordingFeedback):
        def pushInfo(self, text):
            self.cancel()

    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("importlandxml", Cancelling(), INPUT=EXAMPLE, ELEMENTS=tmp_path / "road.gpkg")
    assert list(tmp_path.iterdir()) == []


def test_import(run):
    result = run("importlandxml", INPUT=EXAMPLE, INTERVAL=100, ELEMENTS=OUT, POINTS=OUT)
    found = [
        (r["alignment"], r["kind"], r["station"], r["length"]) for r in rows(result["ELEMENTS"])
    ]
    assert found[:3] == [
        ("Road", "straight", 0, 120),
        ("Road", "clothoid", 120, 72),
        ("Road", "arc", 192, 110),
    ]
    assert found[-1] == ("Track", "straight", 1140, 70)
    assert result["ELEMENTS"].crs().authid() == "EPSG:25832"
    track = [row["station"] for row in rows(result["POINTS"]) if row["alignment"] == "Track"]
    assert track == [1000, 1080, 1100, 1140, 1200, 1210]
    assert (result.warnings, "All elements join" in result.log) == ("", True)


def landxml(tmp_path, elements, unit="meter", epsg=""):
    path = tmp_path / "axis.xml"
    path.write_text(
        f'<LandXML><Units><Metric linearUnit="{unit}"/></Units>'
        f'<CoordinateSystem epsgCode="{epsg}"/>'
        f'<Alignments><Alignment name="&lt;b&gt;O\'Neil"><CoordGeom>{elements}</CoordGeom>'
        "</Alignment></Alignments></LandXML>"
    )
    return path


def line(start, end):
    return f"<Line><Start>{start}</Start><End>{end}</End></Line>"


def test_gaps_kinks_and_elements_of_length_zero(run, tmp_path):
    parts = line("0 0", "10 0") + line("10 0", "10 0") + line("10 0.05", "20 10.05")
    outputs = {"ELEMENTS": tmp_path / "axis.gpkg", "REPORT": tmp_path / "axis.html"}
    result = run("importlandxml", INPUT=landxml(tmp_path, parts), **outputs)
    assert "gap of 0.0500 at station 10.000" in result.warnings
    assert "kink of 50.0000 gon" in result.warnings
    assert (result["LARGEST_GAP"], result["LARGEST_KINK"]) == pytest.approx((0.05, 50))
    elements = rows(result["ELEMENTS"])
    assert [row["length"] for row in elements] == pytest.approx([10, 0, math.sqrt(200)])
    assert (elements[2]["gap"], elements[2]["kink_gon"]) == pytest.approx((0.05, 50))
    report = Path(result["REPORT"]).read_text(encoding="utf-8")
    assert "gap of 0.0500" in report
    assert "&lt;b&gt;O" in report
    again = run("alignmentstakeout", ALIGNMENT=result["ELEMENTS"], POINTS=OUT)
    assert (len(rows(again["POINTS"])), "gap of 0.0500" in again.warnings) == (3, True)


@pytest.mark.parametrize(
    ("unit", "epsg", "chosen", "east"),
    [
        ("USSurveyFoot", "2264", None, 1_000_000),
        ("foot", "2264", None, 999_998),
        ("USSurveyFoot", "", "EPSG:32119", 304_800.6096012),
        ("millimeter", "", None, 1000),
    ],
)
def test_values_come_in_the_unit_of_the_crs(run, tmp_path, unit, epsg, chosen, east):
    path = landxml(tmp_path, line("0 0", "0 1000000"), unit, epsg)
    result = run("importlandxml", INPUT=path, CRS=chosen, ELEMENTS=OUT)
    assert vertices(result["ELEMENTS"])[0][-1][0] == pytest.approx(east, abs=1e-6)
    assert ("multiplied" in result.warnings) == (east != 1_000_000)


def test_the_chosen_crs_wins_with_a_warning(run, tmp_path):
    result = run("importlandxml", INPUT=EXAMPLE, CRS="EPSG:25833", ELEMENTS=OUT)
    assert result["ELEMENTS"].crs().authid() == "EPSG:25833"
    assert "EPSG:25832" in result.warnings
    for epsg, words in (("4326", "geographic"), ("999999", "Choose the CRS")):
        with pytest.raises(QgsProcessingException, match=words):
            run("importlandxml", INPUT=landxml(tmp_path, line("0 0", "0 1"), epsg=epsg))


def test_the_table_of_elements_gives_the_imported_road(run):
    table = EXAMPLE.with_name("alignment_elements.csv")
    own = run("alignmentfromtable", INPUT=table, START="512000,5403000", BEARING=50, ELEMENTS=OUT)
    imported = run("importlandxml", INPUT=EXAMPLE, ELEMENTS=OUT)
    assert len(rows(own["ELEMENTS"])) == 10
    for ours, theirs in zip(vertices(own["ELEMENTS"]), vertices(imported["ELEMENTS"])):
        assert ours[-1] == pytest.approx(theirs[-1], abs=1e-5)
    assert (own["END_STATION"], own.warnings) == (pytest.approx(768), "")


def test_the_transition_curve_is_an_alignment(run):
    result = run(
        "transitioncurve",
        FIRST_START="0,0",
        FIRST_END="0,500",
        SECOND_START="0,500",
        SECOND_BEARING=300,
        RADIUS=200,
        ENTRY_A=120,
        EXIT_A=100,
        ELEMENTS=OUT,
    )
    assert [row["r_end"] for row in rows(result["ELEMENTS"])] == [-200, -200, 0]
    assert (result["TS_EAST"], result["ST_NORTH"]) == pytest.approx((0, 500), abs=1e-9)
    points = rows(run("alignmentstakeout", ALIGNMENT=result["ELEMENTS"], POINTS=OUT)["POINTS"])
    assert [row["mark"] for row in points] == ["START", "SC", "CS", "END"]
    assert points[-1]["station"] == pytest.approx(100 * math.pi + 61)


def test_tangent_polygon(run):
    corners = [((300, 100), "T10", None), ((0, 0), "T1", None), ((0, 100), "T2", 40)]
    layer = point_layer([*corners, ((300, 400), "T11", None)], "no:string", "r:double")
    result = run(
        "alignmentfromtangents",
        INPUT=layer,
        ORDER_FIELD="no",
        RADIUS_FIELD="r",
        RADIUS=60,
        ELEMENTS=OUT,
    )
    assert [row["r_start"] for row in rows(result["ELEMENTS"])] == [0, 40, 0, -60, 0]
    assert result["LENGTH"] == pytest.approx(500 + 50 * math.pi)


def test_layers_come_styled(run, tmp_path):
    outputs = {"ELEMENTS": tmp_path / "elements.gpkg", "POINTS": tmp_path / "points.gpkg"}
    result = run("importlandxml", INPUT=EXAMPLE, **outputs)
    layers = [as_layer(result[name]) for name in outputs]
    legends = [[rule.label() for rule in x.renderer().rootRule().children()] for x in layers]
    assert legends == [["Straight", "Arc", "Clothoid"], ["Intermediate point", "Main point"]]


def test_the_help_of_clothoid_names_no_forms_of_the_calculator(qgis_app):
    algorithm = qgis_app.processingRegistry().algorithmById("trigpoint:clothoid")
    assert "between two radii" in algorithm.shortHelpString()
    assert "two points" not in algorithm.shortHelpString()


def test_landxml_that_does_not_suit_its_crs(run, tmp_path):
    path = tmp_path / "a.xml"
    path.write_text(Path(EXAMPLE).read_text().replace('"25832"', '"4647"'))
    assert "outside the area" in run("importlandxml", INPUT=path).warnings
    assert "from true lengths" in run("importlandxml", INPUT=EXAMPLE, CRS="EPSG:3857").warnings


@pytest.mark.parametrize(("crs", "unit"), [("EPSG:25832", "m"), ("EPSG:2222", "ft")])
def test_the_report_names_its_unit(run, tmp_path, crs, unit):
    run("clothoid", **LEFT, LENGTH=100, CRS=crs, REPORT=tmp_path / "r.html")
    assert f"Lengths in {unit}" in (tmp_path / "r.html").read_text("utf-8")
