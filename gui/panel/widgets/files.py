"""File dialogs that start where the user last was."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ....core.i18n import tr

_SETTING = "trigpoint/panel/folder"


def last_folder() -> Path:
    return Path(
        QgsSettings().value(_SETTING, "") or QgsProject.instance().homePath() or Path.home()
    )


def ask_to_open(parent: QWidget, title: str) -> str:
    dialog = QFileDialog(parent, title, str(last_folder()), tr("All files (*.*)"))
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    return _answer(dialog)


def ask_to_save(parent: QWidget, title: str, name: str, file_filter: str) -> str:
    """A name typed without an extension gets that of ``name``, before asking to overwrite."""
    dialog = QFileDialog(parent, title, str(last_folder() / name), file_filter)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(Path(name).suffix[1:])
    return _answer(dialog)


def _answer(dialog: QFileDialog) -> str:
    path = dialog.selectedFiles()[0] if dialog.exec() else ""
    dialog.deleteLater()
    if path:
        QgsSettings().setValue(_SETTING, str(Path(path).parent))
    return path
