"""The centre of the window. A tab is built when it is first needed, which keeps the start quick."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QSizePolicy, QStackedWidget, QTabWidget

from asyshrink_gui.gui.panels.start_page import StartPage
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.views.catalogue import SIGNAL, STACK, TABS, build_view
from asyshrink_gui.gui.widgets.controls import tooltip, with_tooltip
from asyshrink_gui.project.derived import MIN_OFFERED, like_series
from asyshrink_gui.text import tr

if TYPE_CHECKING:
    from asyshrink_gui.gui.views.view import View


class Tabs(QTabWidget):
    residuals_wanted = Signal()

    def __init__(self, session: Session, start_page: StartPage) -> None:
        super().__init__()
        self._session, self._start_page = session, start_page
        self._views: dict[str, View] = {}
        self.plot_actions: list[QAction] = []  # for the plots along x
        self._pages = [QStackedWidget() for _ in TABS]
        self._pages[SIGNAL].addWidget(start_page)
        self.setDocumentMode(True)
        with_tooltip(self.tabBar(), tr("Views"), tr("Ways to look at the result."))
        for page, tab in zip(self._pages, TABS, strict=True):
            self.setTabToolTip(self.addTab(page, tr(tab.name)), tooltip(tr(tab.tip)))
        self.currentChanged.connect(self._follow)
        session.project_changed.connect(self._follow)
        session.view.changed.connect(self._show_stored_tab)

    def view(self, index: int, of_group: bool = False) -> "View":
        name = (of_group and TABS[index].group_view) or TABS[index].view
        if name not in self._views:
            self._views[name] = self._build(name)
            self._pages[index].addWidget(self._views[name])
        return self._views[name]

    def current_view(self) -> "View | None":
        """Return the tab on show, or None for the start page."""
        project = self._session.project
        if self.currentIndex() == SIGNAL and project.series is None:
            return None
        return self.view(self.currentIndex(), bool(project.group))

    def _show_stored_tab(self) -> None:
        for index, tab in enumerate(TABS):
            if tab.stored_as == self._session.view.tab:
                self.setCurrentIndex(index)

    def _follow(self) -> None:
        project = self._session.project
        has_stack = (
            bool(project.group or project.stack_of(project.selection)) or len(like_series(project)) >= MIN_OFFERED
        )
        if not has_stack and self.currentIndex() == STACK:
            self.setCurrentIndex(SIGNAL)
        if has_stack != self.isTabVisible(STACK):
            self.setTabVisible(STACK, has_stack)
        self._session.view.tab = TABS[self.currentIndex()].stored_as
        self._pages[self.currentIndex()].setCurrentWidget(self.current_view() or self._start_page)
        for page in self._pages:  # on a small screen, a wide tab must not make the others scroll
            policy = QSizePolicy.Policy.Preferred if page is self.currentWidget() else QSizePolicy.Policy.Ignored
            page.setSizePolicy(policy, policy)

    def _build(self, name: str) -> "View":
        from asyshrink_gui.gui.views.signal_view import SignalView
        from asyshrink_gui.gui.views.stack_view import StackView
        from asyshrink_gui.gui.views.view import SeriesView

        view = build_view(name, self._session)
        if isinstance(view, SeriesView):
            view.offer(self.plot_actions)
        if isinstance(view, SignalView):
            view.residuals_wanted.connect(self.residuals_wanted)
        if isinstance(view, StackView):
            view.signal_wanted.connect(lambda: self.setCurrentIndex(SIGNAL))
        return view
