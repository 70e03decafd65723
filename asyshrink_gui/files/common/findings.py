"""What the steps of reading find besides the values: notes, doubts, guesses, and what the import dialog shows.

A step is a generator. It yields each finding as an immutable value, and returns its result, so
`value = yield from step()` passes its findings on. `attempt` holds them back, for a reading that may be dropped.
"""

from collections.abc import Generator, Iterable
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.errors import FileError
from asyshrink_gui.files.model import ImportOptions, Page, TableCells
from asyshrink_gui.text import mark, tr

_ITEMS_SHOWN = 8
_Value = TypeVar("_Value")
_Kind = TypeVar("_Kind")


@dataclass(frozen=True)
class Note:
    text: str
    sheet: str = ""  # named where line numbers alone would not say enough


@dataclass(frozen=True)
class Doubt:
    """A guess that the file could not settle. It becomes a question of the document."""

    text: str
    label: str  # of the button that takes the other reading; empty where the reader knows none
    switch: ImportOptions  # the options that differ in that reading
    sheet: str = ""


@dataclass(frozen=True)
class Guess:
    options: ImportOptions


@dataclass(frozen=True)
class TopLines:
    lines: tuple[str, ...]


@dataclass(frozen=True)
class NameLines:
    lines: tuple[int, ...]


@dataclass(frozen=True)
class Sheets:
    names: tuple[str, ...]


Finding = Note | Doubt | Guess | TopLines | NameLines | Sheets | Page | TableCells
Step = Generator[Finding, None, _Value]


def doubt(text: str, label: str = "", **switch: Any) -> Doubt:
    return Doubt(text, label, ImportOptions(**switch))


def guess(**options: Any) -> Guess:
    return Guess(ImportOptions(**options))


def overridden(options: ImportOptions, switch: ImportOptions) -> ImportOptions:
    return replace(options, **{name: value for name, value in vars(switch).items() if value is not None})


@dataclass(frozen=True)
class Outcome(Generic[_Value]):
    """A step that has run, with all that it found before it returned or failed."""

    result: _Value | FileError
    findings: tuple[Finding, ...]

    @property
    def value(self) -> _Value:
        """Return the result, or raise the error that ended the step."""
        if isinstance(self.result, FileError):
            raise self.result
        return self.result

    @property
    def remarks(self) -> list[Note | Doubt]:
        return [one for one in self.findings if isinstance(one, Note | Doubt)]

    @property
    def guessed(self) -> ImportOptions:
        """The first guess of each option counts, since the main table is read first. Codes for a gap add up."""
        guesses = list(dict.fromkeys(one.options for one in self.all(Guess)))
        first = {name: value for one in guesses[::-1] for name, value in vars(one).items() if value is not None}
        codes = tuple(code for one in guesses for code in one.missing_values or ())
        return replace(ImportOptions(**first), missing_values=codes or None)

    def all(self, kind: type[_Kind]) -> list[_Kind]:
        return [one for one in self.findings if isinstance(one, kind)]

    def last(self, kind: type[_Kind]) -> _Kind | None:
        return next(reversed(self.all(kind)), None)


def attempt(step: Step[_Value]) -> Outcome[_Value]:
    findings = []
    try:
        while True:
            findings.append(next(step))
    except StopIteration as end:
        return Outcome(end.value, tuple(findings))
    except FileError as error:
        return Outcome(error, tuple(findings))


def each(steps: Iterable[Step[_Value]]) -> Step[list[_Value]]:
    """Run the steps in turn, which a comprehension cannot do."""
    values = []
    for step in steps:
        values.append((yield from step))
    return values


def short_list(items: list[str]) -> str:
    return ", ".join(items if len(items) <= _ITEMS_SHOWN else [*items[:_ITEMS_SHOWN], "…"])


def line_list(places: Indices) -> str:
    """Write ascending places, which count from 0, as line numbers: "1–3, 7"."""
    breaks = np.flatnonzero(np.diff(places) > 1)[:_ITEMS_SHOWN]
    firsts = places[np.append(0, breaks + 1)] + 1
    lasts = places[np.append(breaks, -1)] + 1
    return short_list([str(a) if a == b else f"{a}–{b}" for a, b in zip(firsts, lasts, strict=True)])


def note_lines(text: str, lines: Indices, **values: object) -> Step[None]:
    """Report lines, if there are any. The text is marked for translation, and has places for {count} and {lines}."""
    if len(lines):
        yield Note(tr(text, count=len(lines), lines=line_list(lines), **values))


def note_skipped(lines: Indices) -> Step[None]:
    return note_lines(mark("Lines skipped as outside the data ({count} in all): {lines}."), lines)


def offer_as_x(text: str, name: str, place: int) -> Doubt:
    return doubt(text, tr("Use {name} as x", name=name), x_column=place + 1)


def offer_row_number(text: str) -> Doubt:
    return doubt(text, tr("Use the row number as x"), x_column=0)
