import math

import pytest

from trigpoint.core.angles import GON, AngleUnit
from trigpoint.core.display import Display, fixed
from trigpoint.core.scales import round_down_125


def test_no_negative_zero_and_a_dash_for_the_unknown():
    assert [fixed(v, 3, True) for v in (-1e-5, 0.0126, None, math.nan)] == [
        "0.000",
        "+0.013",
        "–",
        "–",
    ]


def test_a_bearing_never_rounds_up_to_a_full_turn():
    assert Display().bearing(399.99999 * GON) == "0.0000"
    assert Display().bearing(-100 * GON, with_unit=True) == "300.0000 gon"


def test_seconds_carry_into_minutes_and_degrees():
    display = Display(AngleUnit.DMS)
    assert display.angle(math.radians(29.999999)) == "30°00'00.0\""
    assert display.angle(math.radians(-0.51)) == "-0°30'36.0\""


@pytest.mark.parametrize(
    ("value", "expected"), [(1000, 1000), (999, 500), (0.03, 0.02), (0.2, 0.2)]
)
def test_round_numbers(value, expected):
    assert round_down_125(value) == expected
