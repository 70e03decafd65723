"""A small live picture of the prior, over the series' larger coefficients."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.priors.base import Prior
from asyshrink_gui.gui.widgets.controls import with_tooltip
from asyshrink_gui.gui.widgets.theme import current_colours
from asyshrink_gui.text import tr

_BINS = 24


class PriorPicture(QWidget):
    def __init__(self) -> None:
        super().__init__()
        with_tooltip(
            self,
            tr("Picture of the prior"),
            tr("The curve is the prior, the spike its share of zeros, and the bars this series' large coefficients."),
        )
        self.setFixedHeight(84)
        self.heights: Floats = np.zeros(2)
        self._bars: Floats = np.zeros(_BINS)
        self._alpha = 0.0

    def show_prior(self, prior: Prior, alpha: float, relative_coefficients: Floats) -> None:
        """The coefficients are scaled to lie between −1 and 1."""
        reach = max(np.abs(prior.reach)) * (1 if np.isfinite(prior.support[0]) else 0.45)
        density = prior.density(np.linspace(-reach, reach, 122)[1:-1])
        counts = np.histogram(relative_coefficients, _BINS, (-1, 1))[0]
        self.heights, self._bars = density / max(density.max(), 1e-300), counts / max(counts.max(), 1)
        self._alpha = alpha
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, width, floor = current_colours(), self.width(), self.height() - 2
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), QColor(colours.background))
            for place, share in enumerate(self._bars):
                bar = QRectF(place * width / _BINS, floor, width / _BINS - 1, -0.7 * floor * share)
                painter.fillRect(bar.normalized(), QColor(colours.data))
            across = np.linspace(0, width, len(self.heights))
            painter.setPen(QPen(QColor(colours.main), 2))
            painter.drawPolyline(
                [QPointF(x, floor * (1 - 0.85 * y)) for x, y in zip(across, self.heights, strict=True)]
            )
            painter.setPen(QPen(QColor(colours.accent), 3, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap))
            painter.drawLine(QPointF(width / 2, floor), QPointF(width / 2, floor * (1 - 0.95 * self._alpha)))
