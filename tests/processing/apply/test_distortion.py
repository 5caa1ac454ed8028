import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.algorithms import as_layer, rows
from support.applying import ORIGIN, geometries, save_fit, save_points, vertices
from trigpoint.core.fitting import Distribution, Model

CORNERS = np.array([[0, 0], [300, 0], [300, 300], [0, 300]])


def draw(run, fit, **more):
    return run(
        "drawdistortion", TRANSFORMATION=fit, **{"GRID": "memory:", "ARROWS": "memory:", **more}
    )


def test_an_arrow_at_a_pass_point_is_its_residual(run, tmp_path):
    # A saddle, of which a shift absorbs nothing.
    residuals = np.array([[0.24, 0.32], [-0.24, -0.32], [0.24, 0.32], [-0.24, -0.32]])
    options = {"model": Model.SHIFT, "distribution": Distribution.INVERSE_DISTANCE_2}
    fit = save_points(tmp_path / "fit.json", CORNERS, ORIGIN + CORNERS + residuals, **options)[0]
    result = draw(run, fit, ARROWS=tmp_path / "arrows.gpkg", SPACING=50)
    assert result["LARGEST"] == pytest.approx(0.4)
    assert result["EXAGGERATION_USED"] == 100
    arrows = {
        (r["east"], r["north"]): (r, g)
        for r, g in zip(rows(result["ARROWS"]), geometries(result["ARROWS"]))
    }
    row, arrow = arrows[tuple(ORIGIN + (300, 0))]
    assert (row["u_e"], row["u_n"], row["u_len"]) == pytest.approx((-0.24, -0.32, 0.4))
    np.testing.assert_allclose(vertices(arrow)[:, :2] - ORIGIN, [[300, 0], [276, -32]], 0, 1e-5)
    through_tip = [
        np.hypot(*(vertices(g)[:, :2] - ORIGIN - (276, -32)).T).min() < 1e-5
        for g in geometries(result["GRID"])
    ]
    lines = [(r["axis"], r["value"]) for r, hit in zip(rows(result["GRID"]), through_tip) if hit]
    assert lines == [("east", ORIGIN[0] + 300), ("north", ORIGIN[1])]
    layer = as_layer(result["ARROWS"])
    assert "× 100" in layer.renderer().legendSymbolItems()[-1].label()


@pytest.mark.parametrize("hand", [1, -1])
def test_an_affine_fit_is_compared_with_helmert(run, tmp_path, hand):
    target = ORIGIN + (CORNERS - 150) * (1.001, 0.999 * hand)
    fit = save_points(tmp_path / "fit.json", CORNERS, target, model=Model.AFFINE)[0]
    extent = f"{ORIGIN[0]},{ORIGIN[0] + 100},{ORIGIN[1]},{ORIGIN[1] + 200}"
    found = rows(draw(run, fit, EXTENT=extent, SPACING=100)["ARROWS"])
    assert len(found) == 6
    assert (found[-1]["u_e"], found[-1]["u_n"]) == pytest.approx((0.1, -0.2), abs=1e-6)


def test_helmert_has_no_distortion(run, tmp_path):
    fit = save_fit(tmp_path / "fit.json", noise=0.3)[0]
    result = draw(run, fit)
    assert "no distortion" in result.warnings
    assert result["EXAGGERATION_USED"] == 1
    with pytest.raises(QgsProcessingException, match="wider spacing"):
        draw(run, fit, SPACING=0.01)
