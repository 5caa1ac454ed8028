import csv
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from support.algorithms import as_layer
from support.pointfiles import saved
from trigpoint.core.fitting import FitOptions
from trigpoint.formats.fitting import SavedFit
from trigpoint.formats.pointfiles import parse_fit_data, read_fit_data, read_point_list

# Benning's Helmert example, with a wrong point added and deactivated.
BENNING = """name;y;x;Y;X;active
=1+1;20.03;30.72;413.6;377.6;1
<b>;80.34;362.24;487.6;706.4;1
O'Neil;360.23;123.43;757.3;456.2;1
Süd;300.07;351.23;706.6;686.2;1
wrong;10;10;0;0;0
-N;180;200
"""


@pytest.fixture
def fitted(run, tmp_path):
    def make(text=BENNING, **options):
        path = tmp_path / "fit.json"
        run("fitfile", PASS_POINTS=saved(tmp_path, text), TRANSFORMATION=path, **options)
        return path

    return make


@pytest.mark.parametrize(
    ("output", "name"),
    [("PASS_POINTS_CSV", "a.csv"), ("GEOREFERENCER", "a.points"), ("CODED_TEXT", "a.txt")],
)
def test_each_format_gives_the_same_fit_again(run, fitted, tmp_path, output, name):
    written = run("exportfit", TRANSFORMATION=fitted(), **{output: tmp_path / name})[output]
    again = run("fitfile", PASS_POINTS=written)
    assert again["SCALE"] == pytest.approx(0.99988411, abs=1e-8)
    assert again["ROTATION"] == pytest.approx(2.636528, abs=1e-6)
    assert read_fit_data(written).pass_points.active.tolist() == [True] * 4 + [False]


def test_csv_for_a_german_spreadsheet(run, fitted, tmp_path):
    pairs, points = tmp_path / "pairs.csv", tmp_path / "new.csv"
    run("exportfit", TRANSFORMATION=fitted(), CSV_STYLE=1, PASS_POINTS_CSV=pairs, POINTS_CSV=points)
    assert pairs.read_bytes().startswith(b"\xef\xbb\xbfname;")
    rows = list(csv.DictReader(pairs.read_text("utf-8-sig").splitlines(), delimiter=";"))
    assert [row["name"] for row in rows] == ["'=1+1", "<b>", "O'Neil", "Süd", "wrong", "'-N"]
    assert float(rows[0]["v_n"].replace(",", ".")) == pytest.approx(-0.040, abs=1e-3)
    new = read_point_list(points)
    assert (new.points.names, new.warnings) == (("-N",), ())
    assert new.points.coordinates[0] == pytest.approx([580.418, 540.132], abs=1e-3)


def test_the_georeferencer_file_has_the_crs_and_no_mirror(run, fitted, tmp_path):
    rows = "A;0;0;500000;5000100\nB;100;0;500100;5000100\nC;0;100;500000;5000000"
    path = tmp_path / "scan.points"
    run("exportfit", TRANSFORMATION=fitted(rows, MIRROR=True, CRS="EPSG:25832"), GEOREFERENCER=path)
    assert path.read_text("utf-8").startswith('#CRS: PROJCRS["ETRS89 / UTM zone 32N"')
    again = run("fitfile", PASS_POINTS=path, RESIDUALS="TEMPORARY_OUTPUT")
    assert again["LARGEST_RESIDUAL"] < 1e-9
    assert as_layer(again["RESIDUALS"]).crs().authid() == "EPSG:25832"


def test_unfinished_work_has_pass_points_but_no_results(run, tmp_path):
    unfinished = SavedFit(parse_fit_data("A;1;2;3;4"), FitOptions(), None)
    path = saved(tmp_path, unfinished.to_text(), "fit.json")
    results = run("exportfit", TRANSFORMATION=path, CODED_TEXT=tmp_path / "a.txt")
    assert Path(results["CODED_TEXT"]).read_text() == "10;A;1.0;2.0;3.0;4.0;\n"
    with pytest.raises(QgsProcessingException, match="no transformation yet"):
        run("exportfit", TRANSFORMATION=path, POINTS_CSV=tmp_path / "a.csv")


def test_an_output_must_be_chosen(run, fitted):
    with pytest.raises(QgsProcessingException, match="at least one"):
        run("exportfit", TRANSFORMATION=fitted())
