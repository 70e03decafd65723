"""Coordinates that are written in the names of series or files, such as "t = 30 s" or "map_x10_y-2.5"."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from asyshrink_gui.files.axis.coordinates import PLACE_WORDS, QUANTITY_WORDS, Quantity, coordinates_from
from asyshrink_gui.files.model import Coordinate
from asyshrink_gui.files.values.units import power_between
from asyshrink_gui.units import seconds_in

_LONGEST_NAME = 200
_NUMBER = r"\d+(?:[.,p]\d+)?(?:[eE][+-]?\d{1,2}(?!\d))?"
_BARE = re.compile(rf"[+-]?{_NUMBER}(?:, [+-]?{_NUMBER}){{0,3}}")
_DATE = re.compile(
    r"(?<![\d.])((?:19|20)\d\d)([-_./]?)(\d\d)\2(\d\d)(?:[T _-](\d\d)[-_:h.]?(\d\d)(?:[-_:m.]?(\d\d))?)?(?!\d)"
)
_CLOCK = re.compile(r"(?<![\d:])(\d{1,3}):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?(?![\d:])")
_AMOUNT = re.compile(
    rf"(?P<label>[^\W\d_]*)(?P<joint> ?[=:] ?|[ _]?)(?P<sign>[+-]?)(?P<number>{_NUMBER})"
    r"(?=(?P<gap>[ _]?)(?P<unit>[°º] ?[CF]?|%|cm-1|[^\W\d_]+(?:/[^\W\d_]+)?)|)"
)
_MOLAR = {"pM": 1e-12, "nM": 1e-9, "uM": 1e-6, "µM": 1e-6, "μM": 1e-6, "mM": 1e-3, "M": 1.0}
_SCALED_UNITS = ("m", "V", "A", "Hz", "W", "g", "L", "N", "J", "Pa", "bar")
_OTHER_UNITS = {"C": "°C", "degC": "°C", "ºC": "°C", "° C": "°C", "deg": "°", "º": "°", "cm-1": "cm⁻¹"} | {
    unit: unit
    for unit in ("°C", "°F", "°", "K", "%", "ppm", "ppb", "rpm", "eV", "keV", "MPa", "GPa", "MHz", "mT", "Oe")
}
_SHORT_TIMES = {"fs": 1e-15, "ps": 1e-12}
_SYMBOLS = QUANTITY_WORDS | PLACE_WORDS
# With fewer names, "Temperature 2 m" beside "Wind 10 m" would pass for a profile.
_NAMES_THAT_PROVE_A_PATTERN = 5


class _Amount(NamedTuple):
    label: str
    measures: str  # the same for units that can be converted to each other
    value: float | np.datetime64
    unit: str = ""
    size: float = 1.0  # of the unit, among those that measure the same
    after_dash: bool = False  # "x-2" may be minus two, or the dash may only join the words


def coordinates_in_names(names: Sequence[str]) -> list[tuple[Coordinate, ...]]:
    """Return the coordinates that each name holds: none, one, or two for a map.

    A number counts if it has a unit, follows an equals sign or a word such as "pH", or is the whole name, and if most
    of the names have one like it. Mixed units are converted to the smallest. Labels such as A1 or "Run 3" give none.
    """
    found: dict[tuple[str, str, int], dict[int, _Amount]] = defaultdict(dict)
    for place, name in enumerate(names):
        seen: Counter[tuple[str, str]] = Counter()
        for amount in _amounts(name[:_LONGEST_NAME].strip().replace("−", "-")):
            seen[kind := (amount.label, amount.measures)] += 1
            found[*kind, seen[kind]][place] = amount
    common = [amounts for amounts in found.values() if _is_a_pattern(amounts, names)]
    return coordinates_from([_quantity(amounts, len(names)) for amounts in common], len(names))


def _is_a_pattern(amounts: Mapping[int, _Amount], names: Sequence[str]) -> bool:
    if len(amounts) < _NAMES_THAT_PROVE_A_PATTERN and len({re.split(r"[+-]?\d", names[n])[0] for n in amounts}) > 1:
        return False
    return len(amounts) >= len(names) / 2


def _quantity(amounts: Mapping[int, _Amount], count: int) -> Quantity:
    smallest = min(amounts.values(), key=lambda amount: amount.size)
    if isinstance(smallest.value, np.datetime64):
        dates = np.full(count, np.datetime64("NaT", "us"))
        dates[list(amounts)] = [amount.value for amount in amounts.values()]
        return Quantity(dates)
    dash = 1 if all(amount.after_dash for amount in amounts.values()) else -1
    values = np.full(count, np.nan)
    for place, amount in amounts.items():
        # The ratio is rounded because 1e-3 / 1e-6 is not exactly 1000.
        values[place] = float(amount.value) * round(amount.size / smallest.size) * (dash if amount.after_dash else 1)
    return Quantity(values, smallest.label, smallest.unit)


def _amounts(name: str) -> Iterator[_Amount]:
    if date := _DATE.search(name):
        with suppress(ValueError):
            year, _, month, day, hour, minute, second = date.groups("00")
            yield _Amount("", "date", np.datetime64(f"{year}-{month}-{day}T{hour}:{minute}:{second}", "us"))
            name = name.replace(date[0], " ")
    if clock := _CLOCK.search(name):
        hours, minutes, seconds = map(float, clock.groups("0"))
        yield _Amount("", "s", 3600 * hours + 60 * minutes + seconds, "s")
    elif _BARE.fullmatch(name):
        yield from (_Amount("", "", _number(part)) for part in name.split(", "))
    else:
        yield from _labelled_amounts(name)


def _labelled_amounts(name: str) -> list[_Amount]:
    amounts: list[_Amount] = []
    for found in _AMOUNT.finditer(name):
        label, (measures, unit, size) = found["label"], _unit(found["unit"] or "")
        if not found["gap"] and found["unit"] in ("A", "C") and len(found["number"]) == 1:
            continue  # 1A and 2C are wells or samples
        is_labelled = "=" in found["joint"] or label.casefold() in _SYMBOLS
        joined = found["sign"] == "-" and not found["joint"] and bool(found.start("sign"))
        joined = joined and name[found.start("sign") - 1].isalnum()
        value = _number(("" if joined else found["sign"]) + found["number"])
        if amounts and measures == "s" == amounts[-1].measures and label == amounts[-1].unit != unit:  # 1 h 30 min
            larger = amounts.pop()
            value += float(larger.value) * larger.size / size
            amounts.append(larger._replace(value=value, unit=unit, size=size))
        elif is_labelled or unit:
            amounts.append(_Amount(label * is_labelled, measures, value, unit, size, joined and is_labelled))
    return amounts


def _number(text: str) -> float:
    return float(re.sub("[,p]", ".", text))


def _unit(word: str) -> tuple[str, str, float]:
    """Return what a unit measures, its spelling and its size. A word that is no unit gives empty texts."""
    if word in _MOLAR:
        return "M", word, _MOLAR[word]
    if seconds := _SHORT_TIMES.get(word) or (word not in ("D", "H", "S") and seconds_in(word)):
        return "s", word, seconds
    for base in _SCALED_UNITS:
        if word.endswith(base) and (power := power_between(word, base)) is not None:
            return base, word, 10.0**power
    unit = word if "/" in word else _OTHER_UNITS.get(word, "")
    return unit, unit, 1.0
