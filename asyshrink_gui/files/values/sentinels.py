"""Replacing codes such as -99.99 by gaps, and saying so."""

from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.files.common.findings import Findings, line_list
from asyshrink_gui.files.common.frames import FrameColumn
from asyshrink_gui.files.values.missing import find_sentinels, sentinel_text
from asyshrink_gui.files.values.numbers import parse_lone_number
from asyshrink_gui.text import tr


def without_sentinels(field: FrameColumn, lines: Indices, findings: Findings) -> FrameColumn:
    chosen = findings.options.missing_values
    codes = find_sentinels(field.values) if chosen is None else [parse_lone_number(code) for code in chosen]
    for code in codes:
        hits = field.values == code
        if not hits.any():
            continue
        field = replace(field, values=np.where(hits, np.nan, field.values))
        text = sentinel_text(code)
        findings.note(
            tr(
                "Cells of “{name}” where {code} was read as missing ({count} in all), by line: {lines}.",
                name=field.label,
                code=text,
                count=np.count_nonzero(hits),
                lines=line_list(lines[hits]),
            )
        )
        if chosen is None:
            known = findings.guessed.missing_values or ()
            findings.guessed = replace(findings.guessed, missing_values=tuple(dict.fromkeys((*known, text))))
        # 999 can be a true peak, or the top of an instrument's range.
        if chosen is None and 0 < code < 1e30:
            findings.ask(
                tr("{code} in “{name}” was read as missing, but it could be a value.", code=text, name=field.label),
                tr("Keep {code} as a value", code=text),
                missing_values=(),
            )
    return field
