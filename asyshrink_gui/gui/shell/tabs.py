"""The centre of the window. A tab is built when it is first needed, which keeps the start quick."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QSizePolicy, QStackedWidget, QTabWidget

from asyshrink_gui.gui.panels.start_page import StartPage
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import tooltip, with_tooltip
from asyshrink_gui.text import mark, tr

if TYPE_CHECKING:
    from asyshrink_gui.gui.views.view import View

TABS = (
    (mark("Signal"), mark("The data and its smoothed curve.")),
    (mark("Frequencies"), mark("How much of the data, the curve and the noise is slow, and how much is fast.")),
    (mark("Compare"), mark("Several results for one series, side by side.")),
    (mark("Data"), mark("The numbers.")),
    (mark("Coefficients"), mark("The series split into levels of detail, before and after shrinking.")),
    (mark("Rule"), mark("The prior, and what it does to a coefficient.")),
    (mark("Risk"), mark("The bias, variance and risk of the rule.")),
)
SIGNAL, SPECTRUM, COMPARE, DATA, COEFFICIENTS, RULE, RISK = range(len(TABS))
_STORED = (SIGNAL, COEFFICIENTS, RULE, RISK, COMPARE, DATA, SPECTRUM)  # projects hold a tab's place in this list
MANY = len(TABS)  # the view in the Signal tab while several series are selected


class Tabs(QTabWidget):
    residuals_wanted = Signal()

    def __init__(self, session: Session, start_page: StartPage) -> None:
        super().__init__()
        self._session, self._start_page = session, start_page
        self._views: dict[int, View] = {}
        self.plot_actions: list[QAction] = []  # for the plots along x
        self._pages = [QStackedWidget() for _ in TABS]
        self._pages[SIGNAL].addWidget(start_page)
        self.setDocumentMode(True)
        with_tooltip(self.tabBar(), tr("Views"), tr("Ways to look at the result."))
        for page, (name, tip) in zip(self._pages, TABS, strict=True):
            self.setTabToolTip(self.addTab(page, tr(name)), tooltip(tr(tip)))
        self.currentChanged.connect(self._follow)
        session.project_changed.connect(self._follow)
        session.view.changed.connect(self._show_stored_tab)

    def view(self, index: int) -> "View":
        if index not in self._views:
            self._views[index] = self._build(index)
            self._pages[SIGNAL if index == MANY else index].addWidget(self._views[index])
        return self._views[index]

    def current_view(self) -> "View | None":
        """Return the tab on show, or None for the start page."""
        project = self._session.project
        if self.currentIndex() != SIGNAL:
            return self.view(self.currentIndex())
        return None if project.series is None else self.view(MANY if project.group else SIGNAL)

    def _show_stored_tab(self) -> None:
        if 0 <= self._session.view.tab < len(_STORED):
            self.setCurrentIndex(_STORED[self._session.view.tab])

    def _follow(self) -> None:
        self._session.view.tab = _STORED.index(self.currentIndex())
        self._pages[self.currentIndex()].setCurrentWidget(self.current_view() or self._start_page)
        for page in self._pages:  # on a small screen, a wide tab must not make the others scroll
            policy = QSizePolicy.Policy.Preferred if page is self.currentWidget() else QSizePolicy.Policy.Ignored
            page.setSizePolicy(policy, policy)

    def _build(self, index: int) -> "View":
        from asyshrink_gui.gui.views.coefficient_view import CoefficientView
        from asyshrink_gui.gui.views.compare_view import CompareView
        from asyshrink_gui.gui.views.data_view import DataView
        from asyshrink_gui.gui.views.multi_series_view import MultiSeriesView
        from asyshrink_gui.gui.views.rule_views import RiskView, RuleView
        from asyshrink_gui.gui.views.signal_view import SignalView
        from asyshrink_gui.gui.views.spectrum_view import SpectrumView
        from asyshrink_gui.gui.views.view import SeriesView

        kinds = (SignalView, SpectrumView, CompareView, DataView, CoefficientView, RuleView, RiskView, MultiSeriesView)
        view = kinds[index](self._session)
        if isinstance(view, SeriesView):
            view.offer(self.plot_actions)
        if isinstance(view, SignalView):
            view.residuals_wanted.connect(self.residuals_wanted)
        return view
