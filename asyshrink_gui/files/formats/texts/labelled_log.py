"""Logs in which each value follows its label, as a microcontroller prints them: "Temperature: 23.1 C, Light=40"."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from asyshrink_gui.files.axis.monotonicity import step_pattern
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.encoding import head_text, is_text
from asyshrink_gui.files.common.findings import Step, note_skipped
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.tables.extract import extract_frames
from asyshrink_gui.files.tables.text.lines import lines_from_rows, read_lines
from asyshrink_gui.files.values.numbers import parse_lone_number
from asyshrink_gui.files.values.units import UNIT
from asyshrink_gui.progress import sub_progress
from asyshrink_gui.text import tr

_STAMP = re.compile(r"[\[(]? *(\d(?:[\d/:.+TZ-]|[, ](?=\d))*(?: [AP]M\b)?)?[\])]?[\s,;|:>-]*")
_NUMBER = r"[+-]?\d+(?:[.,]\d+)?(?:[eE][+-]?\d+)?(?![\d:/]|[.-]\d)|(?i:nan|inf|ovf)\b"
# A value after its label, or a second one in another unit, as in "23.1°C 73.6°F".
_VALUE = re.compile(rf"""(?:(?<=[^\d\s]|\d)['"]? *(?P<sign>[:=])\s*|\s(?=[\d.+-]+ ?[°*]))(?P<value>{_NUMBER})""")
_BREAK = re.compile(r"[,;|\t]+\s*|\s\s+| [-/] ")
_UNIT = re.compile(rf"{UNIT}|%(?: ?RH)?|\*?[CFK]|lux|deg\w*|\w+/[\w^²³]+", re.IGNORECASE)
_LABEL = re.compile(r"[^\W\d][^:=]{0,40}$")
_MIN_REPEATS, _MAX_LABELS, _MIN_SHARE, _ROWS_COMPARED = 4, 200, 0.6, 200

_Key = tuple[str, str]  # a label and a unit


def _pairs(line: str) -> tuple[str, list[tuple[_Key, str]]]:
    """Return a line's time, and its values."""
    stamp = _STAMP.match(line := line.replace('"', ""))
    assert stamp is not None
    text = line[stamp.end() : 5000]
    values = list(_VALUE.finditer(text))
    if not values or not values[0]["sign"]:
        return "", []
    pairs, before, label = [], text[: values[0].start()], ""
    for found, following in zip(values, [*values[1:], None], strict=True):
        if found["sign"]:
            if not (named := _LABEL.search(_BREAK.split(before.strip(" ,;|\t"))[-1])):
                return "", []
            label = named[0].strip()
        after = text[found.end() : following.start() if following else None]
        unit, before = _unit_and_rest(after, has_label=bool(following and following["sign"]))
        pairs.append(((label, unit), found["value"]))
    return stamp[1] or "", pairs


def _unit_and_rest(text: str, has_label: bool) -> tuple[str, str]:
    first, *rest = _BREAK.split(text.rstrip(), maxsplit=1)
    word, _, others = first.strip().partition(" ")
    if has_label and not rest:  # a single blank parts the unit, if any, from the next label
        is_unit = bool(others) and (not text.startswith(" ") or _UNIT.fullmatch(word))
        return (word, others) if is_unit else ("", text)
    return first.strip(" .})]") if len(first) <= 12 else "", "".join(rest)


def _recognises(source: Source) -> bool:
    if not is_text(source.head):
        return False
    lines = [line for line in head_text(source.head).splitlines() if line.strip(" \t-=*_")]
    sample = lines[len(lines) // 2 :][:200]  # settings at the top have labels too
    found = [pairs for line in sample if (pairs := _pairs(line)[1])]
    labels = Counter(label for pairs in found for label in {label for (label, _), _ in pairs})
    # A table with one remark on each row has more numbers beside its labelled ones.
    labelled, numbers = (
        sum(map(len, found)),
        sum(len(re.findall(r"(?<![\w:./-])\d[\d.]*(?![\d:/-])", line)) for line in sample),
    )
    is_log = len(found) >= _MIN_SHARE * len(sample) and 2 * labelled >= numbers
    return is_log and 0 < len(labels) <= min(_MAX_LABELS, labels.total() / _MIN_REPEATS)


def _rows(lines: Iterator[str], skipped: list[int], spelled: dict[str, str]) -> Iterator[tuple[str, dict[_Key, str]]]:
    """A row ends where a label comes again, and takes the time of its first line. `spelled` gathers the labels."""
    time, row = "", dict[_Key, str]()
    for number, line in enumerate(lines):
        stamp, written = _pairs(line)
        # Letter case tells T from t, but not "Temp" from "TEMP".
        pairs = [((label.casefold() if len(label) > 1 else label, unit), value) for (label, unit), value in written]
        spelled.update((folded[0], key[0]) for (folded, _), (key, _) in zip(pairs, written, strict=True))
        if not pairs and line.strip(" \t-=*_"):
            skipped.append(number)
        if any(key in row for key, _ in pairs):
            yield time, row
            row = {}
        time = time if row else stamp
        for (label, unit), value in pairs:
            while (label, unit) in row:  # as X, Y and Z of two sensors
                label += "′"
            row[label, unit] = value
    yield time, row


def _read(source: Source) -> Step[list[Frame]]:
    lines, skipped = (yield from read_lines(source, sub_progress(source.progress, 0, 0.1))), list[int]()

    def texts() -> Iterator[str]:
        for done, chunk in enumerate(lines.chunks):
            source.progress(0.1 + 0.6 * done / len(lines.chunks))
            yield from chunk.split("\n")

    spelled: dict[str, str] = {}
    rows = list(_rows(texts(), skipped, spelled))
    yield from note_skipped(np.array(skipped, np.intp))
    keys = [key for key, count in Counter(key for _, row in rows for key in row).items() if count > 1]
    limits.check_points(len(rows), len(rows) * len(keys), len(keys))
    is_timed, labels = any(time for time, _ in rows), Counter(label for label, _ in keys)
    names = [
        label.replace(plain := label.rstrip("′"), spelled[plain]) + (f" ({unit})" if labels[label] > 1 and unit else "")
        for label, unit in keys
    ]
    body = [
        [time] * is_timed + [row.get(key, "") for key in keys] for time, row in rows if not row.keys().isdisjoint(keys)
    ]
    table = lines_from_rows([[tr("Time")] * is_timed + names, *body], lines.whole)
    options = _laid_out(source.options, body, is_timed)
    frames = yield from extract_frames(table, "\t", options, sub_progress(source.progress, 0.7, 1))
    units = {name: unit for name, (_, unit) in zip(names, keys, strict=True)}
    return [replace(f, series=[replace(one, unit=units.get(one.name, "")) for one in f.series]) for f in frames]


def _laid_out(options: ImportOptions, body: list[list[str]], is_timed: bool) -> ImportOptions:
    """A log is in the order of time, so a value that does not rise is no x, even if it is called T or X."""
    if options.header_line is None and options.first_data_line is None and not options.across:
        options = replace(options, header_line=1, first_data_line=2, across=False)
    columns = np.array([[parse_lone_number(cell) for cell in row] for row in body[:_ROWS_COMPARED]]).T
    has_x = is_timed or options.x_column or options.x_step or any(step_pattern(each).ordered for each in columns)
    return options if has_x else replace(options, x_column=0)


FORMAT = Format((".log",), _recognises, _read)
