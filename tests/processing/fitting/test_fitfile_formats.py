from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.algorithms import as_layer, rows
from support.pointfiles import FREE_STATION, PAIRS, lines_of, saved

TEMPORARY = "TEMPORARY_OUTPUT"
REDUCTION = {"REDUCTION": 1, "HEIGHT": 49.5, "UNDULATION": 46.5, "EASTING": 360_000}


def columns(output, *names):
    return np.array([[row[name] for name in names] for row in rows(output)])


def free_station(run, path, **outputs):
    results = run(
        "fitfile", PASS_POINTS=path, RESIDUALS=TEMPORARY, POINTS=TEMPORARY, **REDUCTION, **outputs
    )
    for name, expected, tolerance in (
        ("GRID_FACTOR", 0.99982555, 1e-8),
        ("SCALE", 1.00003529, 1e-8),
        ("ROTATION", 45.144445, 1e-6),
        ("ORIENTATION", 45.144445, 1e-6),
        ("STATION_EAST", 2360442.228, 1e-3),
        ("STATION_NORTH", 5649657.703, 1e-3),
        ("S0", 0.003, 5e-4),
        ("POINT_ERROR", 0.004, 5e-4),
    ):
        assert results[name] == pytest.approx(expected, abs=tolerance), name
    residuals = [[0.001, -0.003], [-0.001, 0.004], [-0.001, 0.000], [0.001, -0.002]]
    assert np.abs(columns(results["RESIDUALS"], "v_e", "v_n") - residuals).max() < 1e-3
    new = [[2360393.690, 5649700.038], [2360502.034, 5649727.408]]
    assert np.abs(columns(results["POINTS"], "dst_e", "dst_n") - new).max() < 1e-3
    return results


def test_the_free_station_and_its_written_result(run, tmp_path):
    outputs = {"TRANSFORMATION": tmp_path / "fit.json", "REPORT": tmp_path / "fit.html"}
    first = free_station(run, saved(tmp_path, FREE_STATION), **outputs)
    report = Path(first["REPORT"]).read_text("utf-8")
    assert all(figure in report for figure in ("2360442.228", "5649657.703", "45.1444"))
    written = tmp_path / "result.txt"
    run("exportfit", TRANSFORMATION=first["TRANSFORMATION"], CODED_TEXT=written)
    again = free_station(run, written)
    assert rows(again["POINTS"]) == rows(first["POINTS"])
    assert rows(again["RESIDUALS"]) == rows(first["RESIDUALS"])


def test_two_lists_each_with_its_column_order(run, tmp_path):
    source = lines_of([[name, n, e] for name, e, n, *_ in PAIRS])
    target = lines_of([[east, north, name] for name, _, _, east, north in PAIRS])
    results = run(
        "fitfile",
        PASS_POINTS=saved(tmp_path, "\n".join(source), "source"),
        TARGET_POINTS=saved(tmp_path, "\n".join(target), "target"),
        COLUMNS="name, north, east",
        TARGET_COLUMNS="east, north, name",
        RESIDUALS=TEMPORARY,
    )
    read = columns(results["RESIDUALS"], "src_e", "src_n", "dst_e", "dst_n")
    assert read.tolist() == [row[1:] for row in PAIRS]


def test_axis_order(run, tmp_path):
    path = saved(tmp_path, "\n".join(lines_of([[r[0], r[2], r[1], r[4], r[3]] for r in PAIRS])))
    results = run("fitfile", PASS_POINTS=path, AXIS_ORDER=2, RESIDUALS=TEMPORARY)
    assert columns(results["RESIDUALS"], "dst_e", "dst_n").tolist() == [row[3:] for row in PAIRS]


def test_targets_in_degrees_are_projected_and_the_log_says_where(run, tmp_path):
    text = "#CRS: EPSG:4326\nmapX,mapY,sourceX,sourceY\n9,45,0,-1000\n9,45.009,0,0"
    results = run("fitfile", PASS_POINTS=saved(tmp_path, text), RESIDUALS=TEMPORARY)
    assert as_layer(results["RESIDUALS"]).crs().authid() == "EPSG:32632"
    assert "projected to EPSG:32632" in results.log
    # A degree of latitude at 45° is 111,131.8 m.
    assert results["SCALE"] == pytest.approx(0.9996 * 111_131.8 * 0.009 / 1000, abs=1e-5)


def test_names_stay_text_in_the_report(run, tmp_path):
    named = [[name, *row[1:]] for name, row in zip(("=1+1", "<b>x", "O'Neil", '"&amp;"'), PAIRS)]
    text = "\n".join(["01;<i>Job", *lines_of([["10", *row] for row in named])])
    results = run("fitfile", PASS_POINTS=saved(tmp_path, text), REPORT=tmp_path / "fit.html")
    report = Path(results["REPORT"]).read_text("utf-8")
    assert all(text in report for text in ("=1+1", "&lt;b&gt;x", "&amp;amp;", "&lt;i&gt;Job"))
    assert "<b>x" not in report


def test_a_broken_file_names_the_line_and_leaves_nothing(run, tmp_path):
    path = saved(tmp_path, FREE_STATION.replace("31.551", "31.55l"))
    with pytest.raises(QgsProcessingException, match=r"points\.txt, line 2: '31\.55l'"):
        run("fitfile", PASS_POINTS=path, TRANSFORMATION=tmp_path / "fit.json")
    assert list(tmp_path.iterdir()) == [path]
