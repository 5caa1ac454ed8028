import re
import subprocess

import numpy as np
import pytest

from support.fit_examples import EXAMPLES, simulate


@pytest.mark.parametrize("options", [{}, {"MODEL": 3, "DISTRIBUTION": 8, "NOMINAL_SCALE": 0.5}])
def test_the_pdf_is_a4_and_holds_all_that_the_html_does(run, tmp_path, options):
    html, pdf = tmp_path / "r.html", tmp_path / "r.pdf"
    for report in (html, pdf):
        run("fitfile", PASS_POINTS=EXAMPLES / "pass_points.csv", REPORT=report, **options)
    assert re.search(rb"MediaBox \[0 0 595[.\d]* 842", pdf.read_bytes())
    printed = subprocess.check_output(["pdftotext", "-raw", pdf, "-"], text=True)
    source = re.sub("<svg.*</svg>", "", html.read_text(encoding="utf-8"), flags=re.DOTALL)
    pieces = re.findall(r"<(?:h2|p|td|li)\b[^>]*>([\w .:+-]{4,20})", source, re.ASCII)
    assert len(pieces) > 200
    squeezed = "".join(printed.replace("ﬁ", "fi").replace("ﬀ", "ff").replace("ﬃ", "ffi").split())
    assert [piece for piece in pieces if "".join(piece.split()) not in squeezed] == []
    for page in printed.split("\f"):
        last_lines = page.strip().splitlines()[-2:]
        assert not any(f"<h2>{line}</h2>" in source for line in last_lines)


def test_a_wide_table_keeps_each_point_whole_on_one_line(run, tmp_path):
    source, target = simulate(np.random.default_rng(0), 8)
    points = np.column_stack([np.add(source, (3_512_000, 5_712_000)), target])
    lines = [
        f"3251257120000{row} " + " ".join(f"{value:.6f}" for value in values)
        for row, values in enumerate(points)
    ]
    (tmp_path / "wide.txt").write_text("\n".join(lines), encoding="utf-8")
    run("fitfile", PASS_POINTS=tmp_path / "wide.txt", REPORT=tmp_path / "r.pdf", DECIMALS=6)
    printed = subprocess.check_output(["pdftotext", "-raw", tmp_path / "r.pdf", "-"], text=True)
    for line in lines:
        assert re.search(" ?".join(line.split()) + r"( ?[+-]?0\.\d{6}){3}", printed), line
