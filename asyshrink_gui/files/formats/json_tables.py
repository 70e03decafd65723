"""JSON and JSON Lines. Each table in them goes the same way as a sheet."""

import json
import re
from dataclasses import replace
from typing import Any

import numpy as np

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.axis.stated_sampling import RATE_LABELS
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.encoding import head_text, legacy_encoding, unicode_encoding
from asyshrink_gui.files.common.findings import Step, TopLines
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.common.words import as_one_word, unique_names
from asyshrink_gui.files.formats.arrays.columns import Named
from asyshrink_gui.files.formats.arrays.grouping import grouped_frames
from asyshrink_gui.files.formats.json_search import JsonTable, cell_text, tables_in
from asyshrink_gui.files.formats.parts import read_parts
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.tables.extract import extract_frames
from asyshrink_gui.files.tables.layout.blocks import ROWS_OF_A_REAL_TABLE
from asyshrink_gui.files.tables.text.lines import lines_from_rows
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.text import tr

_SUFFIXES = (".json", ".jsonl", ".ndjson")
_START = re.compile(r'\s*(?:\[\s*)*\{\s*"|\s*\[\s*(?:\[|(?:-?[\d.eE+-]+|null|NaN|"[^"\n]*")\s*,)')


def _read(source: Source) -> Step[list[Frame]]:
    limits.check_markup(source.size)
    data = source.contents()
    encoding = source.options.encoding or unicode_encoding(source.head)
    if not source.options.encoding and encoding == "utf-8" and not data.isascii():
        encoding = legacy_encoding(data)
    with parsing("JSON"):
        value = _parsed(data.decode(encoding, "replace").strip("\ufeff\0\x1a"))
        arrays = _as_arrays(value)
        tables = [] if arrays else tables_in(value)
    if arrays:
        return (yield from grouped_frames(arrays, [], ".", source))
    limits.check_points(max((len(table.rows) for table in tables), default=0), series=len(tables))
    titles = unique_names([table.title or tr("Table {number}", number=n) for n, table in enumerate(tables, 1)])
    by_title = dict(zip(titles, tables, strict=True))
    source = replace(source, progress=sub_progress(source.progress, 0.3, 1))
    frames = yield from read_parts(source, titles, lambda title, *rest: _frames(by_title[title], *rest))
    # Lists of codes and settings are tables too, but they are short and have no x.
    has_x = [frame for frame in frames if frame.series[0].x_name != tr("Row")]
    return [f for f in frames if f in has_x or not has_x or len(f.series[0].y) >= ROWS_OF_A_REAL_TABLE]


def _as_arrays(value: Any) -> list[Named]:
    """Return the members of an object that holds what no table does: a matrix beside a vector, or a sampling rate."""
    if not isinstance(value, dict):
        return []
    arrays = []
    for key, member in value.items():
        if isinstance(member, list | int | float):
            try:
                arrays.append(Named(cell_text(key), np.array(member, dtype=float)))
            except (ValueError, TypeError, OverflowError):
                return []
    lengths = {len(one.values) for one in arrays if one.values.ndim == 1}
    has_rate = any(one.values.ndim == 0 and as_one_word(one.name) in RATE_LABELS for one in arrays)
    has_matrix = any(one.values.ndim == 2 and lengths & set(one.values.shape) for one in arrays)
    return arrays if lengths and (has_rate or has_matrix) else []


def _parsed(text: str) -> Any:
    """Read one value, or one on each line."""
    decoder, values, end = json.JSONDecoder(strict=False), [], 0
    while found := re.compile(r"\S").search(text, end):
        try:
            value, end = decoder.raw_decode(text, found.start())
        except json.JSONDecodeError as error:
            problem = tr("This JSON file is damaged or incomplete at line {line}. Export it again.", line=error.lineno)
            raise FileError(problem) from error
        values.append(value)
    return values[0] if len(values) == 1 else values


def _frames(table: JsonTable, options: ImportOptions, progress: Progress) -> Step[list[Frame] | None]:
    lines = lines_from_rows(map(cell_text, row) for row in ([table.names] if table.names else []) + table.rows)
    yield TopLines(lines.top())
    known = ImportOptions()
    if table.names and not options.across and options.header_line is None and (options.first_data_line or 2) > 1:
        first, last = options.first_data_line or 2, options.last_data_line or len(lines)
        known = ImportOptions(header_line=1, first_data_line=first, last_data_line=last)
    # Only numbers that are written as text can have a decimal comma.
    has_commas = any(
        isinstance(cell, str) and re.fullmatch(r"-?[\d.]+,\d+", cell) for row in table.rows[:200] for cell in row
    )
    frames = yield from extract_frames(lines, "\t", options, progress, "" if has_commas else ".", known)
    return [frame for frame in frames if frame.series] or None


def _recognises(source: Source) -> bool:
    """A table may have one line of JSON for its header."""
    text = head_text(source.head)
    first, second, *_ = [line.strip() for line in text.splitlines() if line.strip()] + ["", ""]
    is_header = first.endswith(("}", "]")) and second[:1].isalnum() and source.suffix not in _SUFFIXES
    is_faulty = source.suffix in _SUFFIXES and '":' in text
    return is_faulty or (_START.match(text) is not None and not is_header)


FORMAT = Format(_SUFFIXES, _recognises, _read)
