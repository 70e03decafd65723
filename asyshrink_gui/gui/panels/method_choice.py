"""The list of methods, in groups, each with a line on when to use it."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt
from PySide6.QtGui import QFont, QFontMetrics, QPainter, QPalette
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from asyshrink_gui.core.methods.method import Method
from asyshrink_gui.core.methods.registry import AUTOMATIC, METHODS
from asyshrink_gui.gui.widgets.controls import Choice, sized
from asyshrink_gui.gui.widgets.theme import CAPTION
from asyshrink_gui.text import tr

_Index = QModelIndex | QPersistentModelIndex
HEADING, SUMMARY = Qt.ItemDataRole.UserRole + 1, Qt.ItemDataRole.UserRole + 2
_WIDTH_IN_LETTERS, _SHOWN = 70, 9
_SIDE, _GAP = 10, 4
_WRAPPED = int(Qt.TextFlag.TextWordWrap)


class MethodChoice(Choice):
    def __init__(self) -> None:
        methods = sorted(METHODS.values(), key=lambda method: (method is not AUTOMATIC, not method.filter))
        super().__init__(
            tr("Method"), tr("How the noise is taken out."), [(each.name, tr(each.label)) for each in methods]
        )
        for place, method in enumerate(methods):
            opens_group = place == 0 or _group(methods[place - 1]) != _group(method)
            self.setItemData(place, _group(method) if opens_group else "", HEADING)
            self.setItemData(place, tr(method.summary), SUMMARY)
        self.setView(QListView())
        self.setItemDelegate(_Entry(self))
        self.setMaxVisibleItems(_SHOWN)
        self.view().setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)


def _group(method: Method) -> str:
    if method is AUTOMATIC:
        return tr("Recommended")
    if method.filter:
        return tr("Familiar filters")
    return tr("Bayesian priors") if method.family else tr("Other wavelet methods")


def _width(font: QFont) -> int:
    return _WIDTH_IN_LETTERS * QFontMetrics(font).averageCharWidth()


class _Entry(QStyledItemDelegate):
    """A heading is drawn as a part of its group's first entry, so that the keys never land on one."""

    def sizeHint(self, option: QStyleOptionViewItem, index: _Index) -> QSize:
        return QSize(_width(option.font) + 3 * _SIDE, sum(self._heights(option.font, index)) + 2 * _GAP)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        heading, name, _ = self._heights(option.font, index)
        entry, palette = option.rect.adjusted(0, heading, 0, 0), option.palette
        chosen = bool(option.state & QStyle.StateFlag.State_Selected)
        foreground = palette.color(QPalette.ColorRole.HighlightedText if chosen else QPalette.ColorRole.Text)
        painter.save()
        if heading:
            painter.setFont(sized(option.font, CAPTION, bold=True))
            painter.setPen(palette.color(QPalette.ColorRole.Link))
            above = QRect(option.rect.left() + _SIDE, option.rect.top(), option.rect.width(), heading - _GAP // 2)
            painter.drawText(above, Qt.AlignmentFlag.AlignBottom, index.data(HEADING))
        if chosen:
            painter.fillRect(entry, palette.highlight())
        text = entry.adjusted(2 * _SIDE, _GAP, 0, 0)
        text.setWidth(_width(option.font))
        painter.setPen(foreground)
        painter.setFont(option.font)
        painter.drawText(text, 0, index.data())
        painter.setOpacity(0.9 if chosen else 0.68)
        painter.setFont(sized(option.font, CAPTION))
        painter.drawText(text.adjusted(0, name, 0, 0), _WRAPPED, index.data(SUMMARY))
        painter.restore()

    def _heights(self, font: QFont, index: _Index) -> tuple[int, int, int]:
        line = QFontMetrics(font).height()
        summary = QFontMetrics(sized(font, CAPTION)).boundingRect(
            0, 0, _width(font), 1000, _WRAPPED, index.data(SUMMARY)
        )
        return (line + 2 * _GAP if index.data(HEADING) else 0), line, summary.height()
