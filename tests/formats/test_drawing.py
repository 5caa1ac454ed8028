import re

from trigpoint.formats.report.drawing import Drawing


def places(drawing):
    return re.findall(r'x="([\d.]+)" y="([\d.]+)"[^>]*anchor="(\w+)">Stone', drawing.svg())


def test_names_of_close_points_take_different_corners():
    drawing = Drawing([(0, 0), (100, 100)])
    for number in range(4):
        drawing.label((50, 50), f"Stone {number}")
    assert len(set(places(drawing))) == 4


def test_a_long_name_at_the_edge_stays_inside_the_frame():
    drawing = Drawing([(0, 0), (1000, 10)])
    drawing.label((1000, 0), "Stone 32512571200007")
    drawing.label((0, 0), "Stone 32512571200008", away_from=(1, 1))
    assert [anchor for _, _, anchor in places(drawing)] == ["end", "start"]
