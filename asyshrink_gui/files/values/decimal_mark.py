"""Whether 1.234 is about one or about a thousand."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from asyshrink_gui.files.common.findings import Step, doubt, guess
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.values.cells import Cells, bare, shape_of
from asyshrink_gui.files.values.numbers import marks_that_fit, parse_number
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.text import tr

_OTHER = {".": ",", ",": "."}
# No group of thousands follows a zero.
_AFTER_ZERO = re.compile(r"^[^\d\n]*0\d*([.,])\d{3}(?![\d.,])", re.MULTILINE)


@dataclass(frozen=True)
class Evidence:
    """What the cells of one column say."""

    mark: str = ""  # proven by a cell such as 1.5, 0.125 or 1.234,5
    doubtful: str = ""  # a cell that reads both ways, where none proves anything
    likely: str = ""


def decimal_marks(
    columns: Sequence[Cells], separator: str, stated: str, options: ImportOptions, progress: Progress
) -> Step[list[str]]:
    """Return each column's mark. A column without proof follows the others, then the file's conventions."""
    if options.decimal_mark:
        yield guess(decimal_mark=options.decimal_mark)
        return [options.decimal_mark] * len(columns)
    evidence = [
        _evidence_of(cells, sub_progress(progress, place / len(columns), (place + 1) / len(columns)))
        for place, cells in enumerate(columns)
    ]
    proven = Counter(column.mark for column in evidence if column.mark)
    doubt = next((column for column in evidence if column.doubtful), None)
    usual = stated or (proven.most_common(1)[0][0] if proven else "")
    if doubt and not stated and len(proven) != 1:
        usual, sure = _by_convention(doubt, separator)
        if not sure:
            yield from _ask(doubt.doubtful, usual)
    usual = usual or ("," if separator == ";" else ".")
    yield guess(decimal_mark=usual)
    return [column.mark or usual for column in evidence]


def effective_separator(row: str, separator: str) -> str:
    """Return the separator that hints at the decimal mark. A comma implies a point only in unquoted numbers."""
    if re.search(r"(?<![\d.])\d\d\.\d\d\.\d{4}(?![\d.])", row) and (separator == "\t" or '"' in row):
        return ";"  # dates with dots come with decimal commas
    return "\t" if separator == "," and re.search(r'"[^",]{0,4}\d\.\d{3}"', row) else separator


def _evidence_of(cells: Cells, progress: Progress) -> Evidence:
    votes: Counter[str] = Counter()
    doubtful, doubts, small_wholes = "", 0, False
    for batch in cells.with_progress(progress):
        if "." not in batch and "," not in batch:
            continue
        shapes = shape_of(batch).split("\n")
        for shape, count in Counter(shapes).items():
            marks = marks_that_fit(shape)
            if len(marks) == 1:
                votes[marks] += count
            elif marks and ("." in shape or "," in shape):
                doubtful = doubtful or bare(batch.split("\n")[shapes.index(shape)])
                doubts += count
            elif marks:
                small_wholes |= "999" in shape and "9999" not in shape
        if doubts:
            votes.update(_AFTER_ZERO.findall(batch))
        if votes:
            mark, count = votes.most_common(1)[0]
            # One mistyped 1,5 must not turn a whole column of 1.234 into thousands.
            if not doubts or mark in doubtful or count > doubts / 20:
                return Evidence(mark)
    sign = "." if "." in doubtful else ","
    # 987 beside 1.023, and never a 1.02: the three digits are a group.
    return Evidence("", doubtful, _OTHER[sign] if small_wholes and doubts >= 5 else "")


def _by_convention(doubt: Evidence, separator: str) -> tuple[str, bool]:
    """Return the likelier mark, and whether the other is too rare to ask about."""
    sign = "." if "." in doubt.doubtful else ","
    if "$" in doubt.doubtful and sign == "," and "R$" not in doubt.doubtful:
        return ".", True
    if doubt.likely:
        return doubt.likely, False
    if separator == ";" or "R$" in doubt.doubtful:
        return ",", sign == ","
    if separator in (",", " ", "|") and sign == ".":
        return ".", True
    return ("," if separator == " " else "."), False


def _ask(cell: str, mark: str) -> Step[None]:
    taken, other = (_spelled(parse_number(cell, each)) for each in (mark, _OTHER[mark]))
    if mark in cell:
        text = tr("“{cell}” was read as a number with decimals, but it could be {other}.", cell=cell, other=other)
        label = tr("Read {cell} as {other}", cell=cell, other=other)
    else:
        text = tr("“{cell}” was read as {taken}, but it could be a number with decimals.", cell=cell, taken=taken)
        label = tr("Read {cell} with decimals", cell=cell)
    yield doubt(text, label, decimal_mark=_OTHER[mark])


def _spelled(value: float) -> str:
    return f"{value:.15g}"
