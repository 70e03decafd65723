"""A search box for a page of text. It marks every match, and steps through them."""

import re
import unicodedata

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QKeyEvent, QKeySequence, QShortcut, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QLineEdit, QTextBrowser, QTextEdit, QWidget

from asyshrink_gui.gui.widgets.controls import button, hint, row, with_tooltip
from asyshrink_gui.text import tr

# Black on these reads well in both themes.
_MATCH_COLOUR, _CURRENT_MATCH_COLOUR = "#ffe9a0", "#ffa63d"


def _folded(text: str) -> str:
    """Drop case and accents, so that “ruido” finds “Ruído”. Each character stays in its place."""
    return "".join(unicodedata.normalize("NFD", character)[0].lower() for character in text)


class TextSearch(QWidget):
    def __init__(self, page: QTextBrowser) -> None:
        super().__init__()
        self._page, self._text = page, _folded(page.document().toPlainText())
        self._matches: list[tuple[int, int]] = []
        self._current = 0
        self.line = with_tooltip(QLineEdit(), tr("Search the guide"), tr("Type a word. Enter goes to the next match."))
        self.line.setPlaceholderText(tr("Search the guide"))
        self.line.textChanged.connect(self._search)
        self.count = hint(wrap=False)
        self._buttons = (
            button(tr("Previous"), tr("Go to the previous match."), lambda: self._step(-1)),
            button(tr("Next"), tr("Go to the next match."), lambda: self._step(1)),
        )
        self.setLayout(layout := row(self.line, self.count, *self._buttons))
        layout.setContentsMargins(0, 0, 0, 0)
        QShortcut(QKeySequence.StandardKey.Find, self).activated.connect(self._begin)
        self._search()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._step(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
        else:
            super().keyPressEvent(event)

    def _begin(self) -> None:
        self.line.setFocus()
        self.line.selectAll()

    def _search(self) -> None:
        wanted = " ".join(_folded(self.line.text()).split())
        self._matches = [match.span() for match in re.finditer(re.escape(wanted), self._text)] if wanted else []
        self._current = 0
        self.count.setText(tr("Not found") if wanted else "")
        for each in self._buttons:
            each.setEnabled(len(self._matches) > 1)
        self._step(0)

    def _step(self, by: int) -> None:
        if self._matches:
            self._current = (self._current + by) % len(self._matches)
            self.count.setText(tr("{place} of {count}", place=self._current + 1, count=len(self._matches)))
            cursor = QTextCursor(self._page.document())
            cursor.setPosition(self._matches[self._current][0])
            bar, view = self._page.verticalScrollBar(), self._page.viewport()
            bar.setValue(bar.value() + self._page.cursorRect(cursor).center().y() - view.height() // 3)
        self._page.setExtraSelections([self._mark(place) for place in range(len(self._matches))])

    def _mark(self, place: int) -> QTextEdit.ExtraSelection:
        (start, end), cursor, colours = self._matches[place], QTextCursor(self._page.document()), QTextCharFormat()
        cursor.setPosition(start)
        cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
        colours.setBackground(QColor(_CURRENT_MATCH_COLOUR if place == self._current else _MATCH_COLOUR))
        colours.setForeground(QColor("black"))
        selection = QTextEdit.ExtraSelection()
        selection.cursor, selection.format = cursor, colours
        return selection
