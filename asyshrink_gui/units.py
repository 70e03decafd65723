"""Units of x: finding one in a column's name, how long those of time are, and periods that name their unit."""

import re

from asyshrink_gui.text import mark, number, tr

DAY = 86400.0
MONTH = 365.25 / 12 * DAY
# Each unit of time: its length in seconds, and the other ways to write it. A plural in -s needs no entry.
_TIMES = {
    "ns": (1e-9, "nsec nanosecond"),
    "µs": (1e-6, "us μsec usec micros microsecond microssegundo"),
    "ms": (1e-3, "msec millis millisec millisecond milissegundo"),
    "s": (1.0, "sec secs seg second segundo sekunde"),
    "min": (60.0, "mins minute minuto"),
    "h": (3600.0, "hr hrs hour hora"),
    "day": (DAY, "d dia"),
    "week": (7 * DAY, "wk wks semana"),
    "month": (MONTH, "mo mês mes meses"),
    "quarter": (3 * MONTH, "trimestre"),
    "year": (12 * MONTH, "y yr yrs ano"),
}
SECONDS = {unit: seconds for unit, (seconds, _) in _TIMES.items()}
MONTHS = {"month": 1, "quarter": 3, "year": 12}
# Casefolding also turns the micro sign into mu.
_SPELLINGS = {word.casefold(): unit for unit, (_, words) in _TIMES.items() for word in (unit, *words.split())}
_SPELLINGS |= dict.fromkeys(("sample", "point", "amostra", "ponto"), "sample")
# The units that are written as words, for one and for several.
_WORDS = {
    "day": (mark("day"), mark("days")),
    "week": (mark("week"), mark("weeks")),
    "month": (mark("month"), mark("months")),
    "quarter": (mark("quarter"), mark("quarters")),
    "year": (mark("year"), mark("years")),
    "sample": (mark("sample"), mark("samples")),
}
TIME_UNITS = ("s", "ms", "µs", "min", "h", "d", "month", "year")
Period = float | str  # a number in the series' own unit, or a text such as "12 months"
_NUMBER_AND_UNIT = re.compile(r"\s*([-+−]?[\d.,]+(?:[eE][-+]?\d+)?)\s*(.*?)\s*")
_IN_BRACKETS = re.compile(r".*(?:\(([^()]+)\)|\[([^\[\]]+)\])\s*")
_LAST_WORD = re.compile(r"(?:[A-Z]?[a-zµμ]+|[A-Z]+)\s*$")


def standard_unit(unit: str) -> str:
    """Return the one name that we use for a unit of time or for samples. Any other unit stays as it is."""
    name = unit.strip().rstrip(".").casefold()
    return _SPELLINGS.get(name) or _SPELLINGS.get(name.removesuffix("s") if len(name) > 3 else "", unit.strip())


def seconds_in(unit: str) -> float | None:
    """Return the length of a unit of time up to a day. A column named after a longer one holds dates, not times."""
    seconds = SECONDS.get(standard_unit(unit))
    return seconds if seconds is not None and seconds <= DAY else None


def unit_word(unit: str, several: bool = False) -> str:
    """Return a standard unit in the language of the window."""
    return tr(_WORDS[unit][several]) if unit in _WORDS else unit


def number_and_unit(text: str) -> tuple[str, str]:
    """Split “12 months” into the number as it is written and its standard unit, which is empty where there is none."""
    found = _NUMBER_AND_UNIT.fullmatch(text)
    return (found[1], standard_unit(found[2])) if found and found[2][:1].isalpha() else (text, "")


def stored_period(amount: float, unit: str) -> str:
    """Write a period as settings hold it, which is the same in every language."""
    return f"{amount:.12g} {_WORDS[unit][amount != 1] if unit in _WORDS else unit}"


def shown_period(period: str) -> str:
    amount, unit = number_and_unit(period)
    return f"{number(float(amount), 10)} {unit_word(unit, float(amount) != 1)}"


def unit_in_name(name: str) -> str:
    """Return the unit in “Shift (1/cm)”, or the unit of time that ends a name, as in “time_ms”. Empty for none."""
    if found := _IN_BRACKETS.fullmatch(name):
        return (found[1] or found[2]).strip()
    word = found[0].strip() if (found := _LAST_WORD.search(name)) else ""
    # A lone letter is more often a symbol: h for a height, d for a distance.
    is_symbol = word in ("d", "D", "h", "H") and not re.match("t|elapsed", name, re.IGNORECASE)
    return word.lower() if seconds_in(word) and not is_symbol else ""
