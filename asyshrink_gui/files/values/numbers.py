"""Numbers as people write them, whatever the machine's locale."""

import math
import re
from collections import Counter, defaultdict
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.files.values.cells import Cells, bare, lines_at, shape_of
from asyshrink_gui.files.values.missing import is_missing
from asyshrink_gui.files.values.units import UNIT, power_between
from asyshrink_gui.progress import Progress

_PLAIN_FORMS = str.maketrans("−–‒‐－\u00a0\u202f\u2009’", "-----   '")
_CURRENCY = r"(?:[A-Z]{0,2}\$|[€£¥₹₩₽₺]|USD|EUR|BRL|GBP|CHF|JPY|kr\.?|zł|Kč)"
_FOOTNOTE = r"(?: ?(?:[*#†‡]+|\([epr]\))| (?:[epru]|ep))"  # estimated, provisional, revised, unreliable
# Statistical offices have more such letters. Alone they could be a unit or a label, so they count only among numbers.
_FLAGS = re.compile(r"(?<=\d) [bcdefnpruz]{1,3} *$")
_BADLY_GROUPED = re.compile(r"^(?!-?[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)?$)[^,\n]*,", re.MULTILINE)
DASHES = frozenset("-–—")
_NO_PART_OF_A_NUMBER = re.compile(r"[^\d\s.,eE+-]")
_POWERS = {"K": 3, "k": 3, "M": 6, "B": 9}


def _grammar(mark: str, grouping: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?P<group>[{grouping}' ])\d{{3}}(?:(?P=group)\d{{3}})*"
    if mark == ".":
        grouped += r"|[1-9]\d?(?:,\d\d)+,\d{3}"  # lakhs and crores
    fraction = r"\.\d*" if mark == "." else r",\d+"
    return re.compile(
        rf"(?P<sign>[+-])? ?(?:{_CURRENCY} ?)?(?P<bracket>\()?(?:{_CURRENCY} ?)?"
        r"(?(sign)|(?P<late_sign>[+-])?)"
        rf"(?:(?P<plain>\d+(?:{fraction})?|[{mark}]\d+)(?:[eEdD](?P<exponent>[+-]?\d{{1,4}}))?"
        rf"|(?P<grouped>(?:{grouped})(?:{fraction})?))"
        rf"(?P<last_sign>-)? ?(?:(?P<power>[KkMB])|(?P<unit>{UNIT}))? ?(?:%|{_CURRENCY})?(?(bracket)\)%?)"
        rf"{_FOOTNOTE}?",
        re.ASCII,
    )


_GRAMMARS = {".": _grammar(".", ","), ",": _grammar(",", ".")}


@dataclass(frozen=True)
class Numbers:
    values: Floats
    unread: Indices  # cells that are neither a number nor a word for "missing"
    unit: str  # written after each number
    dashes: Indices  # cells that hold only a dash, in a column that marks its gaps in another way too


def _match(cell: str, mark: str) -> re.Match[str] | None:
    cell = bare(cell)
    return _GRAMMARS[mark].fullmatch(cell if cell.isascii() else cell.translate(_PLAIN_FORMS))


def marks_that_fit(cell: str) -> str:
    """Return the decimal marks under which the cell is a number."""
    return "".join(mark for mark in _GRAMMARS if _match(cell, mark))


def parse_number(cell: str, mark: str, unit: str = "") -> float:
    """Return the number in its column's unit, or NaN for what is no number or measures something else."""
    found = _match(cell, mark)
    if found is None:
        return math.nan
    suffix = found["unit"] or found["power"]
    power = _POWERS[suffix] if found["power"] and not unit else power_between(suffix or unit, unit)
    if power is None:
        return math.nan
    digits = found["plain"] or re.sub(rf"[^\d{mark}]", "", found["grouped"])
    exponent = int(found["exponent"] or 0) + power
    value = float(f"{digits.replace(',', '.')}e{exponent}")
    negative = found["bracket"] or "-" in (found["sign"], found["late_sign"], found["last_sign"])
    return -value if negative else value


def parse_lone_number(cell: str) -> float:
    """Read a number that has no column to show its decimal mark."""
    return parse_number(cell, "," if cell.rfind(",") > cell.rfind(".") else ".")


def parse_numbers(cells: Cells, mark: str, is_amount: bool, progress: Progress) -> Numbers:
    """`is_amount` says that the column counts something, so that K and M cannot be kelvin and molar."""
    unit = _usual_unit(cells.batches[0], mark) or ("" if is_amount else _only_letter(cells, mark))
    parts, offset = [], 0
    marks: dict[str, list[int]] = defaultdict(list)
    for batch in cells.with_progress(progress):
        values = _parse_batch(batch, mark, unit)
        if len(gaps := np.flatnonzero(~np.isfinite(values))):
            values[gaps] = np.nan
            for gap, text in zip(gaps.tolist(), lines_at(batch, gaps), strict=True):
                marks[text].append(offset + gap)
        parts.append(values)
        offset += len(values)
    unread = sorted(row for text, rows in marks.items() if not is_missing(bare(text)) for row in rows)
    words = {word for text in marks if (word := bare(text)) and is_missing(word)}
    dashes = [row for text, rows in marks.items() if bare(text) in DASHES and words - DASHES for row in rows]
    return Numbers(np.concatenate(parts), np.array(unread, np.intp), unit, np.array(dashes, np.intp))


def _parse_batch(batch: str, mark: str, unit: str) -> Floats:
    # Swapping the marks leaves a comma in any cell that Python's float must not be trusted with.
    pointed = batch if mark == "." else batch.encode().translate(bytes.maketrans(b".,", b",.")).decode()
    if "," in pointed and not _BADLY_GROUPED.search(pointed):
        pointed = pointed.replace(",", "")
    cells = pointed.split("\n")
    if "_" not in batch:  # float would take 1_000
        with suppress(ValueError):
            return np.fromiter(map(float, cells), float, len(cells))
    plain = map(_is_plain, shape_of(pointed).split("\n"))
    return np.array(
        [
            float(cell) if is_plain else parse_number(written if unit else _FLAGS.sub("", written), mark, unit)
            for cell, is_plain, written in zip(cells, plain, batch.split("\n"), strict=True)
        ]
    )


@lru_cache(maxsize=1024)
def _is_plain(shape: str) -> bool:
    return re.fullmatch(r" *[+-]?(9+\.?9*|\.9+)([eE][+-]?9+)? *", shape[:100]) is not None and len(shape) < 100


def _usual_unit(batch: str, mark: str) -> str:
    cells = batch.split("\n", 50)[:50]
    if not _NO_PART_OF_A_NUMBER.search("".join(cells)):
        return ""
    matches = (_match(cell, mark) for cell in cells)
    units = Counter(found["unit"] or "" for found in matches if found)
    return units.most_common(1)[0][0] if units else ""


def _only_letter(cells: Cells, mark: str) -> str:
    """Return K or M if every number has it. Taken as the unit, it is right for thousands and for kelvin alike."""
    letters: set[str | None] = set()
    for batch in cells.batches:
        if "K" not in batch and "M" not in batch:
            return ""
        matches = [found for shape in set(shape_of(batch).split("\n")) if (found := _match(shape, mark))]
        letters |= {None if re.search(_CURRENCY, found[0]) else found["power"] for found in matches}
    return "K" if letters == {"K"} else "M" if letters == {"M"} else ""
