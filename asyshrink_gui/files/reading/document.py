"""Gathering a reader's tables in a document."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.axis.clock_changes import with_steady_clock
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Findings
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.words import unique_names
from asyshrink_gui.files.model import Column, Dialect, Document, Series, Table
from asyshrink_gui.files.reading.long_form import ask_about_ties, unstacked
from asyshrink_gui.files.reading.preferred import preferred_series
from asyshrink_gui.text import tr


def build_document(name: str, frames: Sequence[Frame], findings: Findings) -> Document:
    frames = [frame for frame in frames if frame.series]
    if not frames:
        raise FileError(
            tr(
                "No series was found: the file has no column with two or more numbers. "
                "If it has one, point at it in the import options."
            )
        )
    frames = _with_parts(frames, findings)
    lengths = [len(one.y) for frame in frames for one in frame.series]
    limits.check_points(max(lengths), series=len(lengths))
    titles = unique_names([frame.name or _untitled(name, place, frames) for place, frame in enumerate(frames)])
    found = [replace(one, table=place) for place, frame in enumerate(frames) for one in frame.series]
    preferred = preferred_series([one for one in found if not frames[one.table].aside] or found)
    ask_about_ties(found[preferred], findings)
    questions = tuple(question.text for question in findings.questions)
    series = [
        replace(one, name=unique, questions=questions)
        for one, unique in zip(found, _disambiguated(found, titles), strict=True)
    ]
    names = {id(one.y): one.name for one in series}
    tables = [
        Table(title, tuple(Column(names.get(id(c.values), c.name), c.values) for c in frame.columns))
        for title, frame in zip(titles, frames, strict=True)
    ]
    for values in [one.x for one in series] + [c.values for table in tables for c in table.columns]:
        values.flags.writeable = False
    return Document(
        name,
        tuple(replace(one, columns=tables[one.table].columns) for one in series),
        tuple(tables),
        preferred=preferred,
        questions=tuple(findings.questions),
        notes=tuple(dict.fromkeys(findings.notes)),
        dialect=_dialect(findings),
        options=findings.options,
        guessed=findings.guessed,
    )


def _with_parts(frames: Sequence[Frame], findings: Findings) -> list[Frame]:
    """Put the series of a stacked table in its place, and what is only on offer at the end."""
    listed: list[Frame] = []
    for frame in frames:
        parts, stays = unstacked(frame := with_steady_clock(frame, findings), findings)
        listed += [replace(with_steady_clock(part, findings), aside=frame.aside) for part in parts if part.series]
        listed += [replace(frame, aside=frame.aside or bool(parts))] if stays else []
    return sorted(listed, key=lambda frame: frame.aside)


def _untitled(name: str, place: int, frames: Sequence[Frame]) -> str:
    return name if len(frames) == 1 else tr("Table {number}", number=place + 1)


def _disambiguated(series: Sequence[Series], titles: Sequence[str]) -> list[str]:
    """Tell namesakes apart by their table, or else by a number."""
    tables_with = Counter(name for name, _ in {(one.name, one.table) for one in series})
    return unique_names(
        [f"{one.name} – {titles[one.table]}" if tables_with[one.name] > 1 else one.name for one in series]
    )


def _dialect(findings: Findings) -> Dialect:
    """Keep the source's separator where a spreadsheet would know it."""
    mark, separator = findings.guessed.decimal_mark or ".", findings.guessed.separator or " "
    return Dialect().with_mark(mark) if separator in (" ", mark) else Dialect(separator, mark)
