"""The PDF report."""

import datetime
import html
from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSizeF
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

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.core.review.advice import without_advice
from asyshrink_gui.core.review.verdict import verdict
from asyshrink_gui.files import Column
from asyshrink_gui.gui.plots.base.figure import SCREEN_DPI, Figure
from asyshrink_gui.gui.plots.base.series_figure import SeriesFigure
from asyshrink_gui.gui.plots.coefficient_figure import CoefficientContent, CoefficientFigure
from asyshrink_gui.gui.plots.export.file_formats import describe_pdf
from asyshrink_gui.gui.plots.export.rendering import paint
from asyshrink_gui.gui.plots.export.rule_report import RuleReport
from asyshrink_gui.gui.plots.residual_figure import ResidualFigure
from asyshrink_gui.gui.plots.risk_figure import RiskFigure
from asyshrink_gui.gui.plots.rule_figure import RuleFigure
from asyshrink_gui.gui.plots.signal_figure import SignalContent, SignalFigure
from asyshrink_gui.gui.plots.stack_figures import HeatMapFigure, TrackFigure
from asyshrink_gui.gui.state.figure_style import FigureStyle
from asyshrink_gui.gui.state.outcome import Outcome
from asyshrink_gui.gui.state.peak_columns import columns_of_series
from asyshrink_gui.gui.state.plot_style import PlotStyle
from asyshrink_gui.gui.state.stack_contents import DrawnStack, HeatMap, TrackPlot
from asyshrink_gui.gui.widgets.number_format import shared_format
from asyshrink_gui.gui.widgets.parsing import date_text
from asyshrink_gui.project.description import settings_list
from asyshrink_gui.project.naming import Naming, with_unit
from asyshrink_gui.project.sharing.provenance import Provenance, provenance_text
from asyshrink_gui.project.sharing.stack_tables import measure_unit
from asyshrink_gui.project.x_units import XScale
from asyshrink_gui.text import number, tr, with_error

_GAP, _CAPTION_ROOM = 14, 64
_MAX_TRACKS, _MAX_ROWS = 5, 200  # that fit across a page; a longer table is for an export


class _Pages:
    """Lays blocks down the page, and starts a new page when one does not fit."""

    def __init__(self, writer: QPdfWriter, painter: QPainter) -> None:
        self._writer, self._painter, self._top = writer, painter, 0.0
        self._figures = 0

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

    def figure(self, figure: Figure[Any], height: int, caption: str) -> None:
        top = self._room_for(height + _CAPTION_ROOM)  # the caption stays on the figure's page
        paint(figure, self._painter, QRectF(0, round(top), self._writer.width(), height), FigureStyle())
        figure.deleteLater()
        self._top, self._figures = top + height, self._figures + 1
        self.text(
            "", f"<p><b>{html.escape(tr('Figure {number}.', number=self._figures))}</b> {html.escape(caption)}</p>"
        )

    def _room_for(self, height: float) -> float:
        if self._top and self._top + height > self._writer.height():
            self._writer.newPage()
            self._top = 0
        top, self._top = self._top, self._top + height + _GAP
        return top


def make_report(
    coefficients: CoefficientContent,
    rules: RuleReport | None,
    stack: DrawnStack | None,
    record: Provenance,
    plot_style: PlotStyle,
    sections: Collection[str],
) -> bytes:
    """`sections` names those to print. The stack, the coefficients' rows and the rules are printed where given."""
    outcome, series, result = coefficients.outcome, coefficients.series, coefficients.outcome.result
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setResolution(SCREEN_DPI)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(18, 16, 18, 16), QPageLayout.Unit.Millimeter)
    describe_pdf(writer, f"{record.file}: {record.series}", provenance_text([record]))
    escape = html.escape

    def along_x(figure: SeriesFigure[Any], content: object) -> Figure[Any]:
        used = result.settings.x_range and (float(outcome.smoothed.x[0]), float(outcome.smoothed.x[-1]))
        figure.content, figure.plot_style = content, replace(plot_style, x=used, y=None)
        figure.x_scale = XScale.of(series, result.settings)
        return figure

    with QPainter(writer) as painter:
        pages = _Pages(writer, painter)
        made = f"{escape(record.file)} · AsyShrink {record.release} · {datetime.date.today().isoformat()}"
        title = record.series if stack is None else tr("{count} series", count=len(stack.names))
        pages.text("", f"<h1>{escape(title)}</h1><p>{made}</p>")
        if stack is not None:
            _add_stack(pages, stack)
            if len(sections) > 1:
                pages.text("", f"<h2>{escape(tr('One of them: {name}', name=record.series))}</h2>")
        if "plot" in sections:
            signal = along_x(SignalFigure(), SignalContent(series, coefficients.data, outcome))
            pages.figure(signal, 380, _signal_caption(outcome, record.series))
        if "verdict" in sections:
            pages.text(tr("Verdict"), _verdict(outcome, record, Naming.of(series).unit))
        if "peaks" in sections and (result.peaks or result.integrals):
            pages.text(tr("Peaks"), _peak_table(columns_of_series(series, result)))
        if "methods" in sections:
            pages.text(tr("Methods"), f"<p>{escape(record.methods)}</p>")
        if "settings" in sections:
            rows = "".join(
                f"<tr><td>{escape(name)}&nbsp;&nbsp;&nbsp;</td><td>{escape(value)}</td></tr>"
                for name, value in settings_list(result.settings, result.curve.layout)
            )
            pages.text(tr("Settings"), f"<table>{rows}</table>")
        if "noise" in sections:
            residuals = ResidualFigure()
            residuals.content = outcome.check
            caption = tr(
                "Checks of what was removed. Left: its autocorrelation, with the dashed limits within which 95% of the "
                "bars stay for the fitted noise. Right: its quantiles against those of normal noise, which follow the "
                "diagonal."
            )
            pages.figure(residuals, 190, caption)
        if coefficients.rows:
            caption = tr(
                "The series (top) and its wavelet coefficients ({wavelet}), before shrinking in grey and after it in "
                "blue. Each row is one level of detail, scaled to its largest coefficient.",
                wavelet=outcome.wavelets[0],
            )
            pages.figure(along_x(CoefficientFigure(), coefficients), 300, caption)
        if rules is not None:
            _add_rules(pages, rules)
    return bytes(buffer.data().data())


def _verdict(outcome: Outcome, record: Provenance, unit: str) -> str:
    said = outcome.verdict if outcome.saved else verdict(outcome.result, outcome.check, unit)
    notes = (note for note in record.notes if note in outcome.notes or note not in outcome.result.notes)
    bullets = "".join(f"<li>{html.escape(without_advice(note))}</li>" for note in notes)
    return f"<p>{html.escape(without_advice(' '.join(said)))}</p><ul>{bullets}</ul>"


def _add_stack(pages: _Pages, stack: DrawnStack) -> None:
    def add(content: HeatMap | TrackPlot, caption: str) -> None:
        figure: Figure[Any] = HeatMapFigure() if isinstance(content, HeatMap) else TrackFigure()
        figure.content = content
        pages.figure(figure, 300, caption)

    pages.text("", f"<p>{html.escape(stack.summary() or tr('Each series was smoothed alone.'))}</p>")
    add(stack.heat_map("smoothed"), tr("The smoothed curves, one in each row."))
    add(stack.heat_map("removed"), tr("What was removed from each series."))
    if stack.is_map:
        add(stack.mean_map(), tr("The mean of each curve, over the map."))
        for track in stack.tracks[:_MAX_TRACKS]:
            add(stack.track_plot("area", [track]), tr("The area of one peak, over the map."))
    elif stack.tracks:
        add(stack.track_plot("area", stack.tracks), tr("The area of each peak. Each bar is one standard error."))
    if stack.tracks and len(stack.names) <= _MAX_ROWS:
        leading = [Column(tr("Series"), np.array(stack.names, object)), *(axis.column() for axis in stack.axes)]
        for first in range(0, len(stack.tracks), _MAX_TRACKS):
            lines = [stack.line_of(track, "area") for track in stack.tracks[first : first + _MAX_TRACKS]]
            texts = (
                [" ± ".join(filter(None, with_error(*pair))) for pair in zip(*line[1:], strict=True)] for line in lines
            )
            areas = [Column(line.name, np.array(own, object)) for line, own in zip(lines, texts, strict=True)]
            title = with_unit(tr("Areas of the peaks"), measure_unit("area", stack.x_unit, stack.unit))
            pages.text(title, f"<small>{_table([*leading, *areas], 6)}</small>")


def _add_rules(pages: _Pages, rules: RuleReport) -> None:
    pages.text(tr("Hyperparameters, rule and risk"), f"{_table(rules.table, 3)}<p>{html.escape(rules.caption)}</p>")
    if rules.rule is not None and rules.risk is not None:
        rule, risk = RuleFigure(), RiskFigure()
        rule.content, risk.content = rules.rule, rules.risk
        pages.figure(
            rule, 400, tr("The prior at level {level}, over its coefficients, and the rule.", level=rules.level)
        )
        pages.figure(risk, 220, tr("The squared bias, variance and risk of that rule, in units of σ²."))


def _peak_table(columns: Sequence[Column]) -> str:
    used = [column for column in columns if any(column.values)]  # a page is narrow
    return f"<small>{_table(used, 3)}</small><p>{html.escape(tr('Each ± is one standard error.'))}</p>"


def _table(columns: Sequence[Column], digits: int) -> str:
    def texts(values: AnyArray) -> list[str]:
        if values.dtype.kind != "f":
            return [date_text(value) if isinstance(value, np.datetime64) else str(value) for value in values]
        written = shared_format(values, digits)
        return ["" if np.isnan(value) else written(value) for value in values]

    cells = [[f"<b>{html.escape(each.name)}</b>", *map(html.escape, texts(each.values))] for each in columns]
    rows = ("".join(f'<td align="right">{cell}</td>' for cell in row) for row in zip(*cells, strict=True))
    return f'<table cellpadding="3">{"".join(f"<tr>{row}</tr>" for row in rows)}</table>'


def _signal_caption(outcome: Outcome, name: str) -> str:
    sentences = [tr("{name}: the data in grey and the smoothed curve in blue.", name=name)]
    if outcome.band is not None:
        share = number(100 * (outcome.result.settings.band or 0))
        sentences.append(tr("The shaded band is an approximate pointwise {share}% interval.", share=share))
    if outcome.baseline is not None:
        sentences.append(tr("The dashed line is the baseline."))
    if outcome.result.peaks or outcome.result.integrals:
        sentences.append(tr("The areas in the table of peaks are shaded."))
    if outcome.derivative is not None:
        sentences.append(tr("The middle strip shows the curve's derivative."))
    if outcome.fit_residual is not None:
        return " ".join([*sentences, tr("The strip below shows the data less the fitted peaks and their baseline.")])
    return " ".join([*sentences, tr("The strip below shows what was removed.")])
