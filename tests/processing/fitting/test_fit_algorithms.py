import numpy as np
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException, QgsVectorLayer

from support.algorithms import RecordingFeedback, as_layer, rows
from support.fit_examples import BENNING, EXAMPLES, NRW, pair_table
from trigpoint.formats.fitting import read_transformation

LAYERS = {"RESIDUALS": "TEMPORARY_OUTPUT", "POINTS": "TEMPORARY_OUTPUT"}
EXAMPLE = EXAMPLES / "pass_points.csv"
# source: final position, correction
NRW_NEW = {
    (2596821.570, 5687335.670): (2596821.930, 5687335.633, -0.006, 0.002),
    (2596238.630, 5687555.390): (2596239.025, 5687555.354, 0.026, -0.006),
    (2596363.870, 5687119.230): (2596364.246, 5687119.186, 0.013, -0.012),
    (2596957.190, 5687928.980): (2596957.567, 5687928.959, 0.001, 0.021),
    (2596914.010, 5687726.160): (2596914.362, 5687726.138, -0.021, 0.019),
}


def layer(kind, features, crs="EPSG:25832", name_type="string"):
    made = QgsVectorLayer(
        f"{kind}?crs={crs}&field=nr:{name_type}&field=sd:double", "made", "memory"
    )
    for name, wkt, *sigma in features:
        feature = QgsFeature(made.fields())
        feature.setAttributes([name, *(sigma or [None])])
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        assert made.dataProvider().addFeature(feature)
    return made


def points(example, frame, extra=(), **more):
    features = [(name, "POINT({} {})".format(*row[frame])) for name, row in example.items()]
    return layer("Point", [*features, *extra], **more)


def links(example, template="LINESTRING({} {}, 0 0, {} {})", kind="LineString"):
    return layer(kind, [(name, template.format(*s, *t)) for name, (s, t, _) in example.items()])


def fit_layers(run, source, target, **options):
    return run(
        "fitlayers", SOURCE=source, SOURCE_NAME="nr", TARGET=target, TARGET_NAME="nr", **options
    )


@pytest.fixture(params=["fitfile", "fitlayers", "fitlinks"])
def fit_by(request, run, tmp_path):
    """Runs one of the three ways in; links cannot carry new points."""

    def fitted(example, new_points=(), **options):
        options = {**LAYERS, **options}
        if request.param == "fitfile":
            return run(
                "fitfile",
                PASS_POINTS=pair_table(tmp_path / "p.csv", example, new_points),
                **options,
            )
        if request.param == "fitlinks":
            return run("fitlinks", LINKS=links(example), NAME="nr", **options)
        new = [(f"N{k}", f"POINT({e} {n})") for k, (e, n) in enumerate(new_points, 1)]
        return fit_layers(
            run, points(example, 0, new, crs="EPSG:3857"), points(example, 1), **options
        )

    fitted.takes_new_points = request.param != "fitlinks"
    return fitted


def test_the_helmert_example(fit_by):
    result = fit_by(BENNING, [(180, 200)])
    assert result["SCALE"] == pytest.approx(0.99988411, abs=1e-8)
    assert result["ROTATION"] == pytest.approx(2.636528, abs=1e-6)
    assert result["POINT_ERROR"] == pytest.approx(0.069, abs=1e-3)
    assert (result["MODEL_USED"], result["SUSPECTS"], result["PASSED"]) == (0, "", True)
    found = {row["name"]: (row["v_e"], row["v_n"]) for row in rows(result["RESIDUALS"])}
    assert found == {name: pytest.approx(row[2], abs=1e-3) for name, row in BENNING.items()}
    if fit_by.takes_new_points:
        (new,) = rows(result["POINTS"])
        assert (new["dst_e"], new["dst_n"]) == pytest.approx((580.418, 540.132), abs=1e-3)


def test_the_rigid_example_with_distribution(fit_by, tmp_path):
    saved = tmp_path / "t.json"
    result = fit_by(NRW, NRW_NEW, MODEL=1, DISTRIBUTION=3, EXCLUDE=" 90014 ", TRANSFORMATION=saved)
    assert result["ROTATION"] == pytest.approx(0.0010587, abs=1e-7)
    assert (result["S0"], result["POINT_ERROR"]) == pytest.approx((0.031, 0.044), abs=1e-3)
    active = [row for row in rows(result["RESIDUALS"]) if row["active"]]
    for row, percent in zip(active, [(54, 79), (80, 52), (79, 71), (57, 71), (80, 78)]):
        assert (row["v_e"], row["v_n"]) == pytest.approx(NRW[row["name"]][2], abs=1e-3)
        assert (100 * row["r_e"], 100 * row["r_n"]) == pytest.approx(percent, abs=1)
    assert [row["name"] for row in active if row["largest"]] == ["90074"]
    expected = np.array(list(NRW_NEW.values()))
    moved = read_transformation(saved).transformation(list(NRW_NEW))
    assert moved == pytest.approx(expected[:, :2], abs=1e-3)
    if fit_by.takes_new_points:
        found = [
            [row[key] for key in ("dst_e", "dst_n", "u_e", "u_n")] for row in rows(result["POINTS"])
        ]
        assert np.array(found) == pytest.approx(expected, abs=1e-3)


def test_the_promised_fields(run):
    result = run("fitfile", PASS_POINTS=EXAMPLE, CRS="EPSG:25832", **LAYERS)
    promised = "name active src_e src_n dst_e dst_n v_e v_n v_len r_e r_n t_e t_n t_point suspect"
    assert " ".join(result["RESIDUALS"].fields().names()).startswith(promised)
    assert (
        " ".join(result["POINTS"].fields().names())
        == "name src_e src_n dst_e dst_n u_e u_n sigma ex_ratio"
    )
    assert result["RESIDUALS"].crs().authid() == "EPSG:25832"


def test_suspects_feed_exclude_and_passed_follows_the_tolerance(run, tmp_path):
    table = tmp_path / "points.csv"
    table.write_text(EXAMPLE.read_text().replace("P7,", '"P,7",'))
    first = run("fitfile", PASS_POINTS=table, TOLERANCE_PRESET=1)
    assert (first["SUSPECTS"], first["PASSED"]) == ('"P,7"', False)
    assert "Without P,7 the mean point error falls" in first.warnings
    second = run("fitfile", PASS_POINTS=table, TOLERANCE_PRESET=1, EXCLUDE=first["SUSPECTS"])
    assert (second["SUSPECTS"], second["PASSED"], second.warnings) == ("", True, "")
    robust = run("fitfile", PASS_POINTS=table, ROBUST=True, MAX_RESIDUAL=0.24, **LAYERS)
    assert (robust["S0"], robust["PASSED"]) == (pytest.approx(second["S0"]), True)
    assert [row["name"] for row in rows(robust["RESIDUALS"]) if not row["active"]] == ["P,7"]


def test_unknown_figures_are_null(fit_by):
    result = fit_by(BENNING, EXCLUDE="P1,P2")
    assert all(
        not result[key] and result[key] != 0 for key in ("S0", "POINT_ERROR", "CROSS_VALIDATION")
    )
    assert {row["t_point"] for row in rows(result["RESIDUALS"])} == {None}


def test_single_part_multi_links_and_links_of_no_length(run):
    """Vector Bender 18"""
    multi = links(BENNING, "MULTILINESTRING(({} {}, {} {}))", "MultiLineString")
    assert run("fitlinks", LINKS=multi)["SCALE"] == pytest.approx(0.99988411, abs=1e-8)
    pinned = layer(
        "LineString", [("a", "LINESTRING(500 500, 500 500)"), ("b", "LINESTRING(501 500, 502 500)")]
    )
    assert run("fitlinks", LINKS=pinned)["SCALE"] == pytest.approx(2)


def test_numeric_names_join_text_names(run):
    numbers = {float(name): row for name, row in NRW.items()}
    result = fit_layers(
        run, points(numbers, 0, name_type="double"), points(NRW, 1), EXCLUDE="90014"
    )
    assert result["SCALE"] == pytest.approx(1.00000845, abs=1e-8)


def test_standard_deviations_come_from_a_field(run):
    targets = [
        (name, "POINT({} {})".format(*row[1]), 1e3 if name == "90014" else 0.02)
        for name, row in NRW.items()
    ]
    weighted = layer("Point", [*targets, ("unused", "POINT(0 0)")])
    result = fit_layers(run, points(NRW, 0), weighted, SIGMA_FIELD="sd")
    assert result["SCALE"] == pytest.approx(1.00000845, abs=1e-8)
    with pytest.raises(QgsProcessingException, match="greater than 0: 1203"):
        fit_layers(run, points(NRW, 0), points(NRW, 1), SIGMA_FIELD="sd")


@pytest.mark.parametrize(
    ("extra", "message"),
    [
        (("P1", "POINT(1 1)"), "different coordinates: P1"),
        ((None, "POINT(1 1)"), "Feature 5 .* has no name"),
        (("Q", ""), "Q .* has no geometry"),
    ],
)
def test_bad_features_are_named_and_nothing_is_written(run, tmp_path, extra, message):
    with pytest.raises(QgsProcessingException, match=message):
        fit_layers(run, points(BENNING, 0, [extra]), points(BENNING, 1), REPORT=tmp_path / "r.html")
    assert not list(tmp_path.iterdir())


def test_cancelling_leaves_no_file(run, tmp_path):
    feedback = RecordingFeedback()
    feedback.progressChanged.connect(lambda percent: percent >= 80 and feedback.cancel())
    outputs = {
        "TRANSFORMATION": "t.json",
        "RESIDUALS": "r.gpkg",
        "POINTS": "p.shp",
        "REPORT": "r.html",
    }
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(
            "fitfile",
            feedback,
            PASS_POINTS=EXAMPLE,
            **{k: tmp_path / v for k, v in outputs.items()},
        )
    assert not list(tmp_path.iterdir())


def test_the_grid_factor_from_the_crs_agrees_with_the_utm_formula(run):
    factors = [
        run("fitfile", PASS_POINTS=EXAMPLE, CRS=crs, REDUCTION=way)["GRID_FACTOR"]
        for crs, way in (("EPSG:25832", 1), ("EPSG:25832", 2))
    ]
    assert factors[0] == pytest.approx(factors[1], abs=1e-7)
    with pytest.raises(QgsProcessingException, match="easting in metres"):
        run("fitfile", PASS_POINTS=EXAMPLE, REDUCTION=1, EASTING=412)
    with pytest.raises(QgsProcessingException, match="not a UTM system"):
        run("fitfile", PASS_POINTS=EXAMPLE, CRS="EPSG:31467", REDUCTION=1)


def test_a_saved_fit_reports_the_same_figures_unless_it_was_altered(run, tmp_path):
    saved = tmp_path / "t.json"
    first = run(
        "fitfile", PASS_POINTS=EXAMPLE, MODEL=3, DISTRIBUTION=8, EXCLUDE="P7", TRANSFORMATION=saved
    )
    again = run("fitreport", TRANSFORMATION=saved, RESIDUALS=tmp_path / "r.shp")
    assert [again[key] for key in ("S0", "CROSS_VALIDATION")] == [
        first["S0"],
        first["CROSS_VALIDATION"],
    ]
    assert as_layer(again["RESIDUALS"]).featureCount() == 12
    saved.write_text(saved.read_text().replace("412371.226", "412371.326"))
    with pytest.raises(QgsProcessingException, match="stored transformation differs"):
        run("fitreport", TRANSFORMATION=saved)


@pytest.mark.parametrize(("crs", "warned"), [("EPSG:25832", False), ("EPSG:3857", True)])
def test_a_crs_that_is_not_true_to_scale_is_named_in_the_verdict(run, tmp_path, crs, warned):
    run("fitfile", PASS_POINTS=EXAMPLE, EXCLUDE="P7", CRS=crs, REPORT=tmp_path / "r.html")
    html = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert ("from true lengths" in html) == ("verdict warning" in html) == warned
