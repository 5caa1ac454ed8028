"""Loads this checkout as the package ``trigpoint``, and starts QGIS without a window.

For tests, benchmarks and tools. The checkout itself must stay off ``sys.path``: its ``processing``
folder would hide the one of QGIS.
"""

from __future__ import annotations

import atexit
import functools
import importlib.util
import os
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
SOURCE = ("__init__.py", "plugin.py", "core", "formats", "layers", "processing", "gui")


def source_files() -> list[Path]:
    """The plugin's own modules."""
    roots = [ROOT / name for name in SOURCE]
    return sorted(
        path for root in roots for path in (root.rglob("*.py") if root.is_dir() else [root])
    )


def import_trigpoint() -> None:
    sys.path[:] = [entry for entry in sys.path if Path(entry or ".").resolve() != ROOT]
    if "trigpoint" not in sys.modules:
        spec = importlib.util.spec_from_file_location("trigpoint", ROOT / "__init__.py")
        sys.modules["trigpoint"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["trigpoint"])


@functools.cache
def start_qgis() -> Any:
    """QGIS with a throw-away profile, Processing and our provider. Returns the application."""
    import_trigpoint()
    profile = tempfile.mkdtemp(prefix="trigpoint-profile-")
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile

    from qgis.core import QgsApplication

    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))

    from processing.core.Processing import Processing

    from trigpoint.processing.provider import TrigpointProvider

    Processing.initialize()
    application.provider = TrigpointProvider()
    QgsApplication.processingRegistry().addProvider(application.provider)
    return application
