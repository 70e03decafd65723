"""The side panels: their titles, their widths, and when they show."""

from PySide6.QtCore import QObject, QSize, Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QDockWidget, QMainWindow, QTabBar, QToolButton, QWidget

from asyshrink_gui.gui.panels.series_panel import SeriesPanel
from asyshrink_gui.gui.widgets.controls import container_for, heading, row, with_tooltip
from asyshrink_gui.gui.widgets.theme import GAP, MARGIN
from asyshrink_gui.resources import resource
from asyshrink_gui.text import tr

_NARROW = 1000  # a window that is narrower than this has no room for both panels at once
_SERIES_LETTERS = 32
_RIGHT = Qt.DockWidgetArea.RightDockWidgetArea


class Docks(QObject):
    def __init__(self, window: QMainWindow, series: SeriesPanel, settings: QWidget) -> None:
        super().__init__(window)
        self._window, self._list = window, series
        self._aside: list[QDockWidget] | None = None  # those that will come back after the start page
        self._stacked = False
        self._series_area = _RIGHT  # where the list goes back to when the window widens
        # Both stand on one side, so that the plot gets the rest of the width.
        self.series = self._dock("series", tr("Series"), series)
        self.settings = self._dock("settings", tr("Settings"), settings)
        self.both = [self.series, self.settings]
        window.resizeDocks([self.settings], [settings.minimumWidth()], Qt.Orientation.Horizontal)

    def fit_series(self) -> None:
        """Where the list stands above the settings, make it as tall as its rows, up to a third of the window."""
        window = self._window
        if window.dockWidgetArea(self.series) == window.dockWidgetArea(self.settings) and not self._stacked:
            if (layout := window.layout()) is not None:
                layout.activate()  # the panels may only just have come back from the start page
            wanted = self.series.titleBarWidget().sizeHint().height() + self._list.rows_height()
            height, both = min(wanted, window.height() // 3), self.series.height() + self.settings.height()
            window.resizeDocks(self.both, [height, both - height], Qt.Orientation.Vertical)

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
            self._series_area = self._window.dockWidgetArea(self.series)
            self._window.tabifyDockWidget(self.settings, self.series)
            self.settings.raise_()
        elif self._stacked and not narrow:
            self._unstack()
        was_stacked, self._stacked = self._stacked, narrow
        if was_stacked and not narrow:
            self.fit_series()
        for bar in self._window.findChildren(QTabBar, options=Qt.FindChildOption.FindDirectChildrenOnly):
            with_tooltip(bar, tr("Panels"), tr("Show the series or the settings."))

    def chosen_layout(self) -> None:
        """Put the panels as the user left them, so that this is what the window remembers."""
        self.hide_for_start_page(False)
        if self._stacked:
            self._stacked = False
            self._unstack()

    def _unstack(self) -> None:
        window, area = self._window, self._window.dockWidgetArea(self.settings)
        window.addDockWidget(self._series_area, self.series)
        if area == self._series_area:
            window.addDockWidget(area, self.settings)  # again, which puts it under the list
        else:
            width = self.series.fontMetrics().averageCharWidth() * _SERIES_LETTERS
            window.resizeDocks([self.series], [width], Qt.Orientation.Horizontal)

    def _dock(self, name: str, title: str, content: QWidget) -> QDockWidget:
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
        self._window.addDockWidget(_RIGHT, dock)
        return dock
