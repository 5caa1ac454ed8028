import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

TESTS = Path(__file__).resolve().parent
sys.path[:0] = [str(TESTS), str(TESTS.parent / "tools")]

import checkout  # noqa: E402

checkout.import_trigpoint()

settings.register_profile(
    "quick",
    derandomize=True,
    deadline=None,
    max_examples=50,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("quick")


@pytest.fixture(scope="session")
def qgis_app():
    return checkout.start_qgis()


@pytest.fixture
def run(qgis_app):
    """run("fitfile", PASS_POINTS=...) gives the outputs, with .log and .warnings."""
    from support.algorithms import run_algorithm

    return run_algorithm
