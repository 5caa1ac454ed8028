"""The checks that CI relies on must be able to fail."""

from pathlib import PurePath

import check_imports
import pytest
import translations


@pytest.mark.parametrize(
    ("path", "code"),
    [
        ("core/a.py", "from ..formats import atomic"),
        ("core/fitting/a.py", "from ... import layers"),
        ("core/a.py", "def f():\n    import scipy.stats"),
        ("core/a.py", "from pathlib import Path"),
        ("formats/a.py", "from qgis.core import Qgis"),
        ("formats/a.py", "from osgeo import ogr"),
        ("layers/a.py", "from qgis.PyQt import QtWidgets"),
        ("gui/panel/a.py", "from ...processing.run import Run"),
        ("processing/a.py", "from ..gui import menu"),
        ("gui/a.py", "from PyQt5.QtCore import Qt"),
        ("gui/a.py", "import trigpoint.core"),
    ],
)
def test_the_import_rule_catches(path, code):
    assert list(check_imports.violations(PurePath(path), code))


def test_the_import_rule_allows_the_right_way():
    code = "import math\nfrom ...core import i18n\ndef f():\n    from osgeo import ogr"
    assert not list(check_imports.violations(PurePath("formats/tables/a.py"), code))


def test_the_translation_check_finds_missing_stale_and_broken_texts():
    texts = dict.fromkeys(["new", "{a:.3f} m", "fine {x}"], "a.py")
    known = {"old": "alt", "{a:.3f} m": "{a} m", "fine {x}": "gut {x}"}
    kinds = [problem.split()[0] for problem in translations.problems(texts, known)]
    assert kinds == ["missing:", "other", "stale:"]
    with pytest.raises(SystemExit):
        list(translations.texts_in('tr(f"{a} m")', "a.py"))
