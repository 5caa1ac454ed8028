import re
import subprocess

import pytest

from support.fit_examples import EXAMPLES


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
