"""The side panels: their titles, their widths, and when they show."""

from PySide6.QtCore import QObject, QSize, Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QDockWidget, QMainWindow, QTabBar, QToolButton, QWidget

from asyshrink_gui.gui.widgets.controls import container_for, heading, row, with_tooltip
from asyshrink_gui.gui.widgets.theme import GAP, MARGIN
from asyshrink_gui.resources import resource
from asyshrink_gui.text import tr

_NARROW = 1000  # below this width, two panels would leave the plot no room
_SERIES_LETTERS = 32


class Docks(QObject):
    def __init__(self, window: QMainWindow, series: QWidget, settings: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self._aside: list[QDockWidget] | None = None  # those that will come back after the start page
        self._stacked = False
        self.series = self._dock("series", tr("Series"), series, Qt.DockWidgetArea.LeftDockWidgetArea)
        self.settings = self._dock("settings", tr("Settings"), settings, Qt.DockWidgetArea.RightDockWidgetArea)
        self.both = [self.series, self.settings]
        widths = [series.fontMetrics().averageCharWidth() * _SERIES_LETTERS, settings.minimumWidth()]
        window.resizeDocks(self.both, widths, Qt.Orientation.Horizontal)

    def hide_for_start_page(self, aside: bool) -> None:
        """Hide the panels, so that the start page fills the window."""
        if aside and self._aside is None:
            self._aside = [dock for dock in self.both if not dock.isHidden()]
            for dock in self._aside:
                dock.hide()
        elif not aside and self._aside is not None:
            for dock in self._aside:
                dock.show()
            self.settings.raise_()
            self._aside = None
        for dock in self.both:
            dock.toggleViewAction().setEnabled(not aside)

    def follow_width(self) -> None:
        """In a narrow window the two panels share one side, as tabs."""
        narrow = self._window.width() < _NARROW
        if narrow and not self._stacked:
            self._window.tabifyDockWidget(self.settings, self.series)
            self.settings.raise_()
        elif self._stacked and not narrow:
            self._unstack()
        self._stacked = narrow
        for bar in self._window.findChildren(QTabBar, options=Qt.FindChildOption.FindDirectChildrenOnly):
            with_tooltip(bar, tr("Panels"), tr("Show the series or the settings."))

    def chosen_layout(self) -> None:
        """Put the panels as the user left them, so that this is what the window remembers."""
        self.hide_for_start_page(False)
        if self._stacked:
            self._stacked = False
            self._unstack()

    def _unstack(self) -> None:
        left, right = Qt.DockWidgetArea.LeftDockWidgetArea, Qt.DockWidgetArea.RightDockWidgetArea
        self._window.addDockWidget(right if self._window.dockWidgetArea(self.settings) == left else left, self.series)
        width = self.series.fontMetrics().averageCharWidth() * _SERIES_LETTERS
        self._window.resizeDocks([self.series], [width], Qt.Orientation.Horizontal)

    def _dock(self, name: str, title: str, content: QWidget, area: Qt.DockWidgetArea) -> QDockWidget:
        dock = QDockWidget(title, self._window)
        dock.setObjectName(name)
        dock.setFeatures(
            QDockWidget.DockWidgetFeature.DockWidgetClosable | QDockWidget.DockWidgetFeature.DockWidgetMovable
        )
        close = with_tooltip(QToolButton(), tr("Close"), tr("Hide this panel. The View menu brings it back."))
        close.setIcon(QIcon(str(resource("icons", "close.svg"))))
        close.setIconSize(QSize(12, 12))
        close.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        close.clicked.connect(dock.close)
        bar = row(heading(title), None, close)
        dock.setTitleBarWidget(container_for(bar))
        bar.setContentsMargins(MARGIN, GAP // 2, GAP // 2, 0)
        dock.setWidget(content)
        self._window.addDockWidget(area, dock)
        return dock
