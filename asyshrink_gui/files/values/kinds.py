"""The kind of a cell, as one letter. The letters of a row's cells make its pattern."""

import re
from functools import lru_cache

from asyshrink_gui.files.values.cells import bare
from asyshrink_gui.files.values.date_layouts import layout_of
from asyshrink_gui.files.values.missing import is_missing
from asyshrink_gui.files.values.numbers import marks_that_fit

NUMBER = "n"
DATE = "d"
CLOCK = "c"
MISSING = "m"
EMPTY = "e"
TEXT = "t"

VALUES = NUMBER + DATE + CLOCK
ABSENT = MISSING + EMPTY

# These hold the place of a number too, though they are reported as unreadable.
_FAULT = re.compile(r"#[A-Z/9]+[!?]|[+-]?(?i:inf|infinity|∞)|OVER|OVRFLW|(?i:overflow|#sat)")
# Letters and digits that alternate, as in a serial number. These have too many shapes to study each.
_IDENTIFIER = re.compile(r"9[A-Za-z]++9++[A-Ya-y]++9|9[a-f]{2}9|^[a-f]++9++[a-f]")
_LONGEST_VALUE = 400  # 1e308 written out in full


@lru_cache(maxsize=1 << 14)
def kind_of(shape: str) -> str:
    cell = bare(shape)
    if not cell:
        return EMPTY
    if len(cell) > _LONGEST_VALUE:
        return TEXT
    if is_missing(cell) or _FAULT.fullmatch(cell):
        return MISSING
    if "9" not in cell or _IDENTIFIER.search(cell):
        return TEXT
    if marks_that_fit(cell):
        return NUMBER
    layout = layout_of(cell)
    if layout is None:
        return TEXT
    return DATE if layout.date else CLOCK
