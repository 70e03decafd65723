"""Finding the tables in a JSON value, however deep: records, rows, columns, and values keyed by date."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from asyshrink_gui.files.common import limits
from asyshrink_gui.files.tables.layout.blocks import ROWS_OF_A_REAL_TABLE
from asyshrink_gui.files.values.cells import shape_of
from asyshrink_gui.files.values.kinds import DATE, VALUES, kind_of

_NAME_KEYS = ("name", "title", "label", "symbol", "id")
_HEADER_KEYS = ("columns", "column_names", "fields", "headers")
_BARE_KEYS = ("value", "values", "data")  # these take the name of what they lie in
_MAX_SEARCHED = 2000  # records, for tables inside them


@dataclass(frozen=True)
class JsonTable:
    title: str
    names: list[str]  # none where the first row may hold them
    rows: list[list[Any]]


def tables_in(value: Any) -> list[JsonTable]:
    columns: list[JsonTable] = []
    return _worth_reading([*_tables(value, "", columns), *_side_by_side(columns)])


def _tables(node: Any, title: str, columns: list[JsonTable], names: Sequence[str] = ()) -> Iterator[JsonTable]:
    """Yield the tables in a value. Lists of plain values go to `columns`, since they may belong together."""
    if isinstance(node, dict) and len(node) > 1 and all(kind_of(shape_of(cell_text(key))) in VALUES for key in node):
        yield _keyed_by_x(title, node)
    elif isinstance(node, dict):
        yield from _in_object(node, title, columns)
    elif isinstance(node, list) and node:
        yield from _in_list(node, title, columns, names)


def _keyed_by_x(title: str, node: dict[str, Any]) -> JsonTable:
    if all(isinstance(value, dict) for value in node.values()):
        return _records(title, [{"": key, **value} for key, value in node.items()])
    rows = [[key, *(value if isinstance(value, list) else [value])] for key, value in node.items()]
    return JsonTable(title, ["", title] if max(map(len, rows)) == 2 else [], rows)


def _in_object(node: dict[str, Any], title: str, columns: list[JsonTable]) -> Iterator[JsonTable]:
    own = next((node[key] for key in _NAME_KEYS if isinstance(node.get(key), str)), "")
    header: list[Any] = next((node[key] for key in _HEADER_KEYS if isinstance(node.get(key), list)), [])
    names = [cell_text(name.get("name", "") if isinstance(name, dict) else name) for name in header]
    for key, value in node.items():
        if isinstance(value, list) and value and _are_plain(value[:1]):
            columns.append(JsonTable(own or title, [key], [[cell] for cell in value]))
        else:
            yield from _tables(value, own or (title if key in _BARE_KEYS and title else key), columns, names)


def _in_list(node: list[Any], title: str, columns: list[JsonTable], names: Sequence[str]) -> Iterator[JsonTable]:
    if all(isinstance(value, list) for value in node) and _are_plain(node[0]):
        yield JsonTable(title, list(names) if len(names) == len(node[0]) else [], node)
    elif _are_plain(node):
        columns.append(JsonTable(title, [title], [[cell] for cell in node]))
    else:
        if all(isinstance(value, dict) for value in node):
            yield _records(title, node)
        for value in node if len(node) <= _MAX_SEARCHED else ():
            yield from _tables(value, title, columns)


def _are_plain(cells: list[Any]) -> bool:
    return not any(isinstance(cell, dict | list) for cell in cells)


def _records(title: str, records: list[dict[str, Any]]) -> JsonTable:
    flat = [dict(_flattened(record, "")) for record in records]
    names = list(dict.fromkeys(name for record in flat for name in record))
    limits.check_points(len(flat), len(flat) * len(names), len(names))
    return JsonTable(title, names, [[record.get(name) for name in names] for record in flat])


def _flattened(record: dict[str, Any], prefix: str) -> Iterator[tuple[str, Any]]:
    for key, value in record.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{key}.")
        elif not isinstance(value, list):
            yield prefix + key, value


def _side_by_side(columns: list[JsonTable]) -> list[JsonTable]:
    """Join lists of one length. A name that comes again starts the next table."""
    groups: dict[int, list[list[JsonTable]]] = {}
    for column in columns:
        same_length = groups.setdefault(len(column.rows), [[]])
        if any(other.names == column.names for other in same_length[-1]):
            same_length.append([])
        same_length[-1].append(column)
    return [
        JsonTable(
            group[0].title,
            [one.names[0] for one in group],
            [[row[0] for row in rows] for rows in zip(*(one.rows for one in group), strict=True)],
        )
        for same_length in groups.values()
        for group in same_length
    ]


def _worth_reading(tables: list[JsonTable]) -> list[JsonTable]:
    tables = [table for table in tables if len(table.rows) > 1 and any(table.rows[:2])]
    enough = min(ROWS_OF_A_REAL_TABLE, max((len(table.rows) for table in tables), default=0) / 4)
    return [
        t for t in tables if len(t.rows) >= enough or any(kind_of(shape_of(cell_text(c))) == DATE for c in t.rows[0])
    ]


def cell_text(cell: Any) -> str:
    if cell is None or isinstance(cell, dict | list):
        return ""
    return cell.encode(errors="replace").decode() if isinstance(cell, str) else str(cell).lower()
