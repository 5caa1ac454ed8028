"""New, open, save and report for the sheet."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import QgsSettings
from qgis.PyQt.QtWidgets import QFileDialog, QMessageBox, QWidget

from ...core.errors import TrigpointError
from ...core.i18n import tr
from ...core.sheet import Sheet
from ...formats.atomic import StagedFile, write_text
from ...formats.report.page import Tone
from ...formats.sheet import read_sheet, sheet_report, write_sheet
from ...layers.crs import crs_label, length_unit
from ...layers.pdf import write_pdf
from ...layers.sheet_crs import distortion_warnings
from ..parts.algorithms import open_report
from ..parts.display_settings import current_display
from ..parts.message_line import MessageLine
from .document import Document

_FOLDER_KEY = "trigpoint/calculator/folder"
_Button = QMessageBox.StandardButton


class SheetFiles:
    def __init__(self, parent: QWidget, document: Document, notice: MessageLine) -> None:
        self._parent, self._document, self._notice = parent, document, notice
        self._on_disk: Sheet | None = None
        self._name = ""

    def new(self) -> None:
        if self._may_discard():
            self._document.open(None)
            self._name = ""

    def open(self) -> None:
        path = self._ask(tr("Open a calculation sheet"), {"json": _json_filter()}, to_save=False)
        if path is None:
            return
        try:
            sheet = read_sheet(path)
            if self._may_discard():
                self._document.open(sheet)
                self._on_disk, self._name = self._document.sheet, path.stem
        except TrigpointError as error:
            self._notice.say(str(error), Tone.BAD)

    def save(self) -> bool:
        path = self._ask(tr("Save the calculation sheet"), {"json": _json_filter()})
        if path is None:
            return False
        try:
            write_sheet(self._document.sheet, path)
        except TrigpointError as error:
            self._notice.say(str(error), Tone.BAD)
            return False
        self._on_disk, self._name = self._document.sheet, path.stem
        self._notice.say(tr("Saved {file}.").format(file=path.name), Tone.GOOD)
        return True

    def report(self) -> None:
        filters = {"html": tr("Web page (*.html)"), "pdf": tr("PDF document (*.pdf)")}
        path = self._ask(tr("Save the report"), filters)
        if path is None:
            return
        steps, crs = self._document.steps, self._document.crs
        html = sheet_report(
            steps,
            current_display(),
            title=self._name,
            crs=crs_label(crs),
            unit=length_unit(crs),
            warnings=distortion_warnings(crs, steps),
        )
        try:
            if path.suffix.lower() == ".pdf":
                _write_pdf(html, path)
            else:
                write_text(path, html)
        except TrigpointError as error:
            self._notice.say(str(error), Tone.BAD)
            return
        show = (tr("Open"), partial(open_report, str(path)))
        self._notice.say(tr("Saved {file}.").format(file=path.name), Tone.GOOD, show)

    def _may_discard(self) -> bool:
        sheet = self._document.sheet
        if sheet.is_blank or sheet == self._on_disk:
            return True
        answer = QMessageBox.question(
            self._parent,
            tr("Surveying calculator"),
            tr("Save the current sheet to a file first?"),
            _Button.Save | _Button.Discard | _Button.Cancel,
        )
        return self.save() if answer == _Button.Save else answer == _Button.Discard

    def _ask(self, title: str, filters: dict[str, str], to_save: bool = True) -> Path | None:
        """``filters`` go by file ending; the dialog adds the ending before it asks to overwrite."""
        dialog = QFileDialog(self._parent, title, str(QgsSettings().value(_FOLDER_KEY, "")))
        dialog.setNameFilters(list(filters.values()))
        if to_save:
            endings = {text: ending for ending, text in filters.items()}
            dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
            dialog.setDefaultSuffix(next(iter(filters)))
            dialog.filterSelected.connect(lambda text: dialog.setDefaultSuffix(endings.get(text)))
            dialog.selectFile(self._name)
        else:
            dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
        path = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
        dialog.deleteLater()
        if path is not None:
            QgsSettings().setValue(_FOLDER_KEY, str(path.parent))
        return path


def _write_pdf(html: str, path: Path) -> None:
    staged = StagedFile(path)
    try:
        write_pdf(html, staged.path)
        staged.commit()
    finally:
        staged.discard()


def _json_filter() -> str:
    return tr("Calculation sheet (*.json)")
