"""Gathering a reader's tables in a document."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.axis.clock_changes import with_steady_clock
from asyshrink_gui.files.axis.name_coordinates import coordinates_in_names
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Doubt, Note, Outcome, Step, attempt, each, overridden
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.words import unique_names, without_numbers
from asyshrink_gui.files.model import Column, Coordinate, Dialect, Document, ImportOptions, Question, Series, Table
from asyshrink_gui.files.reading.absurd import doubt_the_absurd
from asyshrink_gui.files.reading.likeness import settings_among
from asyshrink_gui.files.reading.long_form import ask_about_ties, unstacked
from asyshrink_gui.files.reading.preferred import preferred_series
from asyshrink_gui.text import tr


def build_document(name: str, read: Outcome[list[Frame]], options: ImportOptions) -> Document:
    frames = [frame for frame in read.value if frame.series]
    if not frames:
        raise FileError(
            tr(
                "No series was found: the file has no column with two or more numbers. "
                "If it has one, point at it in the import options."
            )
        )
    gathered = attempt(_gathered(name, frames, options, read.guessed.across))
    document, found = gathered.value, Outcome(None, read.findings + gathered.findings)
    questions, guessed = _questions(found.all(Doubt), options), found.guessed
    texts = tuple(question.text for question in questions)
    return replace(
        document,
        series=tuple(
            replace(one, questions=texts, columns=document.tables[one.table].columns) for one in document.series
        ),
        questions=questions,
        notes=tuple(dict.fromkeys(map(_placed, found.all(Note)))),
        dialect=_dialect(guessed),
        options=options,
        guessed=guessed,
    )


def _gathered(name: str, frames: list[Frame], options: ImportOptions, across: bool | None) -> Step[Document]:
    frames = yield from _with_parts(frames, options)
    lengths = [len(one.y) for frame in frames for one in frame.series]
    limits.check_points(max(lengths), series=len(lengths))
    titles = unique_names([frame.name or _untitled(name, place, frames) for place, frame in enumerate(frames)])
    found = _in_blocks(frames, titles)
    for place in settings_among(found):
        found[place] = replace(found[place], is_setting=True)
    preferred = preferred_series([one for one in found if not frames[one.table].aside] or found)
    yield from ask_about_ties(found[preferred], options)
    yield from doubt_the_absurd(found, preferred, options, across)
    unique = _disambiguated(found, titles)
    series = tuple(
        replace(one, name=own, coordinates=coordinates)
        for one, own, coordinates in zip(found, unique, _coordinates(found, unique), strict=True)
    )
    return Document(name, series, _read_only_tables(frames, titles, series), preferred=preferred)


def _read_only_tables(frames: Sequence[Frame], titles: Sequence[str], series: Sequence[Series]) -> tuple[Table, ...]:
    names = {id(one.y): one.name for one in series}
    for values in [one.x for one in series] + [column.values for frame in frames for column in frame.columns]:
        values.flags.writeable = False
    return tuple(
        Table(title, tuple(Column(names.get(id(c.values), c.name), c.values) for c in frame.columns))
        for title, frame in zip(titles, frames, strict=True)
    )


def _placed(remark: Note | Doubt) -> str:
    return f"{remark.sheet}: {remark.text}" if remark.sheet else remark.text


def _questions(doubts: Sequence[Doubt], options: ImportOptions) -> tuple[Question, ...]:
    """Each switch is offered once. One that points at lines, or turns a table, holds for its own sheet only."""
    questions: dict[object, Question] = {}
    for one in doubts:
        text, switch = one.text if one.label else _placed(one), one.switch
        if one.sheet and (switch.first_data_line or switch.across is not None):
            text, switch = _placed(one), replace(switch, sheet=one.sheet)
        questions.setdefault(switch if one.label else text, Question(text, one.label, overridden(options, switch)))
    return tuple(questions.values())


def _with_parts(frames: Sequence[Frame], options: ImportOptions) -> Step[list[Frame]]:
    """Put the series of a stacked table in its place, and what is only on offer at the end."""
    listed: list[Frame] = []
    for frame in frames:
        frame = yield from with_steady_clock(frame)
        parts, stays = yield from unstacked(frame, options)
        parts = yield from each(with_steady_clock(part) for part in parts if part.series)
        listed += [replace(part, aside=frame.aside) for part in parts]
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


def _dialect(guessed: ImportOptions) -> Dialect:
    """Keep the source's separator where a spreadsheet would know it."""
    mark, separator = guessed.decimal_mark or ".", guessed.separator or " "
    return Dialect().with_mark(mark) if separator in (" ", mark) else Dialect(separator, mark)
