"""The one place where the layout of a text or a sheet is chosen.

Each way to read the main block is a candidate: down with so many header rows, across with so many leading cells, with
its values taking turns among other columns, or as a plate for each time. Scores count from the best reading down.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from asyshrink_gui.files.axis.direction import offer_of
from asyshrink_gui.files.common.candidates import CLOSE, PROVEN, Candidate, best, choose
from asyshrink_gui.files.common.findings import Doubt, Step, doubt
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.tables.layout.blocks import Block
from asyshrink_gui.files.tables.layout.header_rows import header_rows
from asyshrink_gui.files.tables.layout.location import LocatedTable, longest, names_few, under_header
from asyshrink_gui.files.tables.layout.orientation import leading_cells, row_tables, score_across, with_followers
from asyshrink_gui.files.tables.layout.plates import Plates, find_plates, score_plates
from asyshrink_gui.files.tables.layout.scales import RowTable
from asyshrink_gui.files.tables.layout.wrapping import series_counts
from asyshrink_gui.files.tables.text.grid import Grid
from asyshrink_gui.text import mark, tr


@dataclass(frozen=True)
class Arrangement:
    """One way to read a file. The tables run down, unless one of the other fields says otherwise."""

    tables: Sequence[LocatedTable]
    series_count: int | None = None
    across: Sequence[RowTable] = ()
    plates: Plates | None = None


def choose_arrangement(
    grid: Grid, blocks: Sequence[Block], tables: Sequence[LocatedTable], options: ImportOptions
) -> Step[Arrangement]:
    """What the user has chosen rules out the candidates that contradict it."""
    plain = Arrangement(tables, options.series_count)
    if options.across:
        return (yield from choose([Candidate(plain, -math.inf), *_across(grid, blocks, plain, is_chosen=True)]))
    if options.first_data_line or options.header_line is not None:
        return plain
    candidates = _from_the_best([Candidate(plain, 0), *_under_header_rows(grid, plain)])
    plain = best(candidates)
    if options.x_column or options.series_columns:
        return (yield from choose(candidates))
    if options.across is None and not options.series_count:
        candidates += _across(grid, blocks, plain, is_chosen=False)
    if tables and not options.last_data_line and options.series_count != 0:
        if plates := _as_plates(grid, plain):
            candidates = [*_from_the_best(candidates), plates]  # one plate alone may well have scored as rows
        elif not options.series_count:
            candidates += _in_turns(grid, plain)
    return (yield from choose(candidates))


def _from_the_best(candidates: list[Candidate[Arrangement]]) -> list[Candidate[Arrangement]]:
    """Make the best of them the plain reading, which scores 0 and has no offer of its own."""
    top = max(candidates, key=lambda one: one.score)
    return [replace(one, score=one.score - top.score, offer=None if one is top else one.offer) for one in candidates]


def _under_header_rows(grid: Grid, plain: Arrangement) -> Iterator[Candidate[Arrangement]]:
    if not plain.tables or plain.series_count:
        return
    main = longest(plain.tables)
    first = int(main.block.rows[0])
    for rows, score, are_names in header_rows(grid, main.block):
        if score < PROVEN and not (names_few(main) if are_names else len(main.header.names) <= 1):
            continue  # under names, an odd first row is more likely a reading
        line = int(main.block.rows[rows]) + 1
        text = tr("The numbers above line {line} may belong to the header.", line=line)
        offer = doubt(text, tr("Start at line {line}", line=line), first_data_line=line)
        text = tr("The numbers above line {line} were taken for a header, but they could be data.", line=line)
        undo = doubt(text, tr("Start at line {line}", line=first + 1), first_data_line=first + 1)
        if are_names:
            text = tr("Line {line} was read as the names of the columns, but it could be data.", line=first + 1)
            undo = doubt(text, tr("Read line {line} as data", line=first + 1), header_line=0)
        # Other tables that open with the very same line have the same header.
        tables = [
            under_header(grid, table, rows, are_names)
            if len(table.block.rows) > rows and grid.lines[int(table.block.rows[0])] == grid.lines[first]
            else table
            for table in plain.tables
        ]
        yield Candidate(replace(plain, tables=tables), score, offer, undo)


def _across(
    grid: Grid, blocks: Sequence[Block], plain: Arrangement, is_chosen: bool
) -> Iterator[Candidate[Arrangement]]:
    if not (tables := row_tables(grid, blocks)):
        return
    scores = leading_cells(grid, tables[0])
    cuts = [replace(tables[0], start=tables[0].start + cells) for cells in range(len(scores))]
    likeliest = cuts[scores.index(max(scores))]
    lead = PROVEN if is_chosen else score_across(grid, likeliest)
    for cut, score in zip(cuts, scores, strict=True):
        text = tr(
            "The first numbers of each row may be labels or values. The series could start at column {column}.",
            column=cut.start + 1,
        )
        other = doubt(
            text, tr("Start at column {column}", column=cut.start + 1), across=True, first_data_line=cut.start + 1
        )
        if (score := lead + score - max(scores)) > -CLOSE:
            value = replace(plain, across=with_followers(grid, cut, tables[1:]))
            yield Candidate(value, score, offer_of(across=True) if cut is likeliest else other, offer_of(across=False))


def _as_plates(grid: Grid, plain: Arrangement) -> Candidate[Arrangement] | None:
    plates = find_plates(grid, range(plain.tables[0].block.rows[0], plain.tables[-1].block.rows[-1]))
    if plates is None or plain.series_count not in (None, plates.count):
        return None
    score = math.inf if plain.series_count else score_plates(grid, plates)
    text = mark("Each grid was read as one reading of {count} series, but the columns could be the series.")
    undo = _offer_of_columns(tr(text, count=plates.count))
    return (
        Candidate(replace(plain, plates=plates), score, _offer_of_turns(plates.count), undo) if score > -CLOSE else None
    )


def _in_turns(grid: Grid, plain: Arrangement) -> Iterator[Candidate[Arrangement]]:
    undo = _offer_of_columns(tr("The values were read line by line, but each column could be a series of its own."))
    for count, score in series_counts(grid, longest(plain.tables)):
        yield Candidate(replace(plain, series_count=count), score, _offer_of_turns(count), undo)


def _offer_of_columns(text: str) -> Doubt:
    return doubt(text, tr("Read each column as a series"), series_count=0)


def _offer_of_turns(count: int) -> Doubt:
    if count == 1:
        text = tr("The values could be one series that runs on from line to line.")
        return doubt(text, tr("Read them as one series"), series_count=1)
    text = tr("The values look like {count} series that take turns.", count=count)
    return doubt(text, tr("Read them as {count} series", count=count), series_count=count)
