import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from trigpoint.core.fitting import placement
from trigpoint.core.fitting.passpoints import polar_to_source

VIEW = np.array([[32_500_000.0, 5_700_000.0], [32_500_400.0, 5_700_100.0]])
coordinates = st.floats(-1e6, 1e6)
sides = st.floats(0, 1e5).map(lambda side: round(side, 2))


@given(coordinates, coordinates, sides, sides)
def test_any_plan_is_framed_inside_the_view(east, north, width, height):
    plan = np.array([[east, north], [east + width, north + height]])
    corners = placement.framed(plan, VIEW)(plan)
    assert not placement.outside(corners, VIEW).any()
    assert corners.mean(axis=0) == pytest.approx(VIEW.mean(axis=0), abs=1e-3)


def test_the_nearest_linear_mapping_recovers_a_linear_one():
    source = placement.grid_over(VIEW, 3, 2)
    matrix = np.array([[0.0, 2.0], [-8.0, 0.0]])
    found = placement.nearest_linear(source, (source - VIEW[0]) @ matrix.T)
    assert found.matrix == pytest.approx(matrix)
    assert placement.mean_scale(found) == pytest.approx(4)


@given(coordinates, coordinates)
def test_polar_readings_lead_back_to_the_source(east, north):
    back = polar_to_source(placement.source_to_polar((east, north)))
    assert back[0] == pytest.approx((east, north), abs=1e-6)
