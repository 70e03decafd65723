"""Rows of a tree that wrap a long name, where Qt would cut it short."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QPointF, QSize
from PySide6.QtGui import QColor, QFont, QPainter, QTextLayout, QTextOption
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem, QTreeView

from asyshrink_gui.gui.widgets.theme import current_colours

Index = QModelIndex | QPersistentModelIndex
_PADDING = 4
_MAX_LETTERS = 160  # the tooltip has the rest


class WrappingDelegate(QStyledItemDelegate):
    def __init__(self, tree: QTreeView) -> None:
        super().__init__(tree)
        self._tree = tree

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        depth, above = 1, index.parent()
        while above.isValid():
            depth, above = depth + 1, above.parent()
        width = self._tree.viewport().width() - depth * self._tree.indentation()
        return QSize(width, round(self._lines(index, width).boundingRect().height()) + 2 * _PADDING)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        self._tree.style().drawPrimitive(QStyle.PrimitiveElement.PE_PanelItemViewItem, option, painter, self._tree)
        painter.setPen(QColor(current_colours().foreground))
        self._lines(index, option.rect.width()).draw(
            painter, QPointF(option.rect.topLeft()) + QPointF(_PADDING, _PADDING)
        )

    def _lines(self, index: Index, width: int) -> QTextLayout:
        text = str(index.data()).replace("_", "_\N{ZERO WIDTH SPACE}")  # a file's name may break there
        layout = QTextLayout(text if len(text) <= _MAX_LETTERS else f"{text[:_MAX_LETTERS]}…", QFont(self._tree.font()))
        wrapping = QTextOption()
        wrapping.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout.setTextOption(wrapping)
        layout.beginLayout()
        top = 0.0
        while (line := layout.createLine()).isValid():
            line.setLineWidth(max(width - 2 * _PADDING, 40))
            line.setPosition(QPointF(0, top))
            top += line.height()
        layout.endLayout()
        return layout
