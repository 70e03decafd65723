"""Tables in JSON, however deep they lie: records, rows, columns, and values keyed by date."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from asyshrink_gui.files.formats.parts import read_parts
from asyshrink_gui.files.intake import limits
from asyshrink_gui.files.intake.encoding import head_text, legacy_encoding, unicode_encoding
from asyshrink_gui.files.intake.findings import Findings
from asyshrink_gui.files.intake.frames import Frame
from asyshrink_gui.files.intake.source import Format, Source, parsing
from asyshrink_gui.files.intake.words import unique_names
from asyshrink_gui.files.tables.extract import extract_frames
from asyshrink_gui.files.tables.lines import lines_from_rows
from asyshrink_gui.files.values.cells import shape_of
from asyshrink_gui.files.values.kinds import DATE, VALUES, kind_of
from asyshrink_gui.progress import Progress, portion
from asyshrink_gui.text import tr

_START = re.compile(r'\s*(?:\[\s*)*\{\s*"|\s*\[\s*(?:\[|(?:-?[\d.eE+-]+|null|NaN|"[^"\n]*")\s*,)')
_NAME_KEYS = ("name", "title", "label", "symbol", "id")
_HEADER_KEYS = ("columns", "column_names", "fields", "headers")
_ROWS_OF_A_REAL_TABLE = 16
_MOST_SEARCHED = 2000  # records, for tables inside them


@dataclass(frozen=True)
class _Table:
    title: str
    names: list[str]  # none where the first row may hold them
    rows: list[list[Any]]


def _read(source: Source, findings: Findings) -> list[Frame]:
    limits.check_markup(source.size)
    data = source.contents()
    encoding = findings.options.encoding or unicode_encoding(source.head)
    if not findings.options.encoding and encoding == "utf-8" and not data.isascii():
        encoding = legacy_encoding(data)
    columns: list[_Table] = []
    with parsing("JSON"):
        tables = list(_tables(_parsed(data.decode(encoding, "replace").strip("\ufeff\0\x1a")), "", columns))
    tables = _worth_reading(tables + _side_by_side(columns))
    limits.check_points(max((len(table.rows) for table in tables), default=0), series=len(tables))
    titles = unique_names([table.title or tr("Table {number}", number=n) for n, table in enumerate(tables, 1)])
    by_title = dict(zip(titles, tables, strict=True))
    source = replace(source, progress=portion(source.progress, 0.3, 1))
    frames = read_parts(source, titles, lambda title, *rest: _frames(by_title[title], *rest), findings)
    # Lists of codes and settings are tables too, but they are short and have no x.
    has_x = [frame for frame in frames if frame.series[0].x_name != tr("Row")]
    return [f for f in frames if f in has_x or not has_x or len(f.series[0].y) >= _ROWS_OF_A_REAL_TABLE]


def _parsed(text: str) -> Any:
    """Read one value, or one on each line."""
    decoder, values, end = json.JSONDecoder(strict=False), [], 0
    while found := re.compile(r"\S").search(text, end):
        value, end = decoder.raw_decode(text, found.start())
        values.append(value)
    return values[0] if len(values) == 1 else values


def _tables(node: Any, title: str, columns: list[_Table], names: Sequence[str] = ()) -> Iterator[_Table]:
    """Yield the tables in a value. Lists of plain values go to `columns`, since they may belong together."""
    if isinstance(node, dict) and len(node) > 1 and all(kind_of(shape_of(_text(key))) in VALUES for key in node):
        if all(isinstance(value, dict) for value in node.values()):
            yield _records(title, [{"": key, **value} for key, value in node.items()])
        else:
            rows = [[key, *(value if isinstance(value, list) else [value])] for key, value in node.items()]
            yield _Table(title, ["", title] if max(map(len, rows)) == 2 else [], rows)
    elif isinstance(node, dict):
        own = next((node[key] for key in _NAME_KEYS if isinstance(node.get(key), str)), "")
        header: list[Any] = next((node[key] for key in _HEADER_KEYS if isinstance(node.get(key), list)), [])
        names = [_text(name.get("name", "") if isinstance(name, dict) else name) for name in header]
        for key, value in node.items():
            if isinstance(value, list) and value and not isinstance(value[0], dict | list):
                columns.append(_Table(own or title, [key], [[cell] for cell in value]))
            else:
                yield from _tables(
                    value, own or (title if key in ("value", "values", "data") and title else key), columns, names
                )
    elif isinstance(node, list) and node:
        if all(isinstance(value, dict) for value in node):
            yield _records(title, node)
        elif all(isinstance(value, list) for value in node) and not any(
            isinstance(cell, dict | list) for cell in node[0]
        ):
            yield _Table(title, list(names) if len(names) == len(node[0]) else [], node)
            return
        elif not any(isinstance(value, dict | list) for value in node):
            columns.append(_Table(title, [title], [[cell] for cell in node]))
        for value in node if len(node) <= _MOST_SEARCHED else ():
            yield from _tables(value, title, columns)


def _records(title: str, records: list[dict[str, Any]]) -> _Table:
    flat = [dict(_flattened(record, "")) for record in records]
    names = list(dict.fromkeys(name for record in flat for name in record))
    limits.check_points(len(flat), len(flat) * len(names), len(names))
    return _Table(title, names, [[record.get(name) for name in names] for record in flat])


def _flattened(record: dict[str, Any], prefix: str) -> Iterator[tuple[str, Any]]:
    for key, value in record.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{key}.")
        elif not isinstance(value, list):
            yield prefix + key, value


def _side_by_side(columns: list[_Table]) -> list[_Table]:
    """Join lists of one length. A name that comes again starts the next table."""
    groups: dict[int, list[list[_Table]]] = {}
    for column in columns:
        same_length = groups.setdefault(len(column.rows), [[]])
        if any(other.names == column.names for other in same_length[-1]):
            same_length.append([])
        same_length[-1].append(column)
    return [
        _Table(
            group[0].title,
            [one.names[0] for one in group],
            [[row[0] for row in rows] for rows in zip(*(one.rows for one in group), strict=True)],
        )
        for same_length in groups.values()
        for group in same_length
    ]


def _worth_reading(tables: list[_Table]) -> list[_Table]:
    tables = [table for table in tables if len(table.rows) > 1 and any(table.rows[:2])]
    enough = min(_ROWS_OF_A_REAL_TABLE, max((len(table.rows) for table in tables), default=0) / 4)
    return [t for t in tables if len(t.rows) >= enough or any(kind_of(shape_of(_text(c))) == DATE for c in t.rows[0])]


def _frames(table: _Table, findings: Findings, progress: Progress) -> list[Frame] | None:
    lines = lines_from_rows(map(_text, row) for row in ([table.names] if table.names else []) + table.rows)
    findings.top_lines = lines.top()
    options = findings.options
    if table.names and not options.across and options.header_line is None and (options.first_data_line or 2) > 1:
        first, last = options.first_data_line or 2, options.last_data_line or len(lines)
        findings.options = replace(options, header_line=1, first_data_line=first, last_data_line=last)
    # Only numbers that are written as text can have a decimal comma.
    has_commas = any(
        isinstance(cell, str) and re.fullmatch(r"-?[\d.]+,\d+", cell) for row in table.rows[:200] for cell in row
    )
    frames = extract_frames(lines, "\t", findings, progress, "" if has_commas else ".")
    return [frame for frame in frames if frame.series] or None


def _text(cell: Any) -> str:
    if cell is None or isinstance(cell, dict | list):
        return ""
    return cell.encode(errors="replace").decode() if isinstance(cell, str) else str(cell).lower()


FORMAT = Format((".json", ".jsonl", ".ndjson"), lambda source: _START.match(head_text(source.head)) is not None, _read)
