"""CSV and every other text with a table in it."""

import re

from asyshrink_gui.files.common.encoding import is_text
from asyshrink_gui.files.common.findings import Step, guess
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.tables.extract import extract_frames
from asyshrink_gui.files.tables.text.lines import Lines, read_lines
from asyshrink_gui.files.tables.text.separator import guess_separator
from asyshrink_gui.files.values.cells import shape_of
from asyshrink_gui.files.values.kinds import TEXT, kind_of
from asyshrink_gui.progress import Progress, sub_progress

_WHOLE_LINE = re.compile(r'^"((?:[^"\n]|"")*+)"$', re.MULTILINE)


def frames_in_text(lines: Lines, options: ImportOptions, progress: Progress) -> Step[list[Frame]]:
    separator = yield from guess_separator(lines, options)
    frames = yield from extract_frames(lines, separator, options, progress)
    # A single column has no separator for an export to follow.
    if options.separator or any(separator in chunk for chunk in lines.chunks):
        yield guess(separator=separator)
    return frames


def _read(source: Source) -> Step[list[Frame]]:
    lines = yield from read_lines(source, sub_progress(source.progress, 0, 0.1))
    return (yield from frames_in_text(_unwrapped(lines), source.options, sub_progress(source.progress, 0.1, 1)))


def _unwrapped(lines: Lines) -> Lines:
    """Undo the quotes that Excel puts around whole lines when it has opened a CSV as a single column."""
    rows = [_WHOLE_LINE.fullmatch(lines[line]) for line in range(len(lines) // 2, len(lines))[:5]]
    if not rows or not all(row and "," in row[1] and kind_of(shape_of(row[1])) == TEXT for row in rows):
        return lines
    return Lines((_WHOLE_LINE.sub(lambda row: row[1].replace('""', '"'), chunk) for chunk in lines.chunks), lines.whole)


FORMAT = Format(
    (".csv", ".tsv", ".tab", ".txt", ".dat", ".asc", ".prn", ".lvm", ".xy", ".mpt", ".asp", ".dpt"),
    lambda source: is_text(source.head),
    _read,
)
