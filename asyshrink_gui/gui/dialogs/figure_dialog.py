"""A figure for paper: the choices, and a preview that is painted as the file will be."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QRectF, QSizeF, Qt, QTimer, Signal
from PySide6.QtGui import QImage, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from asyshrink_gui.errors import SettingsError
from asyshrink_gui.gui.dialogs.figure_form import FigureForm
from asyshrink_gui.gui.plots.base.figure import SCREEN_DPI, Figure
from asyshrink_gui.gui.plots.export.file_formats import as_image
from asyshrink_gui.gui.state.figure_style import FigureStyle
from asyshrink_gui.gui.widgets.controls import button, column, label, row, with_tooltip
from asyshrink_gui.gui.widgets.notices import InlineMessage
from asyshrink_gui.gui.widgets.screen_fit import Dialog
from asyshrink_gui.text import tr

_TYPING_MS = 150
_MARGIN, _LARGEST_ZOOM = 12, 2.0


class FigurePreview(QWidget):
    resized = Signal()

    def __init__(self) -> None:
        super().__init__()
        with_tooltip(self, tr("Preview"), tr("The figure as it will be saved."))
        self.image = QImage()
        self.setMinimumSize(320, 240)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_figure(self, figure: Figure[Any], style: FigureStyle) -> None:
        across, down = style.dots(SCREEN_DPI)
        zoom = min((self.width() - 2 * _MARGIN) / across, (self.height() - 2 * _MARGIN) / down, _LARGEST_ZOOM)
        self.image = as_image(figure, style, SCREEN_DPI * zoom * self.devicePixelRatioF())
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.resized.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        size = QSizeF(self.image.size()) / self.devicePixelRatioF()
        left, top = (self.width() - size.width()) // 2, (self.height() - size.height()) // 2
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.palette().mid())
            painter.drawImage(QRectF(left, top, size.width(), size.height()), self.image)


class FigureDialog(Dialog):
    def __init__(
        self,
        parent: QWidget,
        title: str,
        figure: Figure[Any],
        style: FigureStyle,
        save: Callable[[FigureStyle], bool],
        copy: Callable[[FigureStyle], object],
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._figure, self._save, self._copy = figure, save, copy
        self.chosen = style  # the last that was valid
        self.form, self.preview = FigureForm(figure, style), FigurePreview()
        self.message, self.remark = InlineMessage(), label()
        self.remark.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        self.form.setFixedWidth(self.fontMetrics().averageCharWidth() * 54)
        self.message.setFixedWidth(self.form.width())
        self.save = button(tr("Save…"), tr("Save the plot as PNG, SVG or PDF."), self._save_and_close)
        self.copy = button(tr("Copy"), tr("Copy the plot as a picture."), self._copy_and_confirm)
        close = button(tr("Close"), tr("Close this window."), self.reject)
        sides = row(column(self.form, self.message, None), column(self.preview, self.remark))
        self.setLayout(column(sides, row(None, self.save, self.copy, close)))
        self.save.setDefault(True)
        self.resize(1080, 560)
        self.waiting = QTimer(self, singleShot=True, interval=_TYPING_MS)
        self.waiting.timeout.connect(self._show)
        self.form.edited.connect(self.waiting.start)
        self.preview.resized.connect(self.waiting.start)

    def done(self, result: int) -> None:
        self.waiting.stop()
        self._read()
        super().done(result)

    def _read(self) -> bool:
        try:
            self.chosen, problem = self.form.read(), ""
        except SettingsError as error:
            problem = str(error)
        self.message.show_message(problem)
        return not problem

    def _show(self) -> None:
        if self._read():
            self.preview.show_figure(self._figure, self.chosen)
            across, down = map(round, self.chosen.dots(self.chosen.dpi))
            self.remark.setText(
                tr("A PNG has {across} × {down} pixels. SVG and PDF are sharp at any size.", across=across, down=down)
            )

    def _save_and_close(self) -> None:
        if self._read() and self._save(self.chosen):
            self.accept()

    def _copy_and_confirm(self) -> None:
        if self._read():
            self._copy(self.chosen)
            self.remark.setText(tr("Copied to the clipboard"))
