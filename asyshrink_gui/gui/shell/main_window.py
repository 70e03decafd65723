"""The main window: it puts the parts together and closes them down."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSize, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QDropEvent, QResizeEvent
from PySide6.QtWidgets import QApplication, QDialog, QMainWindow

from asyshrink_gui.gui.commands import save
from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.commands.export_stretch import StretchReminder
from asyshrink_gui.gui.commands.open_data import OpenCommands
from asyshrink_gui.gui.commands.results import use_all_points
from asyshrink_gui.gui.dialogs.worker_dialog import WorkerDialog
from asyshrink_gui.gui.panels.series_panel import SeriesPanel
from asyshrink_gui.gui.panels.settings_panel import SettingsPanel
from asyshrink_gui.gui.panels.start_page import StartPage
from asyshrink_gui.gui.panels.status_bar import StatusBar
from asyshrink_gui.gui.shell.autosave import Autosave
from asyshrink_gui.gui.shell.docks import Docks
from asyshrink_gui.gui.shell.menus import Menus, Parts
from asyshrink_gui.gui.shell.tabs import Tabs
from asyshrink_gui.gui.state.preferences import Preferences
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import column, container_for
from asyshrink_gui.gui.widgets.language import install_language
from asyshrink_gui.gui.widgets.notices import Notice, NoticeAction, Notices
from asyshrink_gui.gui.widgets.screen_fit import FittedScrollArea
from asyshrink_gui.gui.widgets.setting_edit import finish_typing
from asyshrink_gui.text import tr

_USUAL_SIZE = QSize(1280, 800)
_TITLE_BAR = 40
_POLL_MS = 100


class MainWindow(QMainWindow):
    replaced = Signal(object)  # with the window that goes on, in another language

    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        self.session = session = Session(self)
        self.context = Context(self, session, preferences, Notices())
        self.opening, self.autosave = OpenCommands(self.context), Autosave(self.context)
        self._stretch_reminder = StretchReminder(self.context)
        self.tools: dict[str, QDialog] = {}
        self._may_close = False
        self.series_panel, self.start_page = SeriesPanel(session), StartPage(preferences)
        self.tabs = Tabs(session, self.start_page)
        self.settings_panel, self.status = SettingsPanel(session), StatusBar(session)
        centre = column(self.context.notices, self.tabs)
        centre.setStretch(1, 1)
        centre.setSpacing(0)
        self.setCentralWidget(FittedScrollArea(container_for(centre)))
        self.docks = Docks(self, self.series_panel, self.settings_panel)
        self._language_timer = QTimer(self, singleShot=True, interval=_POLL_MS)
        self._language_timer.timeout.connect(self._change_language)
        self.setStatusBar(self.status)
        parts = Parts(
            self.opening, self.tabs, self.series_panel, self.docks.both, self.show_tool, self._language_timer.start
        )
        self.menus = Menus(self, self.context, parts)
        self.setAcceptDrops(True)

        self.start_page.open_wanted.connect(self.opening.choose)
        self.start_page.file_chosen.connect(lambda path: self.opening.open([path]))
        self.start_page.example_chosen.connect(self.opening.example)
        self.opening.project_chosen.connect(partial(save.open_project, self.context))
        self.tabs.residuals_wanted.connect(partial(self.show_tool, "residuals"))
        session.view.command_wanted.connect(lambda name: self.menus.actions[name].trigger())
        session.problem.connect(self._show_problem)
        session.refused.connect(self._show_failure)
        session.outcome_changed.connect(self._show_failure)
        session.project_changed.connect(self._show_title)
        session.refresh()

        room = self.screen().availableSize()
        self.resize(room.boundedTo(_USUAL_SIZE))
        if room.height() < _USUAL_SIZE.height() + _TITLE_BAR:
            self.setWindowState(Qt.WindowState.WindowMaximized)
        self.restoreGeometry(preferences.layout("geometry"))
        self.restoreState(preferences.layout("docks"))
        session.project_changed.connect(self._follow_page)
        self.tabs.currentChanged.connect(self._follow_page)
        # Queued, since the panels come back from the start page only after the list has changed.
        self.series_panel.rows_changed.connect(self.docks.fit_series, Qt.ConnectionType.QueuedConnection)
        self.docks.follow_width()
        self._follow_page()
        self.start_page.open.setFocus()
        self.autosave.offer_recovery()

    def tool(self, name: str) -> QDialog:
        if name not in self.tools:
            dialog = self.tools[name] = _tool(name)(self.context)
            if not (isinstance(dialog, WorkerDialog) and dialog.lasting):
                dialog.finished.connect(lambda: self.tools.pop(name).deleteLater())
        return self.tools[name]

    def show_tool(self, name: str) -> None:
        """Open a tool's window, or bring it forward."""
        self.tool(name).show()
        self.tools[name].raise_()
        self.tools[name].activateWindow()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.docks.follow_width()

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
            save.after_confirming_discard(self.context, lambda: QTimer.singleShot(0, self, self.close_without_asking))
            return
        for dialog in list(self.tools.values()):
            if isinstance(dialog, WorkerDialog):
                dialog.job_queue.close()
            dialog.reject()
        self.session.close()
        self.autosave.close()
        self._language_timer.stop()
        self.opening.last_settings.store()
        self._remember_layout()

    def close_without_asking(self) -> None:
        self._may_close = True
        self.close()

    def _follow_page(self) -> None:
        view = self.tabs.current_view()
        starting = view is None
        if view is not None and view.figure is not None and self.tabs.tabBar().isHidden():
            view.figure.setFocus()  # from the start page, it would pass to the first button
        self.docks.hide_for_start_page(starting)
        self.tabs.tabBar().setVisible(not starting)

    def _change_language(self) -> None:
        """A window is built in one language, so another takes over its work. It waits for what is being written."""
        finish_typing(self)
        job_queues = [self.session.reading, self.session.writing]
        job_queues += [tool.job_queue for tool in self.tools.values() if isinstance(tool, WorkerDialog)]
        if any(job_queue.current for job_queue in job_queues) or QApplication.activeModalWidget() is not None:
            text = tr("The language changes as soon as the work that is running has ended.")
            self.context.notices.post("language", [Notice(text, alarm=False)])
            self._language_timer.start()
            return
        preferences = self.context.preferences
        self._remember_layout()
        install_language(preferences.text("language"))
        heir = MainWindow(preferences)
        heir.session.take_over(self.session)
        heir.show()
        for name, tool in self.tools.items():
            if isinstance(tool, WorkerDialog) and tool.lasting:
                heir.tool(name).take_over(tool)  # type: ignore[attr-defined]
            if tool.isVisible():
                heir.show_tool(name)
        self.replaced.emit(heir)
        self.close_without_asking()
        self.deleteLater()

    def _remember_layout(self) -> None:
        self.docks.chosen_layout()
        self.context.preferences.set("geometry", self.saveGeometry())
        self.context.preferences.set("docks", self.saveState())

    def _show_failure(self, refusal: str = "") -> None:
        session, offers = self.session, []
        if session.settings.x_range is not None:
            use_all = partial(use_all_points, session)
            offers.append(NoticeAction(tr("Use all points"), tr("Smooth the whole series again."), use_all))
        if session.history.undo_label is not None:
            offers.append(NoticeAction(tr("Undo"), tr("Take back the last change."), session.undo))
        text = f"{refusal} {session.failure}".strip()
        self.context.notices.post("smoothing", [Notice(text, tuple(offers))] if session.failure else [])

    def _show_problem(self, text: str) -> None:
        """An export of settings that fail has the same cause as their smoothing, which is said once."""
        if text == self.session.failure:
            self._show_failure()
        else:
            self.context.notices.add("problems", Notice(text))

    def _close_after_writing(self) -> None:
        """The progress stays in sight, Cancel keeps the window open, and so does a failure."""
        known = set(self.context.notices.texts())

        def close_unless_failed(_: None) -> None:
            if set(self.context.notices.texts()) <= known:
                self.close()

        # The queue works in order, so this empty job ends when all before it have.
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
