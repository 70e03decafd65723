"""Gathering a reader's tables in a document."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.axis.clock_changes import with_steady_clock
from asyshrink_gui.files.axis.name_coordinates import coordinates_in_names
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Findings
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.words import unique_names, without_numbers
from asyshrink_gui.files.model import Column, Coordinate, Dialect, Document, Series, Table
from asyshrink_gui.files.reading.absurd import doubt_the_absurd
from asyshrink_gui.files.reading.likeness import settings_among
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
    found = _in_blocks(frames, titles)
    for place in settings_among(found):
        found[place] = replace(found[place], is_setting=True)
    preferred = preferred_series([one for one in found if not frames[one.table].aside] or found)
    ask_about_ties(found[preferred], findings)
    doubt_the_absurd(found, preferred, findings)
    questions = tuple(question.text for question in findings.questions)
    unique = _disambiguated(found, titles)
    series = [
        replace(one, name=own, questions=questions, coordinates=coordinates)
        for one, own, coordinates in zip(found, unique, _coordinates(found, unique), strict=True)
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
        if stays and parts:  # its columns are no like series, so each is a block of its own
            frame = replace(
                frame,
                aside=True,
                series=[replace(one, block=tr("{name}, unsplit", name=one.name)) for one in frame.series],
            )
        listed += [frame] if stays else []
    return sorted(listed, key=lambda frame: frame.aside)


def _in_blocks(frames: Sequence[Frame], titles: Sequence[str]) -> list[Series]:
    """Two tables of 96 wells are two blocks. Sixty tables of a current and a voltage are two blocks as well."""
    if len(frames) == 1:
        return list(frames[0].series)
    # Beside others, a series may carry the number of its table, as in "Current (2)".
    stems = [[without_numbers(one.name) if len(f.series) > 1 else one.name for one in f.series] for f in frames]
    counts = [Counter(own) for own in stems]
    tables_with = Counter(stem for own in counts for stem in own)

    def block(stem: str, place: int) -> str:
        if len(stems[place]) > tables_with[stem] or counts[place][stem] > 1:
            return titles[place]
        return stem if tables_with[stem] > 1 else ""

    return [
        replace(one, table=place, block=one.block or block(stem, place))
        for place, frame in enumerate(frames)
        for one, stem in zip(frame.series, stems[place], strict=True)
    ]


def _coordinates(series: Sequence[Series], names: Sequence[str]) -> list[tuple[Coordinate, ...]]:
    """Look in the names of each block for which the reader found no coordinates."""
    found = [one.coordinates for one in series]
    blocks: dict[str, list[int]] = defaultdict(list)
    for place, one in enumerate(series):
        blocks[one.block].append(place)
    for places in blocks.values():
        if len(places) > 1 and not any(found[place] for place in places):
            # What was added to tell the blocks apart says nothing about the series.
            own = [names[place].removesuffix(f" – {series[place].block}") for place in places]
            for place, coordinates in zip(places, coordinates_in_names(own), strict=True):
                found[place] = coordinates
    return found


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
