"""Whether two exported tables say the same."""

import csv
import math
from pathlib import Path

from python_calamine import CalamineWorkbook
from running import Failure


def check_same_table(made: Path, expected: Path, tolerance: float) -> None:
    rows, wanted = _rows(made), _rows(expected)
    if len(rows) != len(wanted) or len(wanted) < 2:
        raise Failure(f"{made} has {len(rows)} rows, and {expected} has {len(wanted)}.")
    for number, (row, other) in enumerate(zip(rows, wanted, strict=True), 1):
        if len(row) != len(other) or not all(_same_cell(*cells, tolerance) for cells in zip(row, other, strict=True)):
            raise Failure(f"Row {number} of {made} is {row}, but from source it is {other}.")


def _rows(path: Path) -> list[list[str]]:
    if not path.is_file():
        raise Failure(f"{path} was not written.")
    if path.suffix == ".xlsx":
        with CalamineWorkbook.from_path(path) as book:
            return [[str(cell) for cell in row] for row in book.get_sheet_by_index(0).to_python()]
    return list(csv.reader(path.read_text(encoding="utf-8-sig").splitlines()))


def _same_cell(one: str, other: str, tolerance: float) -> bool:
    if one.replace("\\", "/") == other.replace("\\", "/"):  # each system writes paths in its own way
        return True
    try:
        return math.isclose(float(one), float(other), rel_tol=tolerance, abs_tol=tolerance)
    except ValueError:
        return False
