"""Problems and questions, shown as sentences beside what they concern."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from asyshrink_gui.gui.widgets.controls import button, clear, label
from asyshrink_gui.gui.widgets.theme import GAP, current_colours
from asyshrink_gui.text import tr

_MAX_PER_TOPIC = 3


@dataclass(frozen=True)
class NoticeAction:
    text: str
    tip: str
    act: Callable[[], object]


@dataclass(frozen=True)
class Notice:
    text: str
    offers: tuple[NoticeAction, ...] = ()
    alarm: bool = True


class InlineMessage(QWidget):
    """A message on a tinted background, hidden while it is empty."""

    def __init__(self, alarm: bool = True) -> None:
        super().__init__()
        self._alarm = alarm
        self.sentence = label()
        self.sentence.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.line = QHBoxLayout(self)
        self.line.setContentsMargins(10, 6, 6, 6)
        self.line.addWidget(self.sentence, 1)
        self.hide()

    def show_message(self, text: str) -> None:
        self.sentence.setText(text)
        self.setVisible(bool(text))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(current_colours().alarm if self._alarm else current_colours().notice))
            painter.drawRoundedRect(QRectF(self.rect()), 6, 6)


class Notices(QWidget):
    """The strip above the tabs. Each topic shows its own notices, and can replace them."""

    def __init__(self) -> None:
        super().__init__()
        self._topics: dict[str, list[Notice]] = {}
        self._box = QVBoxLayout(self)
        self._box.setContentsMargins(GAP, GAP, GAP, 0)
        self._box.setSpacing(GAP // 2)
        self.hide()

    def texts(self) -> list[str]:
        return [notice.text for notices in self._topics.values() for notice in notices]

    def post(self, topic: str, notices: Sequence[Notice]) -> None:
        if list(notices) != self._topics.get(topic, []):
            self._topics[topic] = list(notices)
            self._rebuild()

    def add(self, topic: str, notice: Notice) -> None:
        self.post(topic, [*(each for each in self._topics.get(topic, []) if each.text != notice.text), notice])

    def _rebuild(self) -> None:
        clear(self._box)
        for topic, notices in self._topics.items():
            for notice in notices[:_MAX_PER_TOPIC]:
                strip = InlineMessage(notice.alarm)
                for offer in (*notice.offers, NoticeAction(tr("Dismiss"), tr("Hide this message."), lambda: None)):
                    strip.line.addWidget(button(offer.text, offer.tip, self._offer_handler(topic, notice, offer)))
                self._box.addWidget(strip)
                strip.show_message(notice.text)
        self.setVisible(self._box.count() > 0)

    def _offer_handler(self, topic: str, notice: Notice, offer: NoticeAction) -> Callable[[], None]:
        def take() -> None:
            self.post(topic, [each for each in self._topics[topic] if each is not notice])
            offer.act()

        return take
