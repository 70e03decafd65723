"""Replacing codes such as -99.99 by gaps, and saying so."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.files.common.findings import Step, doubt, each, guess, note_lines
from asyshrink_gui.files.common.frames import FrameColumn
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.values.missing import find_sentinels, sentinel_text
from asyshrink_gui.files.values.numbers import parse_lone_number
from asyshrink_gui.text import mark, tr


def without_sentinels(fields: Sequence[FrameColumn], lines: Indices, options: ImportOptions) -> Step[list[FrameColumn]]:
    """A code that one column shows to be a gap is a gap in all, since a well that saturates comes close to it."""
    numbers = [field for field in fields if field.is_number]
    if options.missing_values is not None:
        codes = {field: [*map(parse_lone_number, options.missing_values)] for field in numbers}
    else:
        found = {field: find_sentinels(field.values) for field in numbers}
        shared = sorted({code for own in found.values() for code in own})
        codes = {field: own or [code for code in shared if _is_an_end(code, field)] for field, own in found.items()}
    return (yield from each(_without(field, codes.get(field, []), lines, options) for field in fields))


def _is_an_end(code: float, field: FrameColumn) -> bool:
    """A column that passes through the number holds it as a value."""
    return bool(code == (np.fmax if code > 0 else np.fmin).reduce(field.values))


def _without(field: FrameColumn, codes: Sequence[float], lines: Indices, options: ImportOptions) -> Step[FrameColumn]:
    for code in codes:
        if not (hits := field.values == code).any():
            continue
        field, written = replace(field, values=np.where(hits, np.nan, field.values)), sentinel_text(code)
        text = mark("Cells of “{name}” where {code} was read as missing ({count} in all), by line: {lines}.")
        yield from note_lines(text, lines[hits], name=field.label, code=written)
        if options.missing_values is None:
            yield guess(missing_values=(written,))
            if 0 < code < 1e30:  # 999 can be a true peak, or the top of an instrument's range
                text = tr(
                    "{code} in “{name}” was read as missing, but it could be a value.", code=written, name=field.label
                )
                yield doubt(text, tr("Keep {code} as a value", code=written), missing_values=())
    return field
