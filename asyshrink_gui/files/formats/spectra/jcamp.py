"""JCAMP-DX spectra: single, compound and NTUPLES."""

import math
import re
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.encoding import head_text
from asyshrink_gui.files.common.findings import Note, Step
from asyshrink_gui.files.common.frames import Frame, signal_frame
from asyshrink_gui.files.common.source import Format, Source, damaged
from asyshrink_gui.files.formats.binary import as_floats
from asyshrink_gui.files.formats.delimited import frames_in_text
from asyshrink_gui.files.formats.spectra.jcamp_ordinates import NumberedLines, bad_line, decode_ordinates
from asyshrink_gui.files.model import Series
from asyshrink_gui.files.tables.text.lines import Lines, read_lines
from asyshrink_gui.files.values.numbers import parse_lone_number
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.text import tr

_TABLE_LABELS = ("XYDATA", "XYPOINTS", "PEAKTABLE", "DATATABLE")
_SIGNATURE = re.compile(r"^\s*##\s*(JCAMP|XY ?DATA|XY ?POINTS|PEAK ?TABLE)", re.IGNORECASE | re.MULTILINE)
# What NTUPLES lists for each variable, and the label that a simple block has for it.
_TUPLE_LABELS = {"FIRST": "FIRST{}", "LAST": "LAST{}", "FACTOR": "{}FACTOR", "UNITS": "{}UNITS", "VARNAME": "{}NAME"}


@dataclass(frozen=True)
class _Table:
    form: str  # such as (X++(Y..Y))
    labels: dict[str, str]
    lines: NumberedLines

    def number(self, label: str, default: float = math.nan) -> float:
        value = parse_lone_number(self.labels.get(label, ""))
        return value if math.isfinite(value) else default


def _recognises(source: Source) -> bool:
    text = head_text(source.head).replace("\r", "\n")
    return text.lstrip().startswith(("##", "$$")) and _SIGNATURE.search(text) is not None


def _read(source: Source) -> Step[list[Frame]]:
    # A spectrum can only be checked whole, so a preview reads it all.
    lines = yield from read_lines(replace(source, preview=False), sub_progress(source.progress, 0, 0.1))
    tables = [table for table in _tables(lines) if table.lines]
    if not tables:
        return (yield from frames_in_text(lines, source.options, sub_progress(source.progress, 0.1, 1)))
    frames = []
    for done, table in enumerate(tables):
        progress = sub_progress(sub_progress(source.progress, 0.1, 1), done / len(tables), (done + 1) / len(tables))
        x, y = (yield from _even_points(table, progress)) if "++" in table.form else (yield from _listed_points(table))
        labels = table.labels
        name = labels.get("YNAME") or labels.get("YUNITS") or "y"
        unit = labels.get("YUNITS", "") if labels.get("YNAME") else ""
        series = Series(name, x, as_floats(y * table.number("YFACTOR", 1)), labels.get("XUNITS") or "x", unit)
        title = " ".join(filter(None, [labels.get("TITLE"), labels.get("PAGE")]))
        if not np.isfinite(x).all():
            raise bad_line(table.lines[0][0])
        if len(x) > 1:
            frames.append(signal_frame(title, [series]))
    return frames


def _tables(lines: Lines) -> list[_Table]:
    labels: dict[str, str] = {}
    found: list[_Table] = []
    rows: NumberedLines | None = None
    label = ""
    for number, line in enumerate((line for chunk in lines.chunks for line in chunk.split("\n")), 1):
        text = line.partition("$$")[0].strip()
        if text.startswith("##"):
            written, _, value = text[2:].partition("=")
            label, rows = re.sub(r"[\s/_-]", "", written).upper(), None
            if label == "TITLE":
                labels = {}
            labels[label] = value.strip()
            if label in _TABLE_LABELS:
                form = value.replace(" ", "").upper()
                rows = []
                found.append(_Table(form, _page_labels(labels, form) if label == "DATATABLE" else dict(labels), rows))
        elif text and rows is not None:
            rows.append((number, text))
        elif text and label in (*_TUPLE_LABELS, "SYMBOL", "VARDIM"):
            labels[label] += text
    return found


def _page_labels(labels: dict[str, str], form: str) -> dict[str, str]:
    """Give a page of NTUPLES the labels of a simple block."""
    symbols = [symbol.strip().upper() for symbol in labels.get("SYMBOL", "").split(",")]
    named = re.match(r"\((\w+)\+\+\((\w+)\.\.|\((\w),?(\w)", form)
    page = dict(labels)
    for axis, symbol in zip("XY", filter(None, named.groups() if named else ()), strict=False):
        for label, simple in (_TUPLE_LABELS | {"VARDIM": "{}POINTS"}).items():
            entries = dict(zip(symbols, labels.get(label, "").split(","), strict=False))
            if entry := entries.get(symbol, "").strip():
                page[simple.format(axis)] = entry
    page.setdefault("NPOINTS", page.get("XPOINTS", ""))
    return page


def _with_decimal_points(table: _Table) -> NumberedLines:
    """Undo the decimal commas that some programs write against the standard."""
    if not any("," in table.labels.get(label, "") for label in ("FIRSTX", "LASTX", "FIRSTY")):
        return table.lines
    return [(number, re.sub(r"(?<=\d),(?=\d)", ".", text)) for number, text in table.lines]


def _even_points(table: _Table, progress: Progress) -> Step[tuple[Floats, Floats]]:
    expected = int(table.number("NPOINTS", 0))
    ordinates = decode_ordinates(_with_decimal_points(table), expected, progress)
    count, factor = len(ordinates.values), table.number("XFACTOR", 1)
    first = table.number("FIRSTX", ordinates.anchors[0][0] * factor)
    anchor, place = ordinates.anchors[-1]
    step = (anchor * factor - first) / place if place > 0 else table.number("DELTAX", 1)
    last = table.number("LASTX", first + step * (count - 1))
    if expected and count != expected:
        # A wrong count is harmless if the lines themselves lead to the last x.
        if not abs(first + step * (count - 1) - last) < abs(step) / 2:
            raise FileError(f"{_miscount(count, expected)} {damaged('JCAMP-DX')}")
        yield Note(_miscount(count, expected))
    return np.linspace(first, last, count), np.array(ordinates.values)


def _listed_points(table: _Table) -> Step[tuple[Floats, Floats]]:
    size = max(2, len(re.findall("[A-Z]", table.form.partition("..")[0].partition(")")[0])))
    limits.check_points(len(table.lines))
    points = []
    for number, text in _with_decimal_points(table):
        cells = re.findall(r"[^\s,;()]+", re.sub("<[^>]*>", "?", text))
        try:
            pairs = zip(cells[::size], cells[1::size], strict=True)
            points += [(float(x), math.nan if y == "?" else float(y)) for x, y in pairs]
        except ValueError as error:
            raise bad_line(number) from error
    expected = int(table.number("NPOINTS", 0))
    if expected and len(points) != expected:
        yield Note(_miscount(len(points), expected))
    x, y = np.array(points).reshape(-1, 2).T
    return x * table.number("XFACTOR", 1), y


def _miscount(count: int, expected: int) -> str:
    return tr("The spectrum has {count} points, but its header says {expected}.", count=count, expected=expected)


FORMAT = Format((".jdx", ".dx", ".jcm", ".jcamp"), _recognises, _read)
