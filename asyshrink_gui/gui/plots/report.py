"""The PDF report."""

import datetime
import html

from PySide6.QtCore import QBuffer, QMarginsF, QRect, QRectF, QSizeF
from PySide6.QtGui import (
    QAbstractTextDocumentLayout,
    QFont,
    QPageLayout,
    QPageSize,
    QPainter,
    QPalette,
    QPdfWriter,
    QTextDocument,
)

from asyshrink_gui.files import Document
from asyshrink_gui.gui.plots.coefficient_figure import CoefficientContent, CoefficientFigure
from asyshrink_gui.gui.plots.pictures import SCREEN_DPI, paint
from asyshrink_gui.gui.plots.residual_figure import ResidualFigure
from asyshrink_gui.gui.plots.signal_figure import SignalContent, SignalFigure
from asyshrink_gui.gui.state.outcome import Outcome
from asyshrink_gui.project.description import methods_paragraph, settings_list
from asyshrink_gui.text import tr
from asyshrink_gui.version import __version__

_GAP = 14


class _Pages:
    """Lays blocks down the page, and starts a new page when one does not fit."""

    def __init__(self, writer: QPdfWriter, painter: QPainter) -> None:
        self._writer, self._painter, self._top = writer, painter, 0.0

    def text(self, title: str, markup: str) -> None:
        document = QTextDocument()
        document.documentLayout().setPaintDevice(self._writer)
        document.setDefaultFont(QFont(QFont().family(), 9))
        document.setHtml(f"<h3>{html.escape(title)}</h3>{markup}" if title else markup)
        width, height = self._writer.width(), self._writer.height()
        document.setPageSize(QSizeF(width, height))
        pages = document.pageCount()
        if pages == 1:
            document.setTextWidth(width)
        context = QAbstractTextDocumentLayout.PaintContext()
        context.palette = QPalette("white")
        for page in range(pages):
            top = self._room_for(height if pages > 1 else document.size().height())
            context.clip = QRectF(0, page * height, width, height)
            self._painter.save()
            self._painter.translate(0, top - page * height)
            document.documentLayout().draw(self._painter, context)
            self._painter.restore()

    def figure(self, figure: SignalFigure | CoefficientFigure | ResidualFigure, height: int) -> None:
        paint(figure, self._painter, QRect(0, round(self._room_for(height)), self._writer.width(), height))
        figure.deleteLater()

    def _room_for(self, height: float) -> float:
        if self._top and self._top + height > self._writer.height():
            self._writer.newPage()
            self._top = 0
        top, self._top = self._top, self._top + height + _GAP
        return top


def make_report(document: Document, coefficients: CoefficientContent) -> bytes:
    outcome: Outcome = coefficients.outcome
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setResolution(SCREEN_DPI)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(18, 16, 18, 16), QPageLayout.Unit.Millimeter)
    writer.setTitle(f"{document.name}: {outcome.series.name}")
    writer.setCreator(f"AsyShrink {__version__}")
    escape = html.escape
    notes = (*outcome.series.questions, *document.notes, *outcome.notes)
    rows = "".join(
        f"<tr><td>{escape(name)}&nbsp;&nbsp;&nbsp;</td><td>{escape(value)}</td></tr>"
        for name, value in settings_list(outcome.result.settings)
    )
    signal, levels, residuals = SignalFigure(), CoefficientFigure(), ResidualFigure()
    signal.content = SignalContent(outcome.series, coefficients.data, outcome)
    levels.content, residuals.content = coefficients, outcome.check
    if outcome.result.settings.x_range is not None:
        signal.zoom = levels.zoom = float(outcome.smoothed.x[0]), float(outcome.smoothed.x[-1])
    with QPainter(writer) as painter:
        pages = _Pages(writer, painter)
        made = f"{escape(document.name)} · AsyShrink {__version__} · {datetime.date.today().isoformat()}"
        pages.text("", f"<h1>{escape(outcome.series.name)}</h1><p>{made}</p>")
        pages.figure(signal, 400)
        bullets = "".join(f"<li>{escape(note)}</li>" for note in notes)
        pages.text(tr("Verdict"), f"<p>{escape(' '.join(outcome.verdict))}</p><ul>{bullets}</ul>")
        pages.text(tr("Methods"), f"<p>{escape(methods_paragraph(outcome.result))}</p>")
        pages.text(tr("Settings"), f"<table>{rows}</table>")
        pages.figure(levels, 420)
        pages.figure(residuals, 230)
    return bytes(buffer.data().data())
