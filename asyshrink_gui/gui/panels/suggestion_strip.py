"""The suggestions, as thumbnails under the plot. A click applies one."""

from itertools import pairwise

import numpy as np
from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPaintEvent, QPen, QPixmap
from PySide6.QtWidgets import QAbstractButton, QSizePolicy, QWidget

from asyshrink_gui.arrays import Floats
from asyshrink_gui.gui.commands.stack_offers import stack_previews
from asyshrink_gui.gui.state.outcome import Outcome
from asyshrink_gui.gui.state.previews import SuggestionPreview, previews
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import clear, hint, literal, row, with_tooltip
from asyshrink_gui.gui.widgets.theme import GAP, current_colours
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.text import tr

_PICTURE = QSize(124, 40)
_MAX_CARDS = 3
_MARGIN = 3
_INSET = 5
_WORDS = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextWordWrap


class _Card(QAbstractButton):
    """A picture beside its words. Where there is little room, the picture shrinks."""

    def __init__(self, text: str) -> None:
        super().__init__()
        self._words = text
        self.setText(literal(text))
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint() + QSize(_PICTURE.width(), 0)

    def minimumSizeHint(self) -> QSize:
        return QSize(self._words_width() + 3 * GAP, _PICTURE.height() + 2 * _INSET)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, width = current_colours(), max(self.width() - self.minimumSizeHint().width(), 0)
        with QPainter(self) as painter:
            painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
            painter.setPen(QColor(colours.main if self.underMouse() or self.hasFocus() else colours.edge))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6)
            painter.drawPixmap(_INSET, _INSET, width, _PICTURE.height(), self.icon().pixmap(_PICTURE))
            painter.setPen(QColor(colours.foreground))
            painter.drawText(self.rect().adjusted(width + GAP + _INSET, 0, -_INSET, 0), _WORDS, self._words)

    def _words_width(self) -> int:
        """Return the width of the words on two lines."""
        advance, words = self.fontMetrics().horizontalAdvance, self._words.split()
        return min(max(advance(" ".join(words[:cut])), advance(" ".join(words[cut:]))) for cut in range(len(words)))


class SuggestionStrip(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._job_queue = session, session.new_job_queue()
        self._outcome: Outcome | None = None
        self._seen: object = None  # the selection and the open files that the pictures are for
        self._previews: list[SuggestionPreview] = []
        self.buttons: list[QAbstractButton] = []
        self._places = row()
        line = row(hint(tr("Or:"), wrap=False), self._places, None)
        line.setContentsMargins(0, 0, 0, 0)
        self.setLayout(line)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.hide()
        session.project_changed.connect(self._enable)

    def follow(self, outcome: Outcome | None) -> None:
        """The last pictures stay until the next are ready, so that the plot does not jump."""
        session, project = self._session, self._session.project
        seen = project.group, [source.key for source in project.sources]
        if outcome is self._outcome and seen == self._seen:
            return
        self._outcome, self._seen = outcome, seen
        self.setEnabled(False)
        if outcome is None:
            self._job_queue.cancel()
            self._show([])
            return

        def work(progress: Progress) -> list[SuggestionPreview]:
            of_stack = list(stack_previews(session, project, outcome, sub_progress(progress, 0, 0.3)))
            own = [] if project.group else previews(outcome, sub_progress(progress, 0.3, 1))
            return [*of_stack, *own][:_MAX_CARDS]

        self._job_queue.restart(tr("Looking for other readings…"), work, self._show)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            for button, preview in zip(self.buttons, self._previews, strict=True):
                button.setIcon(_picture(preview, self.devicePixelRatioF()))

    def _show(self, found: list[SuggestionPreview]) -> None:
        clear(self._places)
        self._previews, self.buttons = found, [self._button(preview) for preview in found]
        for button in self.buttons:
            self._places.addWidget(button)
        self.setVisible(bool(found))
        self._enable()

    def _enable(self) -> None:
        """A suggestion holds all the settings, so one for earlier settings would undo the newest change."""
        current = self._outcome is not None and self._outcome.result.settings == self._session.settings
        self.setEnabled(current and self._job_queue.current is None)

    def _button(self, preview: SuggestionPreview) -> QAbstractButton:
        button = with_tooltip(_Card(preview.text), preview.text, tr("Smooth the series this way. Undo takes it back."))
        button.setIcon(_picture(preview, self.devicePixelRatioF()))
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        button.setCursor(Qt.CursorShape.PointingHandCursor)
        button.clicked.connect(lambda: self._take(preview))
        return button

    def _take(self, preview: SuggestionPreview) -> None:
        if preview.act is not None:
            preview.act()
        elif preview.settings is not None:
            self._session.use_settings(preview.text, preview.settings)
            if preview.corrected:
                self._session.view.update(corrected=True)


def _picture(preview: SuggestionPreview, sharpness: float) -> QIcon:
    colours, picture = current_colours(), QPixmap(_PICTURE * sharpness)
    picture.setDevicePixelRatio(sharpness)
    picture.fill(QColor(colours.background))
    if len(preview.data):
        both = np.concatenate([preview.data, preview.curve])
        low, span = np.nanmin(both), (np.nanmax(both) - np.nanmin(both)) or 1
        with QPainter(picture) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for values, colour, width in ((preview.data, colours.data, 0.8), (preview.curve, colours.main, 1.4)):
                painter.setPen(QPen(QColor(colour), width))
                points = _points((values - low) / span)
                painter.drawLines([end for pair in pairwise(points) for end in pair])
    return QIcon(picture)


def _points(heights: Floats) -> list[QPointF]:
    """Of more values than fit, each column's lowest and highest."""
    width, height = _PICTURE.width() - 2 * _MARGIN, _PICTURE.height() - 2 * _MARGIN
    if len(heights) > 4 * width:
        starts = np.linspace(0, len(heights), width, endpoint=False).astype(int)
        heights = np.column_stack([np.fmin.reduceat(heights, starts), np.fmax.reduceat(heights, starts)]).ravel()
    places = zip(np.linspace(0, width, len(heights)), (1 - heights) * height, strict=True)
    return [QPointF(_MARGIN + x, _MARGIN + y) for x, y in places if np.isfinite(y)]
