import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.pointfiles import (
    PAIRS,
    SOURCE,
    TARGET,
    assert_is_the_sample,
    assert_same_points,
    lines_of,
    ods,
    saved,
    xlsx,
)
from trigpoint.core.errors import FileError, InvalidInputError
from trigpoint.formats.pointfiles import AxisOrder, pair_table_text, parse_fit_data, read_fit_data

NUMBERS = ("1", "2", "3", "4")
SPELLINGS = {
    "plain": repr,
    "comma": lambda value: repr(value).replace(".", ","),
    "swiss": lambda value: f"{value:,}".replace(",", "'"),
    "english": lambda value: f"{value:,}",
    "german": lambda value: f"{value:,}".translate(str.maketrans(",.", ".,")),
}


def table(header, order=range(5), separator=";"):
    return "\n".join([header, *lines_of([[row[i] for i in order] for row in PAIRS], separator)])


@settings(max_examples=300)
@given(
    separator=st.sampled_from([";", ",", "\t", " ", "    ", "; ", ", "]),
    spelling=st.sampled_from(sorted(SPELLINGS)),
    header=st.sampled_from(["", "Nr y x Y X", "NAME src_e src_n dst_e dst_n", "Punkt a b c d"]),
    title=st.sampled_from(["", "Passpunkte Süd", "# Blatt 12, 1:500", "Flur 3, Stand 2024"]),
    quoted=st.booleans(),
    trailing=st.booleans(),
    extra=st.booleans(),
    line_end=st.sampled_from(["\n", "\r\n", "\r", "\n\n"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
)
def test_every_ordinary_way_of_saving_gives_the_same_points(
    tmp_path_factory,
    separator,
    spelling,
    header,
    title,
    quoted,
    trailing,
    extra,
    line_end,
    encoding,
):
    def cell(value):
        text = value if isinstance(value, str) else SPELLINGS[spelling](value)
        return f'"{text}"' if quoted or ("," in text and "," in separator) else text

    rows = [header.split() + ["Code"] * extra] if header else []
    rows += [row + ["stone"] * extra for row in PAIRS]
    lines = [separator.join(map(cell, row)) + separator * trailing for row in rows]
    content = line_end.join([title, *lines]).encode(encoding)
    assert_is_the_sample(read_fit_data(saved(tmp_path_factory.getbasetemp(), content)))


@pytest.mark.parametrize("book", [xlsx, ods])
def test_spreadsheets(tmp_path, book):
    rows = [["", "Start", "", "Ziel"], ["Nr", "y", "x", "Y", "X"], *PAIRS]
    assert_is_the_sample(read_fit_data(saved(tmp_path, book(rows))))


@pytest.mark.parametrize(
    ("header", "order"),
    [
        ("id;x;y;X;Y", (0, 1, 2, 3, 4)),
        ("Nr;y;x;Y;X", (0, 1, 2, 3, 4)),
        ("Punkt;Hoch alt;Rechts alt;Hoch neu;Rechts neu", (0, 2, 1, 4, 3)),
        ("PKT;H;R;H;R", (0, 2, 1, 4, 3)),
        ("Punktnummer;Zielhochwert;Zielrechtswert;Startost;Startnord", (0, 4, 3, 1, 2)),
        ("targetEast;targetNorth;sourceEast;sourceNorth;label", (3, 4, 1, 2, 0)),
        ("name;N1;E1;N2;E2", (0, 2, 1, 4, 3)),
        ("name;src_e;dst_e;src_n;dst_n", (0, 1, 3, 2, 4)),
        ("name;Northing (m);Easting (m);pixel x;pixel y", (0, 4, 3, 1, 2)),
        ("name;map_x;map_y;east;north", (0, 1, 2, 3, 4)),
        ("name;X (Hoch);Y (Rechts);N_LV95;E_LV95", (0, 2, 1, 4, 3)),
        ("name;u;v;north;east", (0, 1, 2, 4, 3)),
        ("Link;X Source;Y Source;X Map;Y Map", (0, 1, 2, 3, 4)),
        (";Ziel;;Start;\nNr;y;x;y;x", (0, 3, 4, 1, 2)),
        ("# name north east north east", (0, 2, 1, 4, 3)),
    ],
)
def test_headings(header, order):
    assert_is_the_sample(parse_fit_data(table(header, order)))


@pytest.mark.parametrize(
    "header",
    [
        "Point name source north source east target north target east",
        "Nr Hoch [m] Rechts [m] Hoch [m] Rechts [m]",
        "Laufende Nummer Hoch Rechts Hoch Rechts",
    ],
)
def test_headings_of_several_words_between_blanks(header):
    assert_is_the_sample(parse_fit_data(table(header, (0, 2, 1, 4, 3), " ")))


def test_axis_order_overrides_the_header():
    north_first = (0, 2, 1, 4, 3)
    assert_is_the_sample(parse_fit_data(table("", north_first), AxisOrder.NORTH_FIRST))
    assert_is_the_sample(parse_fit_data(table("Nr;E;N;E;N", north_first), 2))
    assert_is_the_sample(parse_fit_data(table("Nr;N;E;N;E"), AxisOrder.EAST_FIRST))


def test_column_order():
    order = "target north, target east, -, source east, source north, name"
    assert_is_the_sample(parse_fit_data(table("", (4, 3, 1, 1, 2, 0)), columns=order))
    order = "Name, Ziel Hoch, Ziel Rechts, Start Hoch, Start Rechts"
    assert_is_the_sample(parse_fit_data(table("", (0, 4, 3, 2, 1)), columns=order))
    with pytest.raises(InvalidInputError, match="twice"):
        parse_fit_data(table(""), columns="name, east, north")


def test_link_files_have_no_names():
    data = parse_fit_data(table("", (1, 2, 3, 4), "\t"))
    assert_is_the_sample(data, NUMBERS)
    assert "numbered from 1" in "".join(data.notes)
    assert not data.warnings


def test_heights_between_source_and_target_and_residuals_behind():
    rows = [[name, e, n, 45.5, east, north, 46.5] for name, e, n, east, north in PAIRS]
    data = parse_fit_data("\n".join(lines_of(rows)))
    assert_is_the_sample(data)
    assert "more than one way" in data.warnings[0]
    rows = [[*row[1:], 0.02] for row in PAIRS]
    assert_is_the_sample(parse_fit_data("\n".join(lines_of(rows))), NUMBERS)


def test_standard_deviations_flags_and_new_points():
    data = parse_fit_data(
        "Nr;y;x;Y;X;Sigma [mm];aktiv\nA;0;0;1;1;10;ja\nB;5;0;6;1;20;NEIN\nN;2;3\nT;;;7;7;10;1"
    )
    assert data.pass_points.sigmas.tolist() == [0.01, 0.02]
    assert data.pass_points.active.tolist() == [True, False]
    assert (data.new_points.names, data.new_points.coordinates.tolist()) == (("N",), [[2, 3]])
    assert "left out: T" in data.warnings[0]


@pytest.mark.parametrize(("cell", "flags"), [("x", [True, False]), ("0", [False, True])])
def test_empty_flags_are_the_opposite_of_the_marked_ones(cell, flags):
    data = parse_fit_data(f"Nr;y;x;Y;X;active\nA;0;0;1;1;{cell}\nB;5;0;6;1;")
    assert data.pass_points.active.tolist() == flags
    assert "empty cell" in data.warnings[0]


@pytest.mark.parametrize(
    ("line", "warning"),
    [
        ("End of list", "line 6: 'End of list'"),
        ("Total;1040.21;867.6;10402665.1;4802226.4", "line 6: 'Total"),
        (lines_of(PAIRS)[0], "used once: 007"),
    ],
)
def test_no_line_is_dropped_without_a_word(line, warning):
    data = parse_fit_data(table("Nr;y;x;Y;X") + "\n" + line)
    assert_is_the_sample(data)
    assert warning in data.warnings[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (table("") + "\nP5;1;2;3", "line 6: The number in column 5 is missing"),
        (table("") + "\nP5;1;2;3;4O", "line 6: '4O' in column 5 is not a number"),
        (table("") + "\nP5,1,2,3,4", "line 6"),
        (table("") + "\nP4;1;2;3;4", "line 6: The pass point P4 is already in line 5"),
        (table("", separator=" ") + "\nTP 5 1.5 2.5 2600001.5 1200001.5", "line 6: .* line up"),
        ("n,y,x,Y,X\nA,1,5,2,5,3,5,4,5", "line 2: There are 9 values but 5 headings"),
        ("A,1,5,2,5,3,5,4,5\nB,1,6,2,6,3,6,4,6", "both separators and decimal marks"),
        ("Nr;y;x;Y;X;sigma\nA;1;2;3;4;0.1\nB;1;2;3;4;0", "line 3: .* greater than 0, not '0'"),
        ("Nr;y;x;Y;X;active\nA;1;2;3;4;maybe", "line 2: 'maybe'"),
        ("Nr;y;x;z\nA;1;2;3", "give the file of target points"),
        ("1,10.5,20.5,5.5\n2,11.5,25.5,5.6\n3,17.5,21.5,5.7", "give the file of target points"),
        ("Nr;y;x;Y;X", "no rows of coordinates"),
    ],
)
def test_broken_tables(text, message):
    with pytest.raises(FileError, match=message):
        parse_fit_data(text)


def test_pass_points_far_down_among_points_to_transform():
    new = [f"N{i};{i}.5;7.5" for i in range(500)]
    assert_is_the_sample(parse_fit_data("\n".join([*new, *lines_of(PAIRS), *new])))


def test_empty_cells_at_the_end_of_a_row_are_no_slip():
    data = parse_fit_data("n,y,x,Y,X,height\nA,1.5,2,3,4,9\nB,1.6,2,3,4,9\nC,900,900,900,900,")
    assert (len(data.pass_points), data.warnings) == (3, ())


def test_points_named_like_codes_are_not_coded_text():
    rows = [[name, *row[1:], 45.5] for name, row in zip(("10", "20", "30", "40"), PAIRS)]
    assert_is_the_sample(parse_fit_data("\n".join(lines_of(rows))), ("10", "20", "30", "40"))


def test_longitude_and_latitude_are_the_target_and_state_a_crs():
    data = parse_fit_data("name,lat,lon,x,y\nA,53.1,8.2,10,20")
    assert (data.pass_points.target.tolist(), data.crs) == ([[8.2, 53.1]], "EPSG:4326")
    assert parse_fit_data("#CRS: EPSG:4258\nname,x,y,lat,lon\nA,10,20,53.1,8.2").crs == "EPSG:4258"


@pytest.mark.parametrize("style", [(",", "."), (";", ",")])
def test_a_written_table_reads_back(style):
    text = 'Nr;y;x;Y;X;sigma;active\n=1+1;1.234;2;3.5;4;0.01;0\n"#a;b";5;6;7;8;0.02;1\n<b>;9;1'
    data = parse_fit_data(text)
    assert data.pass_points.names == ("=1+1", "#a;b")
    assert_same_points(parse_fit_data(pair_table_text(data, None, *style)), data)


def test_two_lists(tmp_path):
    source = lines_of([[row[0], *point] for row, point in zip(PAIRS, SOURCE)])
    target = lines_of([[row[0], *point[::-1], "?", 1] for row, point in zip(PAIRS, TARGET)], "\t")
    target[1] = target[1][:-1] + "0"
    data = read_fit_data(
        saved(tmp_path, "\n".join(["nr;y;X", *source, "12.10;1;2"]), "source.csv"),
        saved(tmp_path, "\n".join(["Name\tN\tE\tZ\tactive", *target[::-1], "12.1\t3\t4\t\t1"])),
    )
    assert_is_the_sample(data)
    assert data.pass_points.active.tolist() == [True, False, True, True]
    assert data.new_points.names == ("12.10",)
    assert "'12.10' / '12.1'" in data.warnings[0]


def test_lists_without_names_cannot_be_joined(tmp_path):
    path = saved(tmp_path, "1.5 2.5\n3.5 4.5")
    with pytest.raises(FileError, match="line 1: The point has no name"):
        read_fit_data(path, path)


def test_the_line_with_a_blank_in_its_name_is_the_one_blamed():
    names = ("1", "TP 2", "3", "4")
    lines = [
        f"{name} {row}0.5 2{row}.5 41237{row}.2 565413{row}.8" for row, name in enumerate(names)
    ]
    with pytest.raises(FileError, match=r"line 2: .*TP 2.* in quotes"):
        parse_fit_data("\n".join(lines))
