"""Checks that a reading is plausible for the lines that it came from. Each doubt may name an alternative reading."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.files.common.encoding import CONTROLS
from asyshrink_gui.files.common.findings import Findings, line_list
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.tables.layout.location import LocatedTable, settings_of
from asyshrink_gui.files.tables.layout.numeric_names import Certainty, header_numbers
from asyshrink_gui.files.tables.layout.wrapping import interleaved_count, value_count, wrapped_count
from asyshrink_gui.files.tables.text.grid import BLANK, BLANKS, JOINED, Grid
from asyshrink_gui.files.tables.text.lines import Lines
from asyshrink_gui.files.tables.text.separator import guess_separator
from asyshrink_gui.files.values.kinds import EMPTY, NUMBER
from asyshrink_gui.text import tr

_LINES_OF_A_TABLE = 16
_MIN_LINES = 5
_MAX_EXAMINED = 20_000
_DIGIT, _LETTER = re.compile(r"\d"), re.compile(r"[^\W\d_]")


@dataclass(frozen=True)
class Doubt:
    text: str
    weight: float  # about the share of the data that may be wrong
    label: str = ""
    switch: dict[str, Any] = field(default_factory=dict)  # the options of the alternative
    reverse_question: "Doubt | None" = None  # to ask if the alternative is chosen


def skipped_lines(grid: Grid, tables: Sequence[LocatedTable]) -> Indices:
    skipped = np.array([pattern != BLANK for pattern in grid.patterns])[grid.pattern_numbers]
    for table in tables:
        rows = table.block.rows
        unbroken = rows[-1] - rows[0] == len(rows) - 1
        skipped[rows[0] : rows[-1] + 1] = not unbroken  # inside a table, an empty line counts too
        skipped[rows[:0] if unbroken else rows] = False
        skipped[list(table.header.lines)] = False
    lines = np.flatnonzero(skipped)
    return np.setdiff1d(lines, grid.where(lines, {JOINED}), assume_unique=True)


def doubts_about(grid: Grid, tables: Sequence[LocatedTable], skipped: Indices, findings: Findings) -> Iterator[Doubt]:
    """Where the user has chosen the rows, only signs of damage are reported."""
    texts = {line: grid.lines[line][:2000] for line in skipped[:_MAX_EXAMINED].tolist()}
    if len(garbled := np.array([line for line, text in texts.items() if len(CONTROLS.findall(text)) > 2], np.intp)):
        yield Doubt(tr("Some lines are not text, so the file may be damaged: {lines}.", lines=line_list(garbled)), 0)
    asked = findings.asked
    if not tables or asked.first_data_line or asked.last_data_line or asked.header_line or asked.series_columns:
        return
    main = max(tables, key=lambda table: len(table.block.rows))
    if findings.options.series_count:
        return
    if asked.series_count is None and asked.x_column is None and (wrapped := _wrapped(grid, main)):
        yield wrapped
        return
    yield from _header_as_data(grid, main)
    if findings.whole:
        yield from _wrong_count(grid, main)
    yield from _unused_numbers(grid, texts, sum(len(table.block.rows) for table in tables), len(skipped), asked)


def _wrapped(grid: Grid, table: LocatedTable) -> Doubt | None:
    width, total = len(table.block.model.places), value_count(grid, table.block)
    text = tr("The values were read line by line, but each column could be a series of its own.")
    if width > 1 and set(table.block.model.pattern) <= {NUMBER, EMPTY}:
        stated, is_named = settings_of(grid, table, [], total), sum(map(bool, table.header.names)) >= width
        if (total in stated.counts().values() or stated.range) and width > 2 and not (is_named and total % width == 0):
            return Doubt(text, 1, "", {"series_count": 1})
        if not is_named and (count := wrapped_count(grid, table.block)):
            back = Doubt(text, 0, tr("Read each column as a series"), {"series_count": 0})
            return Doubt(text, 1, "", {"series_count": count}, back)
    if (width <= 2 or not table.header.lines) and (count := interleaved_count(grid, table.block)):
        text = tr("The values look like {count} series that take turns.", count=count)
        return Doubt(text, 0, tr("Read them as {count} series", count=count), {"series_count": count})
    return None


def doubt_about_form(grid: Grid, tables: Sequence[LocatedTable], skipped: Indices, has_x: bool) -> Iterator[Doubt]:
    """A report, or a format that we do not know, has lines that pass for rows, but few of them are alike."""
    rows = np.concatenate([table.block.rows for table in tables])
    if has_x and min(len(table.block.rows) for table in tables) >= _MIN_LINES:
        return
    alike = sum(max(grid.pattern_counts(t.block.rows).values()) for t in tables if len(t.block.rows) >= _MIN_LINES)
    lines = skipped[skipped > rows[0]] if alike >= _LINES_OF_A_TABLE else skipped
    others = sum(_DIGIT.search(grid.lines[line]) is not None for line in lines[:_MAX_EXAMINED].tolist())
    others += len(rows) - alike if grid.separator == BLANKS else 0
    if others > max(alike, 2 * _MIN_LINES):
        yield Doubt(tr("Most lines with numbers fit no table, so this may be a format that cannot be read."), 0)


def _header_as_data(grid: Grid, table: LocatedTable) -> Iterator[Doubt]:
    count, certainty = header_numbers(grid, table.block)
    # Under names, an odd first row is more likely a reading.
    if not count or (certainty != Certainty.SURE and len(table.header.names) > 1):
        return
    first, line = int(table.block.rows[0]) + 1, int(table.block.rows[count]) + 1
    text = tr("The numbers above line {line} may belong to the header.", line=line)
    label, switch = tr("Start at line {line}", line=line), {"first_data_line": line}
    if certainty == Certainty.SURE:
        yield Doubt(text, 1, label, switch)
    elif certainty == Certainty.POSSIBLE:
        yield Doubt(text, 0, label, switch)
    else:
        back = Doubt(
            tr("The numbers above line {line} were taken for a header, but they could be data.", line=line),
            0,
            tr("Start at line {line}", line=first),
            {"first_data_line": first},
        )
        yield Doubt(text, 1, label, switch, back)


def _wrong_count(grid: Grid, table: LocatedTable) -> Iterator[Doubt]:
    rows, counts = table.block.rows, list(settings_of(grid, table, []).counts().values())
    # Some count the steps and not the points, and some count those of one segment or channel.
    if not counts or any(abs(len(rows) - n) <= 1 or len(rows) % n == 0 for n in (*counts, sum(counts))):
        return
    text = tr("The file states {stated} points, but {found} were found.", stated=counts[0], found=len(rows))
    if 1 < counts[0] < len(rows):
        switch = {"first_data_line": int(rows[0]) + 1, "last_data_line": int(rows[counts[0] - 1]) + 1}
        yield Doubt(text, 0, tr("Read the first {count}", count=counts[0]), switch)
    else:
        yield Doubt(text, 0)


def _unused_numbers(
    grid: Grid, texts: dict[int, str], used: int, skipped: int, asked: ImportOptions
) -> Iterator[Doubt]:
    numeric = np.array([line for line, text in texts.items() if _is_numeric(text)], np.intp)
    run = max(np.split(numeric, np.flatnonzero(np.diff(numeric) > 2) + 1), key=len)
    if len(run) < min(_LINES_OF_A_TABLE, max(_MIN_LINES, used / 2)):
        return
    if max(grid.pattern_counts(run).values()) < 0.6 * len(run):
        return  # a list of results or settings, each line of its own kind
    goes_on = skipped > len(texts) and run[-1] == numeric[-1]
    count, last = (len(run) + skipped - len(texts), len(grid)) if goes_on else (len(run), int(run[-1]) + 1)
    switch: dict[str, Any] = {"first_data_line": int(run[0]) + 1, "last_data_line": last}
    if not grid.decimal_mark:
        own = guess_separator(Lines(["\n".join(texts[line] for line in run[:200].tolist())]), Findings(asked))
        switch |= {"separator": own} if own != grid.separator else {}
    lines = f"{run[0] + 1}–{last}"
    text = tr("Lines {lines} hold numbers too, but were not read.", lines=lines)
    yield Doubt(text, count / (count + used), tr("Read lines {lines} instead", lines=lines), switch)


def _is_numeric(text: str) -> bool:
    return len(_DIGIT.findall(text)) > 2 * len(_LETTER.findall(text))
