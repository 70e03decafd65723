"""The names and units above a table."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import zip_longest

import numpy as np

from asyshrink_gui.files.axis.choice import is_x_name
from asyshrink_gui.files.axis.coordinates import PLACE_WORDS, Quantity, coordinates_from
from asyshrink_gui.files.axis.direction import is_spectral
from asyshrink_gui.files.axis.monotonicity import is_counter, is_monotonic
from asyshrink_gui.files.axis.stated_sampling import COUNT_LABELS, RATE_LABELS
from asyshrink_gui.files.axis.validation import COUNTER_WORDS
from asyshrink_gui.files.common.words import as_one_word, mentions, vocabulary
from asyshrink_gui.files.model import Coordinate
from asyshrink_gui.files.tables.layout.blocks import Block
from asyshrink_gui.files.tables.layout.scales import numbers_in
from asyshrink_gui.files.tables.text.alignment import aligned_names, cell_spans, split_names
from asyshrink_gui.files.tables.text.grid import (
    BLANK,
    BLANKS,
    COMMENT,
    COMMENT_MARK,
    JOINED,
    Grid,
    cells_at,
    filled_width,
    split_line,
)
from asyshrink_gui.files.values.cells import as_text, shape_of
from asyshrink_gui.files.values.kinds import CLOCK, DATE, EMPTY, NUMBER, TEXT, VALUES, kind_of
from asyshrink_gui.files.values.numbers import parse_lone_number

_MAX_ROWS = 5
_MAX_LINES_ABOVE = 12
_SETTINGS = vocabulary("unit units title notes importantnotes comment comments description")
_STATEMENTS = COUNT_LABELS | RATE_LABELS
_RULE_LINE = re.compile(r"[-=_+*#|,;:\s]*")
_LABEL_AND_VALUE = re.compile(r"[^,;\t:=]*[^\W\d][^,;\t:=]*(?::[ ,;\t]|=)\s*[+-]?\d[^,;\t]*[,;\t]*$")
_UNIT = re.compile(
    r"[(\[].*[)\]]|[°º%].{0,3}|deg\w* ?[cf]?|[pnuµμmckh]?(?:v|a|s|hz|w|g|m|pa|n|l|bar|ohm)"
    r"|\w{1,6}/[\w^²³/]{1,8}"
    r"|volts?|amperes?|amps?|seconds?|secs?|min|minutes?|hours?|meters?|counts?|ppm|ppb|bpm|dbm?"
    r"|mmhg|au|a\.u\.|[cfkh]|ts|rn|sequence|unitless|(?:hh?:)?mm?:ss.*"
    r"|yr|mo|dy|hr|mn|[\d.]+ ?m?s(?:ec)?|yyyy.*|dd.*|\d{4} ?= ?100|in \(?[%€$].*",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Header:
    names: list[str] = field(default_factory=list)
    units: list[str] = field(default_factory=list)
    lines: tuple[int, ...] = ()  # the line with the names comes first
    coordinates: Mapping[int, tuple[Coordinate, ...]] = field(default_factory=dict)  # by column

    def name(self, place: int) -> str:
        return self.names[place] if place < len(self.names) else ""

    def unit(self, place: int) -> str:
        return self.units[place] if place < len(self.units) else ""


def find_header(grid: Grid, block: Block, top: int, chosen_line: int | None) -> Header:
    """Look between line `top` and the block. The user's `chosen_line` counts from 1, and 0 is none."""
    if chosen_line == 0 or (chosen_line or 0) > len(grid):
        return Header()
    rows = _rows_above(grid, block, top)
    places = [place for place, kind in enumerate(block.model.pattern) if kind != EMPTY]
    if chosen_line:
        line = chosen_line - 1
        rows = {line: _header_cells(grid, block, line) or grid.cells(line)} | rows
    else:
        # Each line further up must be that much better: settings can look like names.
        merits = {line: _header_score(cells, places) - 0.08 * up for up, (line, cells) in enumerate(rows.items())}
        line = max(merits, key=merits.__getitem__, default=-1)
        if line < 0 or _header_score(rows[line], places) == 0 or _describe_the_file(rows, line, block):
            return Header()
    return _header_at(grid, rows, line, places, may_start_above=chosen_line is None)


def _header_at(grid: Grid, rows: dict[int, list[str]], line: int, places: list[int], may_start_above: bool) -> Header:
    """Complete the names on one line by the header rows around it."""
    below = sorted(other for other in rows if other > line)
    units = next((rows[other] for other in below if _is_units(rows[other], places)), [])
    names = _completed(rows[line], [rows[other] for other in below if rows[other] is not units])
    if may_start_above and line - 1 in rows and _continues_in(rows[line - 1], rows[line], places):
        line, below = line - 1, [line, *below]
    if line + 1 in rows and _continues_in(rows[line], rows[line + 1], places):
        names = [f"{upper} {lower}".strip() for upper, lower in zip_longest(rows[line], rows[line + 1], fillvalue="")]
    others = [rows[other] for other in sorted(rows) if line - 1 <= other != line and rows[other] is not units]
    # A line with numbers may be a faulty first row, and is reported as skipped.
    wordy = [other for other in below if rows[other] is units or NUMBER not in grid.pattern(other)]
    return Header(
        _disambiguated(names, others),
        [unit.strip("()[]") for unit in units],
        (line, *wordy),
        _coordinates(rows, line, places),
    )


def _coordinates(rows: dict[int, list[str]], line: int, places: list[int]) -> dict[int, tuple[Coordinate, ...]]:
    """Header rows such as "Dose, 10, 20, 40" say where each series stands. The row of names does so by its names."""
    quantities = [
        Quantity.under(cells[0], numbers_in(cells_at(cells, places[1:])))
        for other, cells in sorted(rows.items())
        if len(rows) > 1
        and len(cells) >= len(places) > 3
        and "".join(kind_of(shape_of(cell)) for cell in cells_at(cells, places)) == TEXT + NUMBER * (len(places) - 1)
        and (other != line or mentions(cells[0], PLACE_WORDS))
    ]
    return dict(zip(places[1:], coordinates_from(quantities, len(places) - 1), strict=True)) if quantities else {}


def _describe_the_file(rows: dict[int, list[str]], line: int, block: Block) -> bool:
    """Tell whether the best of the lines above the data is only a setting, or a record of the sample."""
    width, cells = len(block.model.pattern), rows[line]
    if is_x_name(cells[0]):
        return False
    is_numeric = [{kind_of(shape_of(cell)) for cell in rows.get(near, [])} == {NUMBER} for near in (line - 1, line)]
    if width == 1 and all(is_numeric):
        return True
    labels = [re.split("[,;\t]", "\t".join(row), maxsplit=1) for other, row in rows.items() if other >= line]
    if width <= 2 and any(len(parts) == 2 and as_one_word(parts[0]) in _SETTINGS for parts in labels):
        return True
    twins = [row for other, row in rows.items() if abs(other - line) == 1 and len(row) == len(cells)]
    too_wide = sum(map(bool, cells)) > width
    return too_wide and any(all(row) and not is_x_name(row[0]) and not _unit_share(row) for row in twins)


def _continues_in(upper: list[str], lower: list[str], places: list[int]) -> bool:
    """Names too long for their column take a second line, which is empty under the short ones."""
    above, below = cells_at(upper, places), cells_at(lower, places)
    words_only = all(kind_of(shape_of(cell)) == TEXT and not _UNIT.fullmatch(cell) for cell in above + below if cell)
    return all(above) and not below[0] and any(below) and words_only


def _rows_above(grid: Grid, block: Block, top: int) -> dict[int, list[str]]:
    """Return the cells of the lines that adjoin the data, from the nearest upwards."""
    rows: dict[int, list[str]] = {}
    first = int(block.rows[0])
    for line in range(first - 1, max(top, first - _MAX_LINES_ABOVE) - 1, -1):
        if grid.pattern(line) == BLANK and any(sum(map(bool, cells)) > 1 for cells in rows.values()):
            break
        if not rows and _is_remark(grid, line, first):
            continue
        if _is_setting(grid, line):
            break
        if grid.pattern(line) not in (BLANK, JOINED) and not _RULE_LINE.fullmatch(grid.lines[line]):
            rows[line] = _header_cells(grid, block, line)
        if len(rows) == _MAX_ROWS:
            break
    return rows


def _is_remark(grid: Grid, line: int, first: int) -> bool:
    """Comments may stand between the data and a line of names that is no comment itself."""
    above = next(
        (n for n in range(line, max(-1, first - _MAX_LINES_ABOVE - 1), -1) if grid.pattern(n) != COMMENT), line
    )
    return above < line and grid.pattern(above) == TEXT * len(grid.pattern(first)) and is_x_name(grid.cells(above)[0])


def _is_setting(grid: Grid, line: int) -> bool:
    """A label with a number may be a name and a wavelength, but not after a colon or in a list of them."""
    if _LABEL_AND_VALUE.match(grid.lines[line][:200]):
        return True
    if grid.pattern(line).rstrip(EMPTY) == TEXT + NUMBER and as_one_word(grid.cells(line)[0]) in _STATEMENTS:
        return True
    patterns = [grid.pattern(near).rstrip(EMPTY) for near in range(max(0, line - 1), line + 1)]
    return patterns == [TEXT + NUMBER] * 2


def _header_cells(grid: Grid, block: Block, line: int) -> list[str]:
    text, pattern = grid.lines[line], block.model.pattern
    mark = COMMENT_MARK.match(text)
    if mark and not text[mark.end() :].startswith(grid.separator.strip() or "\t"):  # "#" may be a name
        text = " " * mark.end() + text[mark.end() :]
    if len(pattern) > 3 and grid.pattern(line) == NUMBER * (len(pattern) - 1):
        return ["", *map(as_text, grid.cells(line))]  # numbers such as delays name the series, and x has no name
    if grid.separator != BLANKS:
        cells = [as_text(cell) for cell in split_line(text, grid.separator)]
        if len(cells) == 1 and "  " in cells[0]:  # names that were lined up for the eye, in one cell
            cells = split_names(cells[0], len(pattern)) or cells
    else:
        cells = [as_text(cell) for cell in _between_blanks(grid, block, text)]
    if grid.separator == "\t" and len(cells) > len(pattern) == sum(map(bool, cells)) and EMPTY not in pattern:
        cells = [cell.lstrip("#") for cell in cells if cell]  # more tabs than one line the names up
    if len(cells) == filled_width(pattern) - 1 > 0:
        if DATE + CLOCK in pattern and grid.separator == BLANKS:
            cells.insert(pattern.index(CLOCK), "")
        elif _has_row_names(grid, block, cells[0]):
            cells.insert(0, "")
    return cells


def _between_blanks(grid: Grid, block: Block, text: str) -> list[str]:
    pattern = block.model.pattern
    usual = next((row for row in block.rows[:100].tolist() if grid.pattern(row) == pattern), block.rows[0])
    if "\t" not in grid.lines[usual] and "  " not in text and text.strip().count("\t") >= len(pattern):
        return text.strip().split("\t")[: len(pattern)]  # tabs do not line up with blanks, and some columns are absent
    one_short = DATE + CLOCK in pattern or _has_row_names(grid, block) or is_x_name("".join(text.split()[:1]))
    return aligned_names(text, cell_spans(grid.lines[usual]), {len(pattern) - 1} if one_short else set())


def _has_row_names(grid: Grid, block: Block, first_name: str = "") -> bool:
    """R writes a name before each row, in quotes or counting from 1, and none above them."""
    if re.match(r'"[^"]*"\W[^"]', grid.lines[int(block.rows[0])]):
        return True
    rows = [[*map(parse_lone_number, grid.cells(line)[:2]), 0, 0][:2] for line in block.rows[:20].tolist()]
    first, second = np.array(rows).T
    counts = grid.separator != "," and len(block.model.pattern) > 2 and first[0] == 1 and is_counter(first)
    return counts and (is_monotonic(second) or not (is_x_name(first_name) or mentions(first_name, COUNTER_WORDS)))


def _is_units(cells: list[str], places: list[int]) -> bool:
    share = _unit_share(cells_at(cells, places))
    return share > 1 / 2 or (len(places) > 3 and share >= 1 / 3)


def _unit_share(cells: list[str]) -> float:
    filled = [cell for cell in cells if cell.strip("-")]
    return sum(_UNIT.fullmatch(cell) is not None for cell in filled) / max(1, len(filled))


def _header_score(cells: list[str], places: list[int]) -> float:
    """Score a row as names, from 0 to 1: words that differ, over every column."""
    over = cells_at(cells, places)
    if len(places) > 1 and over[0] and not any(over[1:]):
        return 0  # a title
    if len(places) == 1 and sum(map(bool, cells)) > 1 and kind_of(shape_of(cells[-1])) in VALUES:
        return 0  # a setting
    worth = {cell: 0.6 if kind_of(shape_of(cell)) in VALUES else 1.0 for cell in over if cell}
    total = sum(worth.values()) + 0.5 * (sum(map(bool, over)) - len(worth))
    if worth and not over[0]:
        total += 0.8  # an index often has no name
    if _is_units(cells, places):
        total *= 0.7 - 0.4 * _unit_share(over)
    covered = sum(map(bool, over[1:])) + 1
    return total * covered / len(places) ** 2


def _completed(names: list[str], below: list[list[str]]) -> list[str]:
    """Take from lower rows the names that the main row lacks, and a name given to the index alone."""
    names = list(names)
    for cells in below:
        alone = bool(cells) and not any(cells[1:]) and len(cells) == len(names) > 1
        if cells and names and is_spectral(cells[0]) and not _UNIT.fullmatch(cells[0]) and not is_x_name(names[0]):
            names[0] = ""  # "Sample" labels its row, and "Wavelength" under it names x
        for place, cell in enumerate(cells[: len(names)]):
            if cell and (alone or not names[place]) and kind_of(shape_of(cell)) == TEXT:
                names[place] = cell
    return names


def _disambiguated(names: list[str], others: list[list[str]]) -> list[str]:
    """Add to repeated names what another header row says of them, such as the sample or the ticker."""
    counts = Counter(names)
    repeated = [place for place, name in enumerate(names) if name and counts[name] > 1]
    for cells in others if repeated else []:
        groups, current = [], ""
        for cell in cells_at(cells, list(range(len(names)))):
            current = cell or current  # a merged cell is written once
            groups.append(current)
        if len({(names[place], groups[place]) for place in repeated if groups[place]}) == len(repeated):
            return [f"{n} – {groups[p]}" if counts[n] > 1 and n else n for p, n in enumerate(names)]
    return names
