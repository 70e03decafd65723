"""What a reader has to tell the user besides the values."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.files.model import ImportOptions, Page, Question, TableCells
from asyshrink_gui.text import tr

_ITEMS_SHOWN = 8
_PLACES = frozenset({"first_data_line", "last_data_line", "across"})  # these hold for one sheet only


@dataclass
class Findings:
    options: ImportOptions  # the user's, and those of an alternative reading that is being tried
    guessed: ImportOptions = field(default_factory=ImportOptions)
    notes: list[str] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    sheet: str = ""  # named in the notes, where line numbers alone would not say enough
    given: ImportOptions | None = None  # the user's alone, where they differ from `options`
    # For the preview:
    top_lines: list[str] = field(default_factory=list)
    page: Page | None = None
    sheets: tuple[str, ...] = ()
    whole: bool = True
    uses: list[TableCells] = field(default_factory=list)
    name_lines: list[int] = field(default_factory=list)

    @property
    def asked(self) -> ImportOptions:
        return self.given or self.options

    def note(self, text: str) -> None:
        self.notes.append(self._placed(text))

    def ask(self, text: str, switch_label: str = "", **switch: Any) -> None:
        """Record a guess, unless the same switch is already on offer."""
        if self.sheet and (not switch or _PLACES & switch.keys()):
            text, switch = self._placed(text), switch and {**switch, "sheet": self.sheet}
        self.offer(Question(text, switch_label, replace(self.asked, **switch)))

    def offer(self, new: Question) -> None:
        if all(old.switched != new.switched if new.switch_label else old != new for old in self.questions):
            self.questions.append(new)

    def record_guess(self, **choices: Any) -> None:
        """Record an option that the reader guessed. The first guess is kept, and the main table is read first."""
        fresh = {name: value for name, value in choices.items() if getattr(self.guessed, name) is None}
        self.guessed = replace(self.guessed, **fresh)

    def trial(self, **switch: Any) -> "Findings":
        """Return empty findings, in which to try one of several alternative readings."""
        options = replace(self.options, **switch)
        return Findings(options, self.guessed, sheet=self.sheet, given=self.asked, whole=self.whole)

    def adopt(self, other: "Findings") -> None:
        self.notes += other.notes
        for question in other.questions:
            self.offer(question)

    def show(self, other: "Findings") -> None:
        """Make another's lines and guesses the ones that the import dialog shows."""
        self.guessed, self.top_lines, self.page = other.guessed, other.top_lines, other.page

    def _placed(self, text: str) -> str:
        return f"{self.sheet}: {text}" if self.sheet else text


def short_list(items: list[str]) -> str:
    return ", ".join(items if len(items) <= _ITEMS_SHOWN else [*items[:_ITEMS_SHOWN], "…"])


def line_list(places: Indices) -> str:
    """Write ascending places, which count from 0, as line numbers: "1–3, 7"."""
    breaks = np.flatnonzero(np.diff(places) > 1)[:_ITEMS_SHOWN]
    firsts = places[np.append(0, breaks + 1)] + 1
    lasts = places[np.append(breaks, -1)] + 1
    return short_list([str(a) if a == b else f"{a}–{b}" for a, b in zip(firsts, lasts, strict=True)])


def note_skipped(lines: Indices, findings: Findings) -> None:
    if len(lines):
        text = tr(
            "Lines skipped as outside the data ({count} in all): {lines}.", count=len(lines), lines=line_list(lines)
        )
        findings.note(text)
