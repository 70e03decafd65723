"""The main window: it puts the parts together and closes them down."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDropEvent
from PySide6.QtWidgets import QDialog, QDockWidget, QMainWindow, QWidget

from asyshrink_gui.gui.commands import keeping
from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.commands.opening import Opening
from asyshrink_gui.gui.commands.results import use_all_points
from asyshrink_gui.gui.dialogs.working import WorkingDialog
from asyshrink_gui.gui.kit.notices import Notice, Notices, Offer
from asyshrink_gui.gui.kit.setting_line import finish_typing
from asyshrink_gui.gui.kit.widgets import column, holder
from asyshrink_gui.gui.panels.series_panel import SeriesPanel
from asyshrink_gui.gui.panels.settings_panel import SettingsPanel
from asyshrink_gui.gui.panels.start_page import StartPage
from asyshrink_gui.gui.panels.status_bar import StatusBar
from asyshrink_gui.gui.shell.autosave import Autosave
from asyshrink_gui.gui.shell.menus import Menus, Parts
from asyshrink_gui.gui.shell.tabs import Tabs
from asyshrink_gui.gui.state.preferences import Preferences
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.text import tr

_USUAL_SIZE = QSize(1280, 800)
_TITLE_BAR = 40


class MainWindow(QMainWindow):
    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        self.session = session = Session(self)
        self.context = Context(self, session, preferences, Notices())
        self.opening, self.autosave = Opening(self.context), Autosave(self.context)
        self.tools: dict[str, QDialog] = {}
        self._may_close = False
        self.series_panel, self.start_page = SeriesPanel(session), StartPage(preferences)
        self.tabs = Tabs(session, self.start_page)
        self.settings_panel, self.status = SettingsPanel(session), StatusBar(session)
        self.docks = [self._dock("series", tr("Series"), self.series_panel, Qt.DockWidgetArea.LeftDockWidgetArea)]
        centre = column(self.context.notices, self.tabs)
        centre.setStretch(1, 1)
        self.setCentralWidget(holder(centre))
        self.docks.append(
            self._dock("settings", tr("Settings"), self.settings_panel, Qt.DockWidgetArea.RightDockWidgetArea)
        )
        self.setStatusBar(self.status)
        self.menus = Menus(
            self, self.context, Parts(self.opening, self.tabs, self.series_panel, self.docks, self.show_tool)
        )
        self.setAcceptDrops(True)

        self.start_page.open_wanted.connect(self.opening.choose)
        self.start_page.file_chosen.connect(lambda path: self.opening.open([path]))
        self.start_page.example_chosen.connect(self.opening.example)
        self.opening.project_chosen.connect(partial(keeping.open_project, self.context))
        self.tabs.residuals_wanted.connect(partial(self.show_tool, "residuals"))
        session.problem.connect(self._show_problem)
        session.refused.connect(self._show_trouble)
        session.outcome_changed.connect(self._show_trouble)
        session.project_changed.connect(self._show_title)
        session.refresh()

        room = self.screen().availableSize()
        self.resize(room.boundedTo(_USUAL_SIZE))
        if room.height() < _USUAL_SIZE.height() + _TITLE_BAR:
            self.setWindowState(Qt.WindowState.WindowMaximized)
        self.resizeDocks(self.docks, [190, 300], Qt.Orientation.Horizontal)
        self.restoreGeometry(preferences.layout("geometry"))
        self.restoreState(preferences.layout("docks"))
        self.start_page.open.setFocus()
        self.autosave.offer_recovery()

    def show_tool(self, name: str) -> None:
        """Open a tool's window, or bring it forward."""
        if name not in self.tools:
            dialog = self.tools[name] = _tool(name)(self.context)
            if not (isinstance(dialog, WorkingDialog) and dialog.lasting):
                dialog.finished.connect(lambda: self.tools.pop(name).deleteLater())
        self.tools[name].show()
        self.tools[name].raise_()
        self.tools[name].activateWindow()

    def dragEnterEvent(self, event: QDropEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.setDropAction(Qt.DropAction.CopyAction)  # accepting a move would let the sender delete the file
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        self.dragEnterEvent(event)
        self.opening.open(Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile())

    def closeEvent(self, event: QCloseEvent) -> None:
        finish_typing(self)
        if self.session.writing.current is not None and not self._may_close:
            event.ignore()
            self._close_after_writing()
            return
        if self.session.modified and not self._may_close:
            event.ignore()
            keeping.when_safe(self.context, lambda: QTimer.singleShot(0, self, self.close_unasked))
            return
        for dialog in list(self.tools.values()):
            if isinstance(dialog, WorkingDialog):
                dialog.lane.close()
            dialog.reject()
        self.session.close()
        self.autosave.close()
        self.context.preferences.set("geometry", self.saveGeometry())
        self.context.preferences.set("docks", self.saveState())

    def close_unasked(self) -> None:
        self._may_close = True
        self.close()

    def _dock(self, name: str, title: str, content: QWidget, area: Qt.DockWidgetArea) -> QDockWidget:
        dock = QDockWidget(title, self)
        dock.setObjectName(name)
        dock.setFeatures(
            QDockWidget.DockWidgetFeature.DockWidgetClosable | QDockWidget.DockWidgetFeature.DockWidgetMovable
        )
        dock.setWidget(content)
        self.addDockWidget(area, dock)
        return dock

    def _show_trouble(self, refusal: str = "") -> None:
        session, offers = self.session, []
        if session.settings.x_range is not None:
            use_all = partial(use_all_points, session)
            offers.append(Offer(tr("Use all points"), tr("Smooth the whole series again."), use_all))
        if session.history.undo_label is not None:
            offers.append(Offer(tr("Undo"), tr("Take back the last change."), session.undo))
        text = f"{refusal} {session.trouble}".strip()
        self.context.notices.post("smoothing", [Notice(text, tuple(offers))] if session.trouble else [])

    def _show_problem(self, text: str) -> None:
        """An export of settings that fail has the same cause as their smoothing, which is said once."""
        if text == self.session.trouble:
            self._show_trouble()
        else:
            self.context.notices.add("problems", Notice(text))

    def _close_after_writing(self) -> None:
        """The progress stays in sight, Cancel keeps the window open, and so does a failure."""
        known = set(self.context.notices.texts())

        def close_unless_failed(_: None) -> None:
            if set(self.context.notices.texts()) <= known:
                self.close()

        # The lane works in order, so this empty job ends when all before it have.
        self.session.writing.add(tr("Saving…"), lambda _: None, close_unless_failed)

    def _show_title(self) -> None:
        source = self.session.project.source
        name = self.session.path.name if self.session.path else source.document.name if source else ""
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')}[*] – AsyShrink" if name else "AsyShrink[*]")
        self.setWindowModified(self.session.modified)


def _tool(name: str) -> Callable[[Context], QDialog]:
    from asyshrink_gui.gui.tools.batch_dialog import BatchDialog
    from asyshrink_gui.gui.tools.help_dialog import AboutDialog, HelpDialog
    from asyshrink_gui.gui.tools.residual_dialog import ResidualDialog
    from asyshrink_gui.gui.tools.simulation_dialog import SimulationDialog

    tools: dict[str, Callable[[Context], QDialog]] = {
        "batch": BatchDialog,
        "simulation": SimulationDialog,
        "residuals": ResidualDialog,
        "guide": HelpDialog,
        "about": AboutDialog,
    }
    return tools[name]
