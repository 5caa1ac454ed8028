"""Sieland's chain of calculations as a sheet."""

from trigpoint.core.catalogue import find_task
from trigpoint.core.sheet import Calculation, Link, Sheet, Side


def line(start, end):
    return {"form": "points", "start": list(start), "end": list(end)}


def sieland_sheet(first_distance=85.79):
    intersection = Calculation(
        find_task("intersectlines"),
        {
            "first": line((246.13, 917.81), (379.73, 1064.04)),
            "second": line((262.67, 906.95), (262.083, 993.315)),
        },
        names={"second/start": "3", "second/end": "4"},
    )
    arc_section = Calculation(
        find_task("arcsection"),
        {"first_distance": first_distance, "second": [352.622, 1034.369], "second_distance": 66.43},
        links={"first": Link(0, Side.OUTPUT, "point")},
        name="4711",
        note="Grenzstein Müller",
    )
    stake_out = Calculation(
        find_task("stakeout"),
        links={
            "line": Link(0, Side.INPUT, "second"),
            "point": Link(1, Side.OUTPUT, "point", index=0, count=2),
        },
    )
    return Sheet([intersection, arc_section, stake_out], "EPSG:25832")
