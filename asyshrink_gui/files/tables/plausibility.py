"""Checks that a reading is plausible for the lines that it came from."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.files.common.encoding import CONTROLS
from asyshrink_gui.files.common.findings import Doubt, attempt, doubt, line_list
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.tables.layout.blocks import ROWS_OF_A_REAL_TABLE
from asyshrink_gui.files.tables.layout.location import LocatedTable, settings_of
from asyshrink_gui.files.tables.text.grid import BLANK, BLANKS, JOINED, Grid
from asyshrink_gui.files.tables.text.lines import Lines
from asyshrink_gui.files.tables.text.separator import guess_separator
from asyshrink_gui.text import tr

_MIN_LINES = 5
_MAX_EXAMINED = 20_000
_DIGIT, _LETTER = re.compile(r"\d"), re.compile(r"[^\W\d_]")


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


def doubt_about_damage(grid: Grid, skipped: Indices) -> Iterator[Doubt]:
    garbled = [line for line in skipped[:_MAX_EXAMINED].tolist() if len(CONTROLS.findall(grid.lines[line][:2000])) > 2]
    if garbled:
        lines = line_list(np.array(garbled))
        yield doubt(tr("Some lines are not text, so the file may be damaged: {lines}.", lines=lines))


def doubt_about_form(grid: Grid, tables: Sequence[LocatedTable], skipped: Indices, has_x: bool) -> Iterator[Doubt]:
    """A report, or a format that we do not know, has lines that pass for rows, but few of them are alike."""
    rows = np.concatenate([table.block.rows for table in tables])
    if has_x and min(len(table.block.rows) for table in tables) >= _MIN_LINES:
        return
    alike = sum(max(grid.pattern_counts(t.block.rows).values()) for t in tables if len(t.block.rows) >= _MIN_LINES)
    lines = skipped[skipped > rows[0]] if alike >= ROWS_OF_A_REAL_TABLE else skipped
    others = sum(_DIGIT.search(grid.lines[line]) is not None for line in lines[:_MAX_EXAMINED].tolist())
    others += len(rows) - alike if grid.separator == BLANKS else 0
    if others > max(alike, 2 * _MIN_LINES):
        yield doubt(tr("Most lines with numbers fit no table, so this may be a format that cannot be read."))


def doubt_about_count(grid: Grid, table: LocatedTable) -> Iterator[Doubt]:
    rows, counts = table.block.rows, list(settings_of(grid, table, []).counts().values())
    # Some count the steps and not the points, and some count those of one segment or channel.
    if (
        not counts
        or not grid.lines.whole
        or any(abs(len(rows) - n) <= 1 or len(rows) % n == 0 for n in (*counts, sum(counts)))
    ):
        return
    text = tr("The file states {stated} points, but {found} were found.", stated=counts[0], found=len(rows))
    if 1 < counts[0] < len(rows):
        first, last = int(rows[0]) + 1, int(rows[counts[0] - 1]) + 1
        yield doubt(text, tr("Read the first {count}", count=counts[0]), first_data_line=first, last_data_line=last)
    else:
        yield doubt(text)


def unread_numbers(grid: Grid, used: int, skipped: Indices, options: ImportOptions) -> tuple[float, Doubt | None]:
    """Find a table among the skipped lines. Return its share of all the rows, and the offer to read it instead."""
    examined = skipped[:_MAX_EXAMINED]
    numeric = np.array([line for line in examined.tolist() if _is_numeric(grid.lines[line][:2000])], np.intp)
    run = max(np.split(numeric, np.flatnonzero(np.diff(numeric) > 2) + 1), key=len)
    if len(run) < min(ROWS_OF_A_REAL_TABLE, max(_MIN_LINES, used / 2)):
        return 0, None
    if max(grid.pattern_counts(run).values()) < 0.6 * len(run):
        return 0, None  # a list of results or settings, each line of its own kind
    goes_on = len(skipped) > len(examined) and run[-1] == numeric[-1]
    count, last = (len(run) + len(skipped) - len(examined), len(grid)) if goes_on else (len(run), int(run[-1]) + 1)
    sample = Lines(["\n".join(grid.lines[line][:2000] for line in run[:200].tolist())])
    own = grid.separator if grid.decimal_mark else attempt(guess_separator(sample, options)).value
    lines = f"{run[0] + 1}–{last}"
    return count / (count + used), doubt(
        tr("Lines {lines} hold numbers too, but were not read.", lines=lines),
        tr("Read lines {lines} instead", lines=lines),
        first_data_line=int(run[0]) + 1,
        last_data_line=last,
        separator=own if own != grid.separator else None,
    )


def _is_numeric(text: str) -> bool:
    return len(_DIGIT.findall(text)) > 2 * len(_LETTER.findall(text))
