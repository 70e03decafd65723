"""The guide, and what the app says about itself."""

from PySide6.QtCore import QUrl
from PySide6.QtGui import QTextCursor, QTextDocument
from PySide6.QtWidgets import QListWidget, QTextBrowser, QWidget

from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.kit.fitting import Dialog
from asyshrink_gui.gui.kit.language import resolved_language
from asyshrink_gui.gui.kit.widgets import button, column, described, heading, label, row
from asyshrink_gui.project.description import PAPER
from asyshrink_gui.resources import resource
from asyshrink_gui.text import tr
from asyshrink_gui.version import __version__

_PICTURE_WIDTH = 660


class HelpDialog(Dialog):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self.setWindowTitle(tr("AsyShrink guide"))
        self.topics = described(QListWidget(), tr("Topics"), tr("Go to a part of the guide."))
        self.topics.setFixedWidth(220)
        self.topics.setWordWrap(True)
        self.page = described(QTextBrowser(), tr("AsyShrink guide"), tr("The guide. Scroll to read on."))
        self.page.setOpenLinks(False)
        self.page.document().setDocumentMargin(14)
        folder = resource("help", resolved_language(context.preferences.text("language")))
        self.page.setSearchPaths([str(folder)])
        self.page.setSource(QUrl("guide.md"), QTextDocument.ResourceType.MarkdownResource)
        self._headings: list[int] = []
        self._lay_out(self.page.document())
        self.topics.currentRowChanged.connect(self._go_to)
        self.setLayout(
            column(row(self.topics, self.page), row(None, button(tr("Close"), tr("Close this window."), self.reject)))
        )
        self.resize(980, 660)

    def _lay_out(self, document: QTextDocument) -> None:
        """List the headings, give them room, and fit the pictures to the page."""
        block = document.begin()
        while block.isValid():
            cursor, spacing = QTextCursor(block), block.blockFormat()
            if spacing.headingLevel() == 2:
                self.topics.addItem(block.text())
                self._headings.append(block.position())
                spacing.setTopMargin(20)
                spacing.setBottomMargin(6)
                cursor.setBlockFormat(spacing)
            cursor.movePosition(QTextCursor.MoveOperation.NextCharacter, QTextCursor.MoveMode.KeepAnchor)
            if block.text() and (picture := cursor.charFormat().toImageFormat()).isValid():
                picture.setWidth(_PICTURE_WIDTH)
                cursor.setCharFormat(picture)
            block = block.next()

    def _go_to(self, topic: int) -> None:
        document = self.page.document()
        top = document.documentLayout().blockBoundingRect(document.findBlock(self._headings[topic])).top()
        self.page.verticalScrollBar().setValue(round(top))


class AboutDialog(Dialog):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self.setWindowTitle(tr("About AsyShrink"))
        lines: list[QWidget] = [
            heading(f"AsyShrink {__version__}", 1.4),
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
