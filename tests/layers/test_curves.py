import math

import pytest
from pytest import approx

from trigpoint.core.plane import Circle
from trigpoint.layers.curves import circle_geometry

pytestmark = pytest.mark.usefixtures("qgis_app")


def test_an_arc_of_more_than_half_a_turn_stays_a_true_arc():
    geometry = circle_geometry(Circle((0, 0), -5, (0, 5), (5, 0)))
    assert geometry.asWkt(3) == "CompoundCurve (CircularString (0 5, -3.536 -3.536, 5 0))"
    assert geometry.length() == approx(7.5 * math.pi)


def test_a_whole_circle_is_closed():
    geometry = circle_geometry(Circle((32_500_000, 5_700_000), 5))
    assert geometry.constGet().isClosed()
    assert geometry.length() == approx(10 * math.pi)
