import html
import re

import pytest

from support.traverses import FUHRMANN, JADE_RING, JADE_TIED, SHAPES, changed, shifted, simulate
from trigpoint.core.angles import GON, AngleUnit
from trigpoint.core.display import Display
from trigpoint.core.traverse import (
    MisclosureLimits,
    TraverseMethod,
    TraverseOptions,
    compute_traverse,
)
from trigpoint.formats.traverse import traverse_report


def table_rows(page):
    return [
        [html.unescape(cell) for cell in re.findall(r"<td[^>]*>(.*?)</td>", row) if cell]
        for row in re.findall(r"<tr.*?</tr>", page)
    ]


def test_the_sheet_of_fuhrmanns_example():
    """Azimuth and Distance 26, 32, 21: the sheet says that north is grid north."""
    page = traverse_report(
        compute_traverse(FUHRMANN, TraverseOptions(TraverseMethod.ROTATE_AND_STRETCH))
    )
    rows = table_rows(page)
    assert ["102.6797"] in rows
    assert ["A", "55.6673", "0.0000", "746.980", "7867.370"] in rows
    assert ["358.3470", "63.460", "-38.621", "-0.006", "50.354", "0.002"] in rows
    assert ["2", "236.9305", "0.0000", "541.563", "8023.152"] in rows
    total = next(row for row in rows if row[:1] == ["Σ"])
    assert (total[1], total[3], total[5], total[7]) == ("996.8799", "740.150", "-0.057", "0.031")
    assert ["Angle misclosure", "-0.0021 gon", "–"] in rows
    assert "1.000078" in page
    assert "bearings from grid north" in page


def test_an_exceeded_limit_and_its_hint():
    options = TraverseOptions(limits=MisclosureLimits(angle=0.02 * GON, linear=50))
    page = traverse_report(compute_traverse(shifted(JADE_TIED, 3, "angle", GON), options))
    assert ["Angle misclosure", "-1.0097 gon", "0.0200 gon", "exceeded"] in table_rows(page)
    assert "the angle at p3" in page
    assert re.search(r'<tr class="bad"><td[^>]*>p3<', page)


def test_interior_and_exterior_angles():
    assert "Exterior" in traverse_report(compute_traverse(JADE_RING))
    assert "Interior" in traverse_report(compute_traverse(simulate("ring local anticlockwise")[0]))


@pytest.mark.parametrize("method", TraverseMethod)
@pytest.mark.parametrize("shape", SHAPES)
def test_every_kind_lists_every_station(shape, method):
    result = compute_traverse(simulate(shape, noise=True)[0], TraverseOptions(method))
    page = traverse_report(result, Display(AngleUnit.DMS))
    assert all(f"{east:.3f}" in page for east in result.coordinates[:, 0])
    assert not re.search(r"\b(nan|None|inf)\b", page)
    assert ("Major semi-axis" in page) == (method == TraverseMethod.LEAST_SQUARES)


def test_names_stay_text():
    traverse = changed(changed(JADE_TIED, 3, name="<b>{x}"), 0, name="<i>")
    result = compute_traverse(shifted(traverse, 3, "angle", GON))
    page = traverse_report(result, source="<u>.csv", warnings=["<s>"])
    assert not re.search("<[bius]>", page)
    assert "the angle at &lt;b&gt;{x}" in page
