"""Whatever a file holds, the result is finite points or our own error."""

import contextlib
import json

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.pointfiles import FREE_STATION, PAIRS, lines_of, ods, saved, xlsx
from trigpoint.core.errors import TrigpointError
from trigpoint.core.fitting import FitOptions, fit
from trigpoint.formats.fitting import SavedFit
from trigpoint.formats.pointfiles import parse_fit_data, read_fit_data, read_point_list

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

STATION = parse_fit_data(FREE_STATION)
POINT = {"_Punkt_Dic__Pdic": {"1": {"coord": {"_Punkt__x": 1.5, "_Punkt__y": 2.5}}}}
TEXTS = [
    FREE_STATION,
    "\n".join(["Title", "Nr;y;x;Y;X;sigma;active", *lines_of([[*r, 0.1, 1] for r in PAIRS])]),
    "\n".join(["# name north east", *lines_of([row[:3] for row in PAIRS], " ")]),
    "#CRS: EPSG:2056\nmapX,mapY,pixelX,pixelY,enable\n1.5,2,3,4,1\n5,6,7,8,0",
    json.dumps({"source": POINT, "dest": POINT}),
    SavedFit(STATION, FitOptions(), fit(STATION.pass_points).transformation).to_text(),
]
SAMPLES = [*(text.encode() for text in TEXTS), xlsx(PAIRS), ods(PAIRS)]
CELLS = [
    *("", "1", "2", "1.5", "1,234", "-7.250", "1e300", "1e999", "2'600'000", "10", "30", "40"),
    *("99", "01", "A", '"', '"a b"', "#", "name", "x", "y", "N", "E", "H", "R", "lat", "lon"),
    *("source", "target", "mapX", "mapY", "pixelX", "pixelY", "enable", "sigma", "[m]", "Total"),
]


@st.composite
def damaged(draw):
    data = bytearray(draw(st.sampled_from(SAMPLES)))
    pieces = st.binary(max_size=3) | st.sampled_from([*CELLS, *";,\t \n"]).map(str.encode)
    for _ in range(draw(st.integers(1, 4))):
        start = draw(st.integers(0, len(data)))
        data[start : start + draw(st.integers(0, 12))] = draw(pieces)
    return bytes(data)


tables = st.builds(
    lambda rows, separator: "\n".join(map(separator.join, rows)).encode(),
    st.lists(st.lists(st.sampled_from(CELLS), max_size=8), max_size=7),
    st.sampled_from([";", ",", "\t", " ", "  "]),
)


@settings(max_examples=600)
@given(st.binary() | damaged() | tables, st.sampled_from(["a.txt", "a.points"]))
def test_a_result_or_our_own_error(tmp_path_factory, content, name):
    path = saved(tmp_path_factory.getbasetemp(), content, name)
    for target in (None, path):
        with contextlib.suppress(TrigpointError):
            points = read_fit_data(path, target).pass_points
            assert np.isfinite([points.source, points.target]).all()
    with contextlib.suppress(TrigpointError):
        assert np.isfinite(read_point_list(path).points.coordinates).all()
