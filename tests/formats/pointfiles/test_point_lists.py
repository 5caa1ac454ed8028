import math

import pytest

from support.pointfiles import FREE_STATION
from trigpoint.core.errors import FileError, InvalidInputError
from trigpoint.formats.pointfiles import AxisOrder, parse_point_list

POINTS = [[412345.67, 5712345.6], [412400.1, 5712300.25], [412500.5, 5712400.75]]


def listed(pattern, header=""):
    lines = (pattern.format(i=i, e=e, n=n) for i, (e, n) in enumerate(POINTS, 1))
    return "\n".join([header, *lines])


@pytest.mark.parametrize(
    ("header", "pattern", "name"),
    [
        ("", "00{i} {e} {n}", "001"),
        ("", "67.{i}50;{e};{n}", "67.150"),
        ("", "3241257{i} {e} {n} 45.5", "32412571"),
        ("", "{e} {n}", "1"),
        ("", "{e} {n} 45.5", "1"),
        ("", '{e}     {n}    10.00    0.00 "{i}_62"', "1_62"),
        ("", "P{i},stone,{e},{n}", "P1"),
        ("", "TP {i}    {e}    {n}", "TP 1"),
        ("X,Y,fid,name", "{e},{n},7{i},P{i}", "P1"),
        ("Lfd. Nr.;Punkt-Nr.;Hochwert;Rechtswert;Höhe", "{i};P{i};{n};{e};45", "P1"),
        ("P;N;E;H", "P{i};{n};{e};45", "P1"),
        ("Nr;R;H;Z", "P{i};{e};{n};45", "P1"),
        ("N;E;N", "{i}0;{e};{n}", "10"),
        ("#;north;east", "P{i};{n};{e}", "P1"),
        ("Nr Code Hoch Rechts Bemerkung", "P{i} 20 {n} {e} an old stone", "P1"),
        ("Nr;p_n;p_e", "P{i};{n};{e}", "P1"),
        ("# north east", "P{i} {n} {e}", "P1"),
        ("name;lat;lon;east;north", "P{i};51.5;7.5;{e};{n}", "P1"),
        ("name;sigma_e;sigma_n;sigma;e;n", "P{i};0.1;0.1;0.1;{e};{n}", "P1"),
    ],
)
def test_layouts(header, pattern, name):
    file = parse_point_list(listed(pattern, header))
    assert file.points.coordinates.tolist() == POINTS
    assert file.points.names[0] == name
    assert not file.warnings


@pytest.mark.parametrize(
    "order",
    ["name, north, east, height, code", "PNEZD", "Nr Hoch Rechts Höhe Code", "name;n;e;z;code"],
)
def test_column_order(order):
    file = parse_point_list(listed("{i},{n},{e},68{i}.5,WALL,old"), columns=order)
    assert file.points.coordinates.tolist() == POINTS
    assert file.heights.tolist() == [681.5, 682.5, 683.5]
    assert file.codes == ["WALL"] * 3
    assert file.others == {"column_6": ["old"] * 3}


def test_a_column_order_with_an_unknown_word():
    with pytest.raises(InvalidInputError, match="'nroth'"):
        parse_point_list(listed("{i},{n},{e}"), columns="name, nroth, east")


def test_utm_with_north_first_is_pointed_out():
    text = listed("{i} {n} {e}")
    assert "axis order" in parse_point_list(text).warnings[0]
    file = parse_point_list(text, AxisOrder.NORTH_FIRST)
    assert (file.points.coordinates.tolist(), file.warnings) == (POINTS, ())


@pytest.mark.parametrize("pattern", ["{i} 20 {e} {n}", "TP {i} {e} {n}"])
def test_whole_numbers_before_the_coordinates_are_pointed_out(pattern):
    assert "more than one way" in parse_point_list(listed(pattern)).warnings[0]


def test_a_missing_height_is_not_zero():
    heights = parse_point_list(listed("{i} {e} {n} 45.5") + "\n4 412346.5 5712346.5").heights
    assert math.isnan(heights[3])


@pytest.mark.parametrize("line", ["4 412346.5 45.5", "412346.5 5712346.5 45.5", "TP 4 1.5 2.5 3"])
def test_slipped_values_between_blanks_are_refused(line):
    with pytest.raises(FileError, match=r"line 5: .* do not line up"):
        parse_point_list(listed("{i} {e} {n} 45.5") + "\n" + line)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (listed("P{i};{e} m;{n};45.5"), "line 2: '412345.67 m' in column 2"),
        ("A;1.5;x;7\nB;2.5;?;8\nC;3.5;-;9\nD;4.5;5.5;9", "line 1: 'x' in column 3"),
        ("A 2 600 000,12 1 200 000,50", "both separators and thousands marks"),
        ("A,100,5,200,5", "both separators and decimal marks"),
        ("P1\t\t2.5\t3.5\nP2\t1.5\t2.5", "line 1: The number in column 2 is missing"),
    ],
)
def test_no_other_column_moves_up_in_place_of_a_broken_one(text, message):
    with pytest.raises(FileError, match=message):
        parse_point_list(text)


def test_whole_numbers_between_commas():
    file = parse_point_list("A,100,200,10\nB,110,200,12")
    assert (file.points.coordinates.tolist(), file.warnings) == ([[100, 200], [110, 200]], ())


def test_names_with_decimals_beside_local_coordinates_stay_names():
    assert parse_point_list("67.150;100.5;5.5\n67.160;90.5;3.5").points.names == (
        "67.150",
        "67.160",
    )


def test_a_title_in_the_shape_of_a_point_is_pointed_out():
    assert (
        "If it is a title" in parse_point_list(listed("P{i} {e} {n}", "Sheet 12 2024")).warnings[0]
    )


def test_coded_text_is_no_point_list():
    with pytest.raises(FileError, match="not a point list"):
        parse_point_list(FREE_STATION)
