"""What the window offers while nothing is open."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QFrame, QGridLayout, QPushButton, QScrollArea, QWidget

from asyshrink_gui.gui.panels.example_card import ExampleCard
from asyshrink_gui.gui.state.preferences import Preferences
from asyshrink_gui.gui.widgets.controls import (
    button,
    clear,
    column,
    container_for,
    heading,
    hint,
    literal,
    row,
    with_style_role,
)
from asyshrink_gui.gui.widgets.theme import GAP, HEADING, MARGIN, TITLE, current_colours
from asyshrink_gui.project.examples import EXAMPLES
from asyshrink_gui.project.examples.thumbnails import stored_thumbnails
from asyshrink_gui.text import tr

_WIDEST = 1240
_MAX_COLUMNS = 6
_MAX_RECENT = 5
_RECENT_WIDTH = 240


class _DropTarget(QWidget):
    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor(current_colours().faint), 1, Qt.PenStyle.DashLine))
            painter.setBrush(QColor(current_colours().background))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8)


class StartPage(QScrollArea):
    open_wanted = Signal()
    file_chosen = Signal(object)
    example_chosen = Signal(str)

    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        self._preferences = preferences
        self.open = button(tr("Open a file…"), tr("Open a data file or a saved project."), self.open_wanted.emit)
        self._recent = column()
        self._recent.setSpacing(0)
        self._recent_card = self._make_recent_card()
        self._grid, sketches = QGridLayout(), stored_thumbnails()
        self._grid.setSpacing(MARGIN)
        self.cards = {key: ExampleCard(example, sketches[key]) for key, example in EXAMPLES.items()}
        for place, (key, card) in enumerate(self.cards.items()):
            card.clicked.connect(partial(self._choose, key))
            self._grid.addWidget(card, *divmod(place, _MAX_COLUMNS))
        top = row(self._make_target(), self._recent_card)
        top.setSpacing(MARGIN)
        top.setStretch(0, 1)
        caption = row(heading(tr("Try an example"), HEADING), hint(tr("Before and after"), wrap=False), None)
        caption.setSpacing(MARGIN)
        self._page = column(top, caption, self._grid, None)
        self._page.setSpacing(MARGIN)
        self._page.insertSpacing(1, MARGIN)
        self._page.setStretch(0, 3)
        self.setWidget(container_for(self._page))
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def showEvent(self, event: QShowEvent) -> None:
        clear(self._recent)
        files = self._preferences.recent_files()[:_MAX_RECENT]
        for path in files:
            self._recent.addWidget(self._link(path))
        self._recent_card.setVisible(bool(files))

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Centre the page, and put as many examples in a row as fit."""
        side = max(2 * MARGIN, (self.viewport().width() - _WIDEST) // 2)
        self._page.setContentsMargins(side, 2 * MARGIN, side, 2 * MARGIN)
        cards, room = list(self.cards.values()), self.viewport().width() - 2 * side + MARGIN
        columns = min(max(room // (cards[0].sizeHint().width() + MARGIN), 1), _MAX_COLUMNS)
        height = max(card.height_at(room // columns - MARGIN) for card in cards)
        for place, card in enumerate(cards):
            card.setFixedHeight(height)
            self._grid.removeWidget(card)
            self._grid.addWidget(card, *divmod(place, columns))
        for place in range(_MAX_COLUMNS):
            self._grid.setColumnStretch(place, int(place < columns))
        super().resizeEvent(event)

    def _choose(self, key: str, _checked: bool = False) -> None:
        self.example_chosen.emit(key)

    def _make_target(self) -> QWidget:
        title = heading(tr("Drop a file here to smooth it"), TITLE)
        title.setWordWrap(True)
        kinds = hint(tr("Text, CSV, Excel or an instrument's own file. You can also paste cells from a spreadsheet."))
        for text in (title, kinds):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        content = column(None, title, kinds, row(None, with_style_role(self.open, "primary"), None), None)
        content.setSpacing(GAP)
        content.insertSpacing(3, GAP)
        content.setContentsMargins(MARGIN, MARGIN, MARGIN, MARGIN)
        target = _DropTarget()
        target.setLayout(content)
        target.setMinimumHeight(170)
        target.setMaximumHeight(300)
        return target

    def _make_recent_card(self) -> QWidget:
        card, title = with_style_role(QFrame(), "card"), heading(tr("Recent files"))
        title.setIndent(7)
        content = column(title, container_for(self._recent), None)
        content.setContentsMargins(GAP, MARGIN, GAP, GAP)
        card.setLayout(content)
        card.setFixedWidth(_RECENT_WIDTH + 4 * GAP)
        card.setMaximumHeight(300)
        return card

    def _link(self, path: Path) -> QPushButton:
        link = button(path.name, str(path), partial(self.file_chosen.emit, path))
        link.setText(literal(self.fontMetrics().elidedText(path.name, Qt.TextElideMode.ElideMiddle, _RECENT_WIDTH)))
        link.setCursor(Qt.CursorShape.PointingHandCursor)
        return with_style_role(link, "link")
