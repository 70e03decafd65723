"""Problems and questions, shown as sentences beside what they concern."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QWidget

from asyshrink_gui.gui.widgets.controls import (
    ElidedLabel,
    button,
    clear,
    column,
    container_for,
    label,
    row,
    with_style_role,
)
from asyshrink_gui.gui.widgets.sketch import Picture, Sketch
from asyshrink_gui.gui.widgets.theme import GAP, current_colours
from asyshrink_gui.text import tr

_MAX_PER_TOPIC = 3


@dataclass(frozen=True)
class NoticeAction:
    text: str
    tip: str
    act: Callable[[], object]
    picture: Picture | None = None  # of what it gives, shown above its button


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
        self.summary = ""
        self._line, self._box = row(), column()
        self._box.setSpacing(GAP // 2)
        self._box.setContentsMargins(GAP, GAP // 2, GAP, 0)
        self.setLayout(self._box)
        self.summary_line = container_for(self._line)  # the window places it where it takes no height from the plot
        self._line.setContentsMargins(3 * GAP, 0, GAP, 0)
        self.hide()

    def show_summary(self, text: str, change: NoticeAction) -> None:
        """Show a quiet line that stays, with a link beside it. An empty text hides it."""
        self.summary = text
        clear(self._line)
        if text:
            sentence = ElidedLabel(text)
            sentence.setMaximumWidth(sentence.sizeHint().width() + GAP // 2)  # which keeps the link right after it
            self._line.addWidget(sentence, 1)
            self._line.addWidget(with_style_role(button(change.text, change.tip, change.act), "link"))
            self._line.addStretch()

    def texts(self) -> list[str]:
        return [notice.text for notices in self._topics.values() for notice in notices]

    def post(self, topic: str, notices: Sequence[Notice]) -> None:
        if list(notices) != self._topics.get(topic, []):
            self._topics[topic] = list(notices)
            self._rebuild()

    def add(self, topic: str, notice: Notice) -> None:
        self.post(topic, [*(each for each in self._topics.get(topic, []) if each.text != notice.text), notice])

    def update_notice(self, topic: str, old: Notice, new: Notice) -> None:
        """Replace a notice, unless it is gone by now."""
        self.post(topic, [new if each is old else each for each in self._topics.get(topic, [])])

    def _rebuild(self) -> None:
        clear(self._box)
        for topic, notices in self._topics.items():
            for notice in notices[:_MAX_PER_TOPIC]:
                strip = InlineMessage(notice.alarm)
                # Among pictures, one stands for leaving things as they are.
                dismiss = NoticeAction(tr("Dismiss"), tr("Hide this message."), lambda: None)
                for offer in (
                    notice.offers if any(each.picture for each in notice.offers) else (*notice.offers, dismiss)
                ):
                    taking = button(offer.text, offer.tip, self._offer_handler(topic, notice, offer))
                    if offer.picture is None:
                        strip.line.addWidget(taking)
                    else:
                        sketch = Sketch(offer.picture)
                        sketch.clicked.connect(taking.click)
                        strip.line.addLayout(column(sketch, taking))
                self._box.addWidget(strip)
                strip.show_message(notice.text)
        self.setVisible(self._box.count() > 0)

    def _offer_handler(self, topic: str, notice: Notice, offer: NoticeAction) -> Callable[[], None]:
        def take() -> None:
            self.post(topic, [each for each in self._topics[topic] if each is not notice])
            offer.act()

        return take
