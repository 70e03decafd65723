"""What an instrument states above or beside its data."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

from asyshrink_gui.files.axis.stated_sampling import COUNT_LABELS, RATE_LABELS, START_LABELS, STEP_LABELS, EvenAxis
from asyshrink_gui.files.common.words import as_one_word, vocabulary
from asyshrink_gui.files.values.cells import bare
from asyshrink_gui.files.values.numbers import parse_lone_number

_UNIT_LABELS = vocabulary(
    "yunitlabel verticalunits verticalunit yunits yunit signalunit yaxistitle unit units intensityunits intensityunit"
)
_NAME_LABELS = vocabulary("title lead")
_MARK_LABELS = vocabulary("decimalseparator decimalsymbol decimalmark")
_SECONDS = {"s": 1, "sec": 1, "second": 1, "seconds": 1, "ms": 1e-3, "msec": 1e-3, "us": 1e-6, "μs": 1e-6}
_SECONDS |= {"usec": 1e-6, "ns": 1e-9, "min": 60, "minutes": 60, "h": 3600}
_HERTZ = {"": 1, "hz": 1, "khz": 1e3, "mhz": 1e6, "ghz": 1e9, "sps": 1, "sas": 1, "ksas": 1e3, "msas": 1e6}
_HERTZ |= {"gsas": 1e9, "ss": 1, "kss": 1e3, "mss": 1e6, "gss": 1e9, "sampless": 1, "hertz": 1}
_DURATION = re.compile(r"(\d+):(\d\d):(\d\d(?:\.\d+)?)")
# A value follows a colon or an equals sign, or else a unit in brackets, which may have colons of its own.
_BEFORE_VALUE = re.compile(r"\s*[:=]+\s*(?![^(]*\))|(?<=\))\s+(?=\d)")
_VALUE_FIRST = re.compile(r"([\d.]+) (samples|points|sps)")
_QUANTITY = re.compile(r"([+-]?[\d.,]*\d(?:[eE][+-]?\d+)?)\s*([^\d\s.,:][^\d]{0,12})?")


@dataclass(frozen=True)
class _Setting:
    label: str  # its words run together
    unit: str  # from the label's brackets
    values: dict[int, str]  # by column, since some files state one for each channel

    def value(self, place: int) -> str:
        return self.values.get(place) or next(iter(self.values.values()))

    def quantity(self, place: int) -> tuple[float, str]:
        if clock := _DURATION.fullmatch(self.value(place)):
            return 3600 * float(clock[1]) + 60 * float(clock[2]) + float(clock[3]), "s"
        found = _QUANTITY.fullmatch(self.value(place))
        if found is None:
            return math.nan, ""
        *_, last = self.values.values()  # a unit may have a cell of its own, after the values
        return parse_lone_number(found[1]), as_one_word(found[2] or self.unit or (last if last.isalpha() else ""))


class InstrumentSettings:
    def __init__(self, rows: list[list[str]], samples_left_out: int, count: int) -> None:
        """Take the cells of the lines around a table of `count` rows, from the top down."""
        self._samples_left_out = samples_left_out
        rows = [[bare(cell) for cell in row] for row in rows]
        self.range = _bare_range(rows, count)
        self._settings = [
            setting for row, below in zip(rows, [*rows[1:], []], strict=False) for setting in _pairs(row, below)
        ]

    def decimal_mark(self) -> str:
        return next((s.value(0) for s in self._named(_MARK_LABELS) if s.value(0) in (".", ",")), "")

    def unit(self, place: int) -> str:
        return next((setting.value(place) for setting in self._named(_UNIT_LABELS)), "")

    def names(self, width: int) -> list[str]:
        """Return the columns' names where settings such as Sig1 and Sig2 list them, or the name of a lone series."""
        lists: dict[str, dict[int, str]] = {}
        for setting in self._settings:
            if found := re.fullmatch(r"(\D+)(\d{1,3})", setting.label):
                lists.setdefault(found[1], {})[int(found[2])] = setting.value(0)
        for listed in lists.values():
            if width > 1 and sorted(listed) == list(range(1, width + 1)) and len(set(listed.values())) == width:
                return [listed[place + 1] for place in range(width)]
        titles = [setting.value(0) for setting in self._named(_NAME_LABELS)]
        return [""] * (width - 1) + titles[:1] if titles and width <= 2 else []

    def counts(self) -> dict[int, int]:
        """Return the stated number of points by column, since some files state one for each channel."""
        for setting in self._named(COUNT_LABELS):
            if counts := {p: int(v) for p, v in setting.values.items() if re.fullmatch("[1-9][0-9]{0,9}", v)}:
                return counts
        return {}

    def multiplier(self) -> str:
        stated = (s for s in reversed(self._settings) if s.label.endswith("multiplier"))
        return next((s.value(0) for s in stated if s.quantity(0)[0] > 0 and s.quantity(0)[0] != 1), "")

    def sampling(self, place: int) -> EvenAxis | None:
        """Return the start and step of a column, in seconds where the file gives a unit of time."""
        steps = [(v * _SECONDS.get(u, 1), "s" if u in _SECONDS else u) for v, u in self._values(STEP_LABELS, place)]
        steps += [(1 / (v * _HERTZ[u]), "s") for v, u in self._values(RATE_LABELS, place) if v and u in _HERTZ]
        if not steps and self.range:
            count, first, last = self.range
            return EvenAxis(first, (last - first) / (count - 1), "", self._samples_left_out)
        step, unit = next(((step, unit) for step, unit in steps if step and math.isfinite(step)), (0, ""))
        # A start such as 08:15:00 is a time of day, and x counts from it.
        stated = [one.quantity(place) for one in self._named(START_LABELS) if ":" not in one.value(place)]
        starts = [value * _SECONDS.get(unit, 1) for value, unit in stated if math.isfinite(value)]
        return EvenAxis(starts[0] if starts else 0.0, step, unit, self._samples_left_out) if step else None

    def _named(self, labels: frozenset[str]) -> list[_Setting]:
        return [setting for setting in reversed(self._settings) if setting.label in labels]

    def _values(self, labels: frozenset[str], place: int) -> list[tuple[float, str]]:
        quantities = (setting.quantity(place) for setting in self._named(labels))
        return [(value, unit) for value, unit in quantities if math.isfinite(value)]


def _bare_range(rows: list[list[str]], count: int) -> tuple[int, float, float] | None:
    """Find a header that opens with the count of points and the first and last x, or a line of start, step and end."""
    numbers = [parse_lone_number(" ".join(row)) for row in rows]
    if len(numbers) > 2 and all(map(math.isfinite, numbers)) and numbers[0] == count and numbers[1] != numbers[2]:
        return count, numbers[1], numbers[2]
    for row in rows[-3:]:
        start, *others = [*map(parse_lone_number, " ".join(row).split()[:3]), math.nan, math.nan, math.nan][:3]
        for step, end in (others, others[::-1]):
            if count > 2 and abs(start + step * (count - 1) - end) < abs(step) / 2:
                return count, start, end
    return None


def _pairs(row: list[str], below: list[str]) -> Iterator[_Setting]:
    """Find values after a label in its own cell, to its right, or under it."""
    for place, cell in enumerate(row[:50]):
        if found := _VALUE_FIRST.fullmatch(cell):
            yield _Setting("samplerate" if found[2] == "sps" else "points", "", {place: found[1]})
        if not cell or _QUANTITY.fullmatch(cell):
            continue
        label, *inline = _BEFORE_VALUE.split(cell[:500], maxsplit=1)
        right = {other: value for other, value in enumerate(row[:200]) if other > place and value}
        under = below[place] if place < len(below) else ""
        if inline and inline[0]:
            values = {place: inline[0]}
        elif _QUANTITY.fullmatch(under) and not _QUANTITY.fullmatch(right.get(place + 1, "")):
            values = {place: under}
        else:
            values = right if place + 1 in right else {}
        if values:
            name, _, unit = label.replace("[", "(").partition("(")
            yield _Setting(as_one_word(name), unit, values)
