"""One list for several settings that say one thing together."""

from collections.abc import Mapping, Sequence
from typing import Any

from PySide6.QtWidgets import QApplication

from asyshrink_gui.core.parameters import Parameter
from asyshrink_gui.gui.panels.fields import ChoiceField, Field, NumberField
from asyshrink_gui.gui.state.session import Session

Case = tuple[str, Mapping[str, Any]]  # its label, and the settings that it stands for


class CaseChoice(ChoiceField):
    """The last entry, if there are `fields`, shows those for any other values."""

    def __init__(self, session: Session, title: str, tip: str, other: str = "", fields: Sequence[Field] = ()) -> None:
        super().__init__(Parameter("", title, tip))
        self._session, self._other, self._fields = session, other, fields
        self._cases: Sequence[Case] = ()
        self._opened_at: object = None  # the project in which the user asked for the fields
        for field in fields:
            self.box.addWidget(field)
        self.choice.activated.connect(self._take)

    def offer(self, cases: Sequence[Case]) -> None:
        """Show these cases, with the one that the settings match."""
        settings, self._cases = self._session.settings.options(), cases
        self.choice.offer(enumerate([label for label, _ in cases] + [self._other] * bool(self._fields)))
        matches = (place for place, (_, case) in enumerate(cases) if case.items() <= settings.items())
        is_typing = any(field.isAncestorOf(QApplication.focusWidget() or self) for field in self._fields)
        is_open = is_typing or self._opened_at is self._session.project
        place = len(cases) if is_open else next(matches, len(cases))
        self.choice.choose(place)
        for field in self._fields:
            field.setVisible(place == len(cases))

    def _take(self, place: int) -> None:
        self._opened_at = self._session.project if place == len(self._cases) else None
        if self._opened_at is None:
            self._session.adjust(self.title, **self._cases[place][1])
        self.offer(self._cases)
        if self._opened_at is not None and isinstance(first := self._fields[0], NumberField):
            first.line.setFocus()  # the user asked for the field in order to type into it
