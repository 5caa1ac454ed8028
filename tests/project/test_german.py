import pytest
import translations
from checkout import ROOT
from qgis.core import QgsProcessingException

from support.fit_examples import EXAMPLES
from trigpoint.core.i18n import tr
from trigpoint.layers.language import Language


@pytest.fixture
def german(qgis_app):
    language = Language("de_CH")
    language.install()
    yield
    language.remove()


def test_the_compiled_translation_is_complete_and_current(german):
    written = translations.read(ROOT / "i18n" / "trigpoint_de.ts")
    assert {text: tr(text) for text in translations.source_texts()} == written


def test_reports_and_errors_are_german(german, run, tmp_path):
    points = EXAMPLES / "pass_points.csv"
    run("fitfile", PASS_POINTS=points, REPORT=tmp_path / "r.html")
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert all(word in report for word in ('lang="de"', "Passpunkte", "Restklaffen"))
    with pytest.raises(QgsProcessingException, match="Passpunkt"):
        run("fitfile", PASS_POINTS=points, EXCLUDE="X")


def test_another_language_stays_english(qgis_app):
    Language("fi").install()
    assert tr("Residuals") == "Residuals"
