"""Units of x: finding one in a column's name, and how long those of time are."""

import re

_SECONDS = {
    name: seconds
    for seconds, names in {
        1e-9: "ns nsec nanosecond",
        1e-6: "μs us μsec usec micros microsecond microssegundo",
        1e-3: "ms msec millis millisec millisecond milissegundo",
        1.0: "s sec secs seg second segundo sekunde",
        60.0: "min mins minute minuto",
        3600.0: "h hr hrs hour hora",
        86400.0: "d day dia",
    }.items()
    for name in names.split()
}
TIME_UNITS = ("s", "ms", "µs", "min", "h", "d")
_IN_BRACKETS = re.compile(r".*(?:\(([^()]+)\)|\[([^\[\]]+)\])\s*")
_LAST_WORD = re.compile(r"(?:[A-Z]?[a-zµμ]+|[A-Z]+)\s*$")


def seconds_in(unit: str) -> float | None:
    """Return the length of a unit of time, and None for any other unit."""
    name = unit.strip().rstrip(".").casefold()  # which also turns the micro sign into mu
    return _SECONDS.get(name) or (_SECONDS.get(name.removesuffix("s")) if len(name) > 3 else None)


def unit_in_name(name: str) -> str:
    """Return the unit in “Shift (1/cm)”, or the unit of time that ends a name, as in “time_ms”. Empty for none."""
    if found := _IN_BRACKETS.fullmatch(name):
        return (found[1] or found[2]).strip()
    word = found[0].strip() if (found := _LAST_WORD.search(name)) else ""
    # A lone letter is more often a symbol: h for a height, d for a distance.
    is_symbol = word in ("d", "D", "h", "H") and not re.match("t|elapsed", name, re.IGNORECASE)
    return word.lower() if seconds_in(word) and not is_symbol else ""
