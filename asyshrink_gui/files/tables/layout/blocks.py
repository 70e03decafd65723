"""Which lines are rows of data, and which rows belong together."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from asyshrink_gui.arrays import Bools, Indices
from asyshrink_gui.files.common.words import vocabulary, words
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.tables.layout.breaks import starts_new_table
from asyshrink_gui.files.tables.layout.frequencies import with_years
from asyshrink_gui.files.tables.layout.row_model import RowModel, is_labelled
from asyshrink_gui.files.tables.text.grid import BLANK, BLANKS, JOINED, Grid, filled_width, value_places
from asyshrink_gui.files.values.kinds import NUMBER, TEXT
from asyshrink_gui.progress import Progress

_MAX_ROW_MODELS = 12
# Beside a larger table, a shorter one is a list of settings or a summary.
ROWS_OF_A_REAL_TABLE = 16
# Rows like "Gain,10" are mostly settings, so they weigh less.
_LABELLED_WEIGHT = 0.1
# Dashes and stars also stand for missing values, but not so many.
_RULE_LINE = re.compile(r"(?=.*(?:----|---\W---|\*{6}))[^\w.]*")
_FOOTER_ROWS = 3
_SUMMARIES = vocabulary("total totals sum soma mean average media min max minimum maximum count")


@dataclass(frozen=True, eq=False)
class Block:
    rows: Indices  # lines, from 0
    model: RowModel

    @property
    def weight(self) -> float:
        return len(self.rows) * (_LABELLED_WEIGHT if is_labelled(self.model.pattern) else 1)


def find_blocks(grid: Grid, options: ImportOptions, progress: Progress) -> list[Block]:
    """Return the tables in the order of the file."""
    start = options.first_data_line - 1 if options.first_data_line else options.header_line or 0
    if options.first_data_line and options.last_data_line:
        return _between_chosen_lines(grid, np.arange(start, min(options.last_data_line, len(grid))))
    blocks = [
        block for block in _all_blocks(grid, start, options.last_data_line, progress) if not _is_prose(grid, block)
    ]
    heaviest = max((block.weight for block in blocks), default=0)

    def is_kept(block: Block) -> bool:
        is_heavy = len(block.rows) > 2 and block.weight >= min(ROWS_OF_A_REAL_TABLE, heaviest / 4)
        # However short, a table that starts at the user's line is the one that the user means.
        return is_heavy or block.weight == heaviest or block.rows[0] + 1 == options.first_data_line

    kept = sorted(filter(is_kept, blocks), key=lambda block: block.rows[0])
    return [_trimmed(grid, block, keep_top=options.first_data_line is not None) for block in kept]


def _all_blocks(grid: Grid, start: int, end: int | None, progress: Progress) -> Iterator[Block]:
    """Take the commonest kind of row first, and then that of the lines which are left."""
    free = np.zeros(len(grid), bool)
    free[start:end] = True
    for turn in range(_MAX_ROW_MODELS):
        pattern_counts = grid.pattern_counts(lines := np.flatnonzero(free))
        if (model := _commonest_model(pattern_counts)) is None:
            return
        fitting = grid.where(lines, set(filter(model.fits, pattern_counts)))
        for rows in filter(len, _tables(grid, _without_settings(grid, fitting, model), model, free)):
            progress(turn / _MAX_ROW_MODELS)
            if own_model := _commonest_model(grid.pattern_counts(rows)):
                longer = with_years(grid, rows, own_model)
                rows = longer if longer is rows else longer[free[longer]]
                if not len(rows):
                    continue
                yield Block(_with_odd_rows(grid, rows, own_model), own_model)
            free[rows[0] : rows[-1] + 1] = False


def _between_chosen_lines(grid: Grid, lines: Indices) -> list[Block]:
    """Between the user's first and last line, every line with a value is a row."""
    pattern_counts = grid.pattern_counts(lines)
    model = _commonest_model(pattern_counts)
    if model is None:
        return []
    rows = grid.where(lines, {pattern for pattern in pattern_counts if value_places(pattern) or model.fits(pattern)})
    return [Block(_with_odd_rows(grid, rows, model), model)]


def _is_prose(grid: Grid, block: Block) -> bool:
    """Sentences have numbers in them too, but not in the same places line after line."""
    pattern = block.model.pattern
    if grid.separator != BLANKS or pattern.count(TEXT) <= len(pattern) / 2:
        return False
    return grid.pattern_counts(block.rows)[pattern] < max(4, len(block.rows) / 20)


def _commonest_model(pattern_counts: dict[str, int]) -> RowModel | None:
    """Count by the key cell first: gaps split the rows of a wide table among many patterns."""
    weights: dict[tuple[int, str], Counter[str]] = {}
    for pattern, count in pattern_counts.items():
        if NUMBER in pattern:
            key = RowModel(pattern).key
            weights.setdefault((key, pattern[key]), Counter())[pattern] = count
    if not weights:
        return None
    family = max(
        weights.values(),
        key=lambda counts: sum(n * (_LABELLED_WEIGHT if is_labelled(p) else 1) for p, n in counts.items()),
    )
    return RowModel(max(family, key=lambda pattern: (family[pattern], pattern.count(NUMBER))))


def _without_settings(grid: Grid, fitting: Indices, model: RowModel) -> Indices:
    """Drop runs in which every row has a label that the usual row lacks, such as "Samples,100"."""
    if is_labelled(model.pattern):
        return fitting
    labelled = np.array([is_labelled(pattern) for pattern in grid.patterns])[grid.pattern_numbers[fitting]]
    if not labelled.any():
        return fitting
    runs = np.cumsum(np.diff(fitting, prepend=fitting[0]) > 1)
    kept: Indices = fitting[np.bincount(runs, ~labelled)[runs] > 0]
    return kept


def _tables(grid: Grid, fitting: Indices, model: RowModel, free: Bools) -> Iterator[Indices]:
    start = 0
    edges = [*(np.flatnonzero(np.diff(fitting) > 1) + 1).tolist(), len(fitting)]
    previous = 0
    for edge, end in pairwise(edges):
        gap = range(fitting[edge - 1] + 1, fitting[edge])
        double_spaced = edge - previous == 1 and len(gap) == 1 and grid.pattern(gap[0]) in (BLANK, JOINED)
        previous = edge
        if double_spaced:
            continue
        taken = not free[gap.start : gap.stop].all()
        if taken or starts_new_table(grid, model, fitting[start:edge], fitting[edge:end], end == len(fitting)):
            yield fitting[start:edge]
            start = edge
    yield fitting[start:]


def _with_odd_rows(grid: Grid, rows: Indices, model: RowModel) -> Indices:
    """Take in the faulty rows between good ones, so that their other cells and their place are kept."""
    if rows[-1] - rows[0] == len(rows) - 1:
        return rows
    others = np.setdiff1d(np.arange(rows[0], rows[-1]), rows, assume_unique=True)
    pattern_counts = grid.pattern_counts(others)
    odd = {pattern for pattern in pattern_counts if model.tolerates(pattern)}
    if len(model.pattern) == 1 and pattern_counts.get(BLANK, 0) < 0.9 * (len(rows) - 1):
        odd.add(BLANK)  # in a single column, an empty line is an empty cell
    extra = grid.where(others, odd)
    if rows[0] and (names := grid.lines[int(rows[0]) - 1]):
        # A gap that ends with the names again is a header, whatever its other lines look like.
        gap_ends = rows[np.searchsorted(rows, extra)] - 1
        extra = extra[np.array([grid.lines[line] != names for line in gap_ends.tolist()], dtype=bool)]
    return np.sort(np.concatenate([rows, extra]), kind="stable")


def _trimmed(grid: Grid, block: Block, keep_top: bool) -> Block:
    """Leave out rulers, a first line of counts or settings, and a last line of totals."""
    rows, model = block.rows, block.model
    while len(rows) > 2 and _RULE_LINE.fullmatch(grid.lines[int(rows[0])]):
        rows = rows[1:]
    if not keep_top and not (rows[0] and model.is_names(grid.pattern(rows[0] - 1))):
        top = [_is_misfit(grid.pattern(line), model) for line in rows[:6].tolist()]
        if False in top and not any(top[top.index(False) :]) and len(rows) > 3:
            rows = rows[top.index(False) :]
    while len(rows) > 2 and _is_footer(grid, int(rows[-1]), model):
        rows = rows[:-1]
    while len(model.pattern) == 1 and (footer := _labelled_end(grid, rows)):
        rows = rows[:-footer]
    return Block(rows, model)


def _labelled_end(grid: Grid, rows: Indices) -> int:
    """Count the last rows of a single column that hold a total or a setting, with its label on the line above."""
    for back in range(2, min(_FOOTER_ROWS, len(rows) - 2) + 1):
        text = grid.lines[int(rows[-back])]
        if grid.pattern(rows[-back]) == TEXT and (text.rstrip().endswith(":") or _is_summary(text)):
            while back < len(rows) - 2 and grid.pattern(rows[-back - 1]) == BLANK:
                back += 1
            return back
    return 0


def _is_misfit(pattern: str, model: RowModel) -> bool:
    too_wide = len(pattern) > len(model.pattern) and len(value_places(pattern)) > len(model.places)
    return NUMBER in pattern and (too_wide or len(pattern) < filled_width(model.pattern))


def _is_summary(label: str) -> bool:
    said = words(label)
    return 0 < len(said) <= 2 and said[0] in _SUMMARIES


def _is_footer(grid: Grid, line: int, model: RowModel) -> bool:
    is_summary = _is_summary(" ".join(grid.cells(line)[: model.key]))
    is_lone_number = grid.pattern(line) == NUMBER and len(model.places) > 1
    return is_summary or is_lone_number or _RULE_LINE.fullmatch(grid.lines[line]) is not None
