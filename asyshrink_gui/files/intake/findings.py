"""What a reader has to tell the user besides the values."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.files.model import ImportOptions, Question

_ITEMS_SHOWN = 8


@dataclass
class Findings:
    options: ImportOptions
    guessed: ImportOptions = field(default_factory=ImportOptions)
    notes: list[str] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    top_lines: list[str] = field(default_factory=list)  # for the preview
    sheet: str = ""  # named in the notes, where line numbers alone would not say enough

    def note(self, text: str) -> None:
        self.notes.append(f"{self.sheet}: {text}" if self.sheet else text)

    def ask(self, text: str, switch_label: str, **switch: Any) -> None:
        """Record a guess, unless the same switch is already on offer."""
        switched = replace(self.options, **switch)
        if all(question.switched != switched for question in self.questions):
            self.questions.append(Question(text, switch_label, switched))

    def went_by(self, **choices: Any) -> None:
        """Record what the reader chose. The first word stands, and the main table is read first."""
        fresh = {name: value for name, value in choices.items() if getattr(self.guessed, name) is None}
        self.guessed = replace(self.guessed, **fresh)


def short_list(items: list[str]) -> str:
    return ", ".join(items if len(items) <= _ITEMS_SHOWN else [*items[:_ITEMS_SHOWN], "…"])


def line_list(places: Indices) -> str:
    """Write ascending places, which count from 0, as line numbers: "1–3, 7"."""
    breaks = np.flatnonzero(np.diff(places) > 1)[:_ITEMS_SHOWN]
    firsts = places[np.append(0, breaks + 1)] + 1
    lasts = places[np.append(breaks, -1)] + 1
    return short_list([str(a) if a == b else f"{a}–{b}" for a, b in zip(firsts, lasts, strict=True)])
