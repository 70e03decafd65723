"""Where the parts of a date or a time stand in a cell of a given shape."""

import re
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import lru_cache
from itertools import pairwise

from asyshrink_gui.files.common.words import vocabulary, words

Span = tuple[int, int]
Part = Span | int  # digits in the cell, or a number that the shape itself gives

_MONTH_NAMES = (
    "january januari janeiro enero ene januar janvier janv gennaio gen",
    "february februari fevereiro febrero februar fevrier fevr febbraio",
    "march marco marzo marz mrz mars maart mrt",
    "april abril avril aprile",
    "may maio mayo maggio mei maj",
    "june junho junio juni juin giugno",
    "july julho julio juli juillet juil luglio",
    "august agosto aout augustus augusti",
    "september setembro septiembre septembre sept settembre",
    "october outubro octubre oktober octobre ottobre",
    "november novembro noviembre novembre",
    "december dezembro diciembre dezember decembre dicembre",
)
MONTHS = {
    form: number
    for number, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for form in (name, name[:3])
    if form != "jui"  # juin or juillet
}
_FILLER_WORDS = vocabulary(
    "t de of at as st nd rd th o mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday "
    "thursday friday saturday sunday seg ter qua qui sex sab dom segunda terca quarta quinta sexta sabado "
    "domingo feira"
)
_ZONE_HOURS = {"Z": 0, "UTC": 0, "GMT": 0, "WET": 0, "WEST": 1, "BST": 1, "CET": 1, "CEST": 2, "BRT": -3}
_ZONE_HOURS |= {"BRST": -2, "EST": -5, "EDT": -4, "CST": -6, "CDT": -5, "MST": -7, "MDT": -6, "PST": -8}
_ZONE_HOURS |= {"PDT": -7, "EET": 2, "EEST": 3, "JST": 9, "AEST": 10, "AEDT": 11}

_ZONE = r"(?: ?(?P<zone>Z|[A-Z]{2,3}T|UTC))?(?: ?(?P<sign>[+-])(?P<zone_hour>99?):?(?P<zone_minute>99)?(?!9))?"
_CLOCKS = (
    re.compile(
        r"(?<!9)(?!9999:99?$)"  # a year and its quarter or month
        r"(?P<hour>9{1,4})[:h](?P<minute>99?)(?::(?P<second>99?)(?:[.,:](?P<fraction>9+))?)?(?!9)"
        r"(?: ?(?P<half>[AaPp])(?:\.? ?[Mm]\b\.?|$))?" + _ZONE
    ),
    re.compile(r"(?<![^ ])(?P<hour>99?) ?(?P<half>[AaPp])\.? ?[Mm]\.?$"),
    re.compile(r"(?<=9[T _])(?P<hour>99)(?P<minute>99)(?P<second>99)(?:\.(?P<fraction>9+))?" + _ZONE + "$"),
    re.compile(r"(?<![^ ])(?P<hour>99)(?P<minute>99)(?= UTC$)" + _ZONE),
    re.compile(r"(?<=9 )(?P<hour>99?)\.(?P<minute>99)\.(?P<second>99)$"),
)
_ELAPSED_DAYS = re.compile(r" *(9{1,5}) ?(?:d|days?|dias?),? *")  # before the clock, in "2 days 03:00:00"
_STOPWATCH = re.compile(r"(?P<minute>9{1,4}):(?P<second>99)[.,](?P<fraction>9+)")


class Style(IntEnum):
    """How to take the three parts of a date."""

    YEAR_FIRST = 1  # year, month, day: nothing is in doubt
    SHORT_YEAR = 2  # the same, without the century
    YEAR_LAST = 3  # day and month in either order, then the year
    ALL_SHORT = 4  # 03/04/21
    NAMED_MONTH = 5  # 03-Apr-21
    # These three give the year, a number, and how many digits the number has.
    QUARTER = 6
    WEEK = 7
    NUMBERED = 8  # 2021-03: a month, quarter, half or week, or the next year, as the whole column shows


_PERIODS = (
    (Style.QUARTER, re.compile(r"(?P<year>9999)[- :/]?[QqT](?P<period>9)")),
    (Style.QUARTER, re.compile(r"[QqT](?P<period>9)[- /]?(?P<year>9999)")),
    (Style.QUARTER, re.compile(r"(?P<period>9)(?:[QqT]|[º°o] trimestre(?: de)?)[- /]?(?P<year>9999)")),
    (Style.QUARTER, re.compile(r"(?P<period>9)[QT](?P<year>99)")),
    (Style.WEEK, re.compile(r"(?P<year>9999)[- /]?[Ww](?P<period>99?)")),
    (Style.NUMBERED, re.compile(r"(?P<year>9999):(?P<period>99?)")),
)


@dataclass(frozen=True)
class DateLayout:
    date: tuple[Style, Part, Part, Part] | None = None
    clock: tuple[Part, Part, Part] | None = None
    fraction: Span | None = None
    whole_days: Span | None = None  # of an elapsed time
    negative: bool = False  # of an elapsed time
    half: str = ""  # "a" or "p" on a twelve-hour clock
    zone: tuple[int, Part, Part] | None = None  # sign, hours, minutes


@lru_cache(maxsize=4096)
def layout_of(shape: str) -> DateLayout | None:
    """Return None unless the whole cell is a date, a time or both."""
    if len(shape) > 80:
        return None
    # Blanking instead of cutting keeps every position.
    shape = re.sub(r"[\s'\"=\[\]]", " ", shape).rstrip()
    if re.match(" *-9", shape) and (rest := layout_of(shape.replace("-", " ", 1))) and not (rest.date or rest.half):
        return replace(rest, negative=True)
    start, dash, end = shape.partition(" - ")
    if dash and start.strip() == end and (first := layout_of(start)):
        return first  # a stretch of time stands at its start
    if watch := _STOPWATCH.fullmatch(shape, len(shape) - len(shape.lstrip())):
        return _clock_layout(watch)
    clock = next((found for pattern in _CLOCKS if (found := pattern.search(shape))), None)
    layout = DateLayout()
    if clock:
        layout = _clock_layout(clock)
        shape = shape[: clock.start()] + " " * len(clock[0]) + shape[clock.end() :]
        if not shape.strip():
            return layout
        if days := _ELAPSED_DAYS.fullmatch(shape):
            return replace(layout, whole_days=days.span(1))
    date = _period(shape) or _date(shape)
    return replace(layout, date=date) if date else None


def _clock_layout(found: re.Match[str]) -> DateLayout:
    groups = found.groupdict()

    def part(name: str) -> Part:
        return found.span(name) if groups.get(name) else 0

    zone: tuple[int, Part, Part] | None = None
    if groups.get("sign"):
        zone = (-1 if groups["sign"] == "-" else 1, part("zone_hour"), part("zone_minute"))
    elif groups.get("zone") in _ZONE_HOURS:
        zone = (1, _ZONE_HOURS[groups["zone"]], 0)
    return DateLayout(
        clock=(part("hour"), part("minute"), part("second")),
        fraction=found.span("fraction") if groups.get("fraction") else None,
        half=(groups.get("half") or "").lower(),
        zone=zone,
    )


def _period(shape: str) -> tuple[Style, Part, Part, Part] | None:
    for style, pattern in _PERIODS:
        if (found := pattern.search(shape)) and found[0] == shape.strip():
            return style, found.span("year"), found.span("period"), len(found["period"])
    return None


def _date(shape: str) -> tuple[Style, Part, Part, Part] | None:
    if re.search(r"[^\w ./,-]|^ *-", shape):
        return None
    spans = [found.span() for found in re.finditer("9+", shape)]
    sizes = "".join(str(min(end - start, 9)) for start, end in spans).replace("1", "2")
    names = [word for word in words(re.sub("[9年月日]", " ", shape)) if word not in _FILLER_WORDS]
    if len(names) == 1 and names[0] in MONTHS:
        return _named_date(shape, spans, sizes, MONTHS[names[0]])
    if names and (names, sizes) != (["m"], "42"):  # 2020M01
        return None
    return _numeric_date(shape, spans, sizes, is_month=bool(names))


def _numeric_date(shape: str, spans: list[Span], sizes: str, is_month: bool) -> tuple[Style, Part, Part, Part] | None:
    if sizes == "422":
        return Style.YEAR_FIRST, spans[0], spans[1], spans[2]
    if sizes == "8":
        start = spans[0][0]
        return Style.YEAR_FIRST, (start, start + 4), (start + 4, start + 6), (start + 6, start + 8)
    between = {shape[left[1] : right[0]].strip() for left, right in pairwise(spans)}
    if len(between) != 1 or between & {"", ","}:
        return None  # numbers side by side
    if sizes in ("42", "24") and between != {"."}:
        year, month = spans if sizes == "42" else spans[::-1]
        return (Style.YEAR_FIRST, year, month, 1) if is_month else (Style.NUMBERED, year, month, month[1] - month[0])
    if sizes == "224" or (sizes == "222" and spans[2][1] - spans[2][0] == 2):
        return Style.YEAR_LAST if sizes == "224" else Style.ALL_SHORT, spans[0], spans[1], spans[2]
    return None


def _named_date(shape: str, spans: list[Span], sizes: str, month: int) -> tuple[Style, Part, Part, Part] | None:
    if sizes in ("42", "24"):
        year, day = spans if sizes == "42" else spans[::-1]
        return Style.YEAR_FIRST, year, month, day
    if sizes == "22":
        return Style.NAMED_MONTH, spans[0], month, spans[1]
    if sizes == "4":
        return Style.YEAR_FIRST, spans[0], month, 1
    if re.fullmatch(r" *[^\W\d]+\.?[-/]99 *", shape):  # "Jan 15" is more often a day
        return Style.SHORT_YEAR, spans[0], month, 1
    return None
