"""File dialogs that start where the user last was."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

_FOLDER_KEY = "trigpoint/folder"


def ask_to_open(parent: QWidget, title: str, name_filter: str) -> Path | None:
    dialog = QFileDialog(parent, title, _last_folder(), name_filter)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    return _answer(dialog)


def ask_to_save(parent: QWidget, title: str, name: str, filters: Mapping[str, str]) -> Path | None:
    """``filters`` go by file ending; the dialog adds the ending before it asks to overwrite."""
    endings = {text: ending for ending, text in filters.items()}
    dialog = QFileDialog(parent, title, _last_folder(), ";;".join(endings))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(next(iter(filters)))
    dialog.filterSelected.connect(lambda text: dialog.setDefaultSuffix(endings.get(text)))
    dialog.selectFile(name)
    return _answer(dialog)


def _last_folder() -> str:
    return str(QgsSettings().value(_FOLDER_KEY, "") or QgsProject.instance().homePath())


def _answer(dialog: QFileDialog) -> Path | None:
    path = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    if path is not None:
        QgsSettings().setValue(_FOLDER_KEY, str(path.parent))
    return path
