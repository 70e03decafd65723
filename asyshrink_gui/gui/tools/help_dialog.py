"""The guide, and what the app says about itself."""

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QColor, QImage, QTextCursor, QTextDocument, QTextTable
from PySide6.QtWidgets import QListWidget, QTextBrowser, QWidget

from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.tools.text_search import TextSearch
from asyshrink_gui.gui.widgets.controls import button, column, heading, label, row, with_tooltip
from asyshrink_gui.gui.widgets.language import resolved_language
from asyshrink_gui.gui.widgets.screen_fit import Dialog, available_size
from asyshrink_gui.gui.widgets.theme import GAP, MARGIN, TITLE, current_colours
from asyshrink_gui.project.description import PAPER
from asyshrink_gui.resources import resource
from asyshrink_gui.text import tr
from asyshrink_gui.version import __version__

_PAGE_MARGIN = 90
_LINE_HEIGHT = 120  # percent


class HelpDialog(Dialog):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self.setWindowTitle(tr("AsyShrink guide"))
        self.resize(1040, 680)
        self.topics = with_tooltip(QListWidget(), tr("Topics"), tr("Go to a part of the guide."))
        self.topics.setFixedWidth(min(250, available_size(self).width() // 4))
        self.topics.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.topics.setWordWrap(True)
        self.page = with_tooltip(QTextBrowser(), tr("AsyShrink guide"), tr("The guide. Scroll to read on."))
        self.page.setOpenLinks(False)
        self.page.document().setDocumentMargin(20)
        self._folder = resource("help", resolved_language(context.preferences.text("language")))
        self.page.setSearchPaths([str(self._folder)])
        self.page.setSource(QUrl("guide.md"), QTextDocument.ResourceType.MarkdownResource)
        self._headings: list[int] = []
        self._lay_out(self.page.document())
        self.topics.currentRowChanged.connect(self._go_to)
        self.search = TextSearch(self.page)
        close = button(tr("Close"), tr("Close this window."), self.reject)
        self.setLayout(column(row(self.topics, column(self.search, self.page)), row(None, close)))
        self.page.setFocus()  # the list would jump to its first topic, past the opening words

    def _lay_out(self, document: QTextDocument) -> None:
        """List the headings, give text and tables room, and fit the pictures to the page."""
        widest = min(self.width(), available_size(self).width()) - self.topics.width() - _PAGE_MARGIN
        block = document.begin()
        while block.isValid():
            cursor, spacing = QTextCursor(block), block.blockFormat()
            if spacing.headingLevel() == 2:
                self.topics.addItem(block.text())
                self._headings.append(block.position())
                spacing.setTopMargin(3 * MARGIN)
                spacing.setBottomMargin(GAP)
            cursor.movePosition(QTextCursor.MoveOperation.NextCharacter, QTextCursor.MoveMode.KeepAnchor)
            if block.text() and (picture := cursor.charFormat().toImageFormat()).isValid():
                picture.setWidth(self._scale_picture(picture.name(), widest))
                cursor.setCharFormat(picture)
                spacing.setTopMargin(MARGIN)
                spacing.setBottomMargin(MARGIN)
            else:
                spacing.setLineHeight(_LINE_HEIGHT, spacing.LineHeightTypes.ProportionalHeight.value)
            QTextCursor(block).setBlockFormat(spacing)
            block = block.next()
        for table in document.rootFrame().childFrames():
            if isinstance(table, QTextTable):
                ruled = table.format()
                ruled.setCellPadding(GAP / 2)
                ruled.setBorderBrush(QColor(current_colours().edge))
                table.setFormat(ruled)

    def _scale_picture(self, name: str, widest: int) -> int:
        """Return its width. The page itself would scale it coarsely."""
        image, sharpness = QImage(str(self._folder / name)), self.devicePixelRatioF()
        width = min(image.width(), widest)
        scaled = image.scaledToWidth(round(width * sharpness), Qt.TransformationMode.SmoothTransformation)
        self.page.document().addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), scaled)
        return width

    def _go_to(self, topic: int) -> None:
        document = self.page.document()
        top = document.documentLayout().blockBoundingRect(document.findBlock(self._headings[topic])).top()
        self.page.verticalScrollBar().setValue(round(top))


class AboutDialog(Dialog):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self.setWindowTitle(tr("About AsyShrink"))
        lines: list[QWidget] = [
            heading(f"AsyShrink {__version__}", TITLE),
            label(tr("Takes the noise out of a series. It works offline and sends nothing anywhere.")),
            label(tr("The method is from {paper}.", paper=PAPER)),
            label(
                tr(
                    "It uses Qt and PySide6 under the LGPL, and pyqtgraph, NumPy, SciPy and PyWavelets. "
                    "The stand-alone app lists all licences in THIRD-PARTY-NOTICES.txt."
                )
            ),
        ]
        self.setLayout(column(*lines, row(None, button(tr("Close"), tr("Close this window."), self.reject))))
        self.setMinimumWidth(460)
