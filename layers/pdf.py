"""A report as an A4 PDF, laid out by Qt's own text engine, which every QGIS has."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.PyQt.QtCore import QByteArray, QMarginsF, QPointF, QRectF, QSizeF, Qt, QUrl
from qgis.PyQt.QtGui import (
    QColor,
    QFont,
    QImage,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextOption,
)
from qgis.PyQt.QtSvg import QSvgRenderer

from ..core.errors import FileError
from ..core.i18n import tr
from ..core.progress import Progress, no_progress

_DPI = 96
_FOOTER = 24
_ROOM_AFTER_HEADING = 130
_DRAWING_OVERSAMPLING = 4
_TINTS = {"good": "#ebf5ec", "warning": "#fdf4e3", "bad": "#fcecec"}
# Qt knows a small part of CSS, so the report's own style sheet is replaced.
_STYLE = """
h1, h2 { color: #1f5f8b; }
h2 { margin-top: 14px; margin-bottom: 4px; }
p { margin-top: 4px; margin-bottom: 4px; }
.small { color: #55606a; font-size: 8pt; }
.headline { font-size: 12pt; font-weight: bold; }
table { border-collapse: collapse; margin-top: 4px; margin-bottom: 4px; }
th, td { font-size: 8pt; padding: 2px 3px; }
th { border-bottom: 1px solid #1c2329; }
td { border-bottom: 1px solid #dde2e6; }
td.verdict { font-size: 9pt; padding: 8px; border-bottom: none; }
td[align=right] { white-space: nowrap; }
td[align=left], th[align=left] { padding-left: 8px; }
tr.strong td { font-weight: bold; }
tr.warning td { background-color: #fdf4e3; }
tr.bad td { color: #b71c1c; background-color: #fcecec; }
"""


def write_pdf(html: str, path: Path, progress: Progress = no_progress) -> None:
    """``html`` comes from a ``formats.report.page.Page``."""
    writer = QPdfWriter(str(path))
    writer.setResolution(_DPI)
    writer.setCreator("Trigpoint")
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(20, 16, 15, 12), QPageLayout.Unit.Millimeter)
    width, height = writer.width(), writer.height() - _FOOTER
    document = _document(html, writer, width)
    document.setPageSize(QSizeF(width, height))
    # A table that is too wide shrinks the page's content, as in a browser, and is never cut.
    excess = max(document.size().width() / width, 1.0)
    sheet = QSizeF(width * excess, round(height * excess))
    document.setPageSize(sheet)
    _keep_headings_with_their_text(document, sheet.height())
    title = document.metaInformation(QTextDocument.MetaInformation.DocumentTitle)
    writer.setTitle(title)
    painter = QPainter()
    if not painter.begin(writer):
        raise FileError(tr("Cannot write the PDF file {path}.").format(path=path.name))
    try:
        pages = document.pageCount()
        for page in range(pages):
            progress(page / pages)
            if page:
                writer.newPage()
            painter.save()
            painter.scale(1 / excess, 1 / excess)
            painter.translate(0, -page * sheet.height())
            document.drawContents(painter, QRectF(QPointF(0, page * sheet.height()), sheet))
            painter.restore()
            painter.setPen(QColor("#55606a"))
            painter.setFont(QFont(document.defaultFont().family(), 8))
            corner = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom
            footer = f"{title} · {page + 1} / {pages}"
            painter.drawText(QRectF(0, height, width, _FOOTER), corner, footer)
    finally:
        painter.end()


def _document(html: str, writer: QPdfWriter, width: int) -> QTextDocument:
    document = QTextDocument()
    document.documentLayout().setPaintDevice(writer)
    document.setDocumentMargin(0)
    document.setDefaultFont(QFont("Arial", 9))
    document.setDefaultStyleSheet(_STYLE)
    # By default Qt breaks a long point number, or a coordinate, in the middle.
    wrapping = QTextOption()
    wrapping.setWrapMode(QTextOption.WrapMode.WordWrap)
    document.setDefaultTextOption(wrapping)
    images: list[QImage] = []

    def as_image(match: re.Match[str]) -> str:
        images.append(_render(match[0], width * _DRAWING_OVERSAMPLING))
        shown = images[-1].height() // _DRAWING_OVERSAMPLING
        return f'<img src="drawing{len(images) - 1}" width="{width - 2}" height="{shown}">'

    def as_box(match: re.Match[str]) -> str:
        tint = _TINTS.get(match[1], "#eaf2f8")
        return f'<table width="100%"><tr><td class="verdict" bgcolor="{tint}">{match[2]}</table>'

    # Users' text is escaped, so these tags can only be the page's own.
    html = re.sub(r"<style>.*?</style>", "", html, flags=re.DOTALL)
    html = re.sub(r"<svg .*?</svg>", as_image, html, flags=re.DOTALL)
    html = re.sub(r'<div class="verdict (\w+)">(.*?)</div>', as_box, html, flags=re.DOTALL)
    document.setHtml(html)
    for index, image in enumerate(images):
        kind = QTextDocument.ResourceType.ImageResource
        document.addResource(getattr(kind, "value", kind), QUrl(f"drawing{index}"), image)
    return document


def _keep_headings_with_their_text(document: QTextDocument, page_height: float) -> None:
    layout, block = document.documentLayout(), document.begin()
    while block.isValid():
        if block.blockFormat().headingLevel() == 2:
            top = layout.blockBoundingRect(block).top()
            needed = max(top + _ROOM_AFTER_HEADING, layout.blockBoundingRect(block.next()).bottom())
            if needed // page_height > top // page_height:
                style = block.blockFormat()
                style.setPageBreakPolicy(QTextFormat.PageBreakFlag.PageBreak_AlwaysBefore)
                QTextCursor(block).setBlockFormat(style)
                # Laid out only from the change on, Qt leaves later paragraphs undrawn.
                document.markContentsDirty(0, document.characterCount())
        block = block.next()


def _render(svg: str, width: int) -> QImage:
    renderer = QSvgRenderer(QByteArray(svg.encode()))
    box = renderer.viewBoxF()
    image = QImage(width, round(width * box.height() / box.width()), QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    painter = QPainter(image)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    renderer.render(painter)
    painter.end()
    return image
