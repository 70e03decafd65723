"""What the tabs have in common: they do their work only while they are seen."""

from typing import Any

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from asyshrink_gui.gui.kit.widgets import Choice, Part, column
from asyshrink_gui.gui.plots.along_x import AlongX
from asyshrink_gui.gui.plots.figure import Figure
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.text import number, tr


class View(QWidget):
    figure: Figure[Any] | None = None

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        session.outcome_changed.connect(self.renew)

    def refresh(self) -> None:
        """Show the session as it is now."""
        raise NotImplementedError

    def release(self) -> None:
        """Let go of what is shown, which is out of date and may be large."""
        if self.figure is not None:
            self.figure.show_content(None)

    def renew(self) -> None:
        if self.isVisible():
            self.refresh()
        else:
            self.release()

    def showEvent(self, event: QShowEvent) -> None:
        if not event.spontaneous():
            self.refresh()

    def arrange(self, *parts: Part) -> QVBoxLayout:
        box = column(*parts)
        box.setContentsMargins(6, 6, 6, 4)
        if self.figure is not None:
            box.setStretch(parts.index(self.figure), 3)
        self.setLayout(box)
        return box


class SeriesView(View):
    """A tab whose figure shares its zoom with the others of its kind."""

    figure: AlongX[Any]

    def __init__(self, session: Session, figure: AlongX[Any]) -> None:
        super().__init__(session)
        self.figure = figure
        figure.zoomed.connect(self._remember_zoom)

    def display(self, content: object) -> None:
        self.figure.zoom = self.session.view.zooms.get(self._zoom_key())
        self.figure.show_content(content)

    def _zoom_key(self) -> str:
        source, series = self.session.project.source, self.session.project.series
        return f"{source.key} {series.table} {series.x_name} {series.x[0]}" if source and series else ""

    def _remember_zoom(self, zoom: tuple[float, float] | None) -> None:
        self.session.view.zooms.pop(self._zoom_key(), None)
        if zoom is not None:
            self.session.view.zooms[self._zoom_key()] = zoom[0], zoom[1]


class WaveletChoice(Choice):
    """Picks one of the wavelets in the result, for all views at once."""

    def __init__(self, session: Session) -> None:
        super().__init__(tr("Wavelet"), tr("Automatic blends several wavelets. Choose the one to look at."))
        self._session = session
        self.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        self.activated.connect(lambda: session.view.update(wavelet=self.currentData()))

    def follow(self) -> str:
        """Return the chosen wavelet, or an empty name where there is none."""
        outcome = self._session.outcome
        weights = dict(outcome.result.workings.blend) if outcome else {}
        self.offer(
            (
                name,
                tr("{wavelet}, weight {share}%", wavelet=name, share=number(round(100 * weights[name])))
                if name in weights
                else name,
            )
            for name in (outcome.wavelets if outcome else [])
        )
        self.choose(self._session.view.wavelet)
        self.setEnabled(self.count() > 1)
        return str(self.currentData() or "")
