"""Times and durations in a sheet, where calamine gives them otherwise than the spreadsheet shows them."""

import re
from datetime import date, datetime, time, timedelta
from typing import Any

_DAY = 86_400
_ISO_DURATION = re.compile(r"(-?)P(?:(\d{1,4})D)?T(?:(\d{1,5})H)?(?:(\d{1,7})M)?(?:(\d{1,9}(?:\.\d+)?)S)?")
_TIMES = (time, datetime, timedelta)


class TimeColumns:
    """What a first pass over the rows shows."""

    def __init__(self) -> None:
        self.may_be_rounded = False  # calamine keeps whole milliseconds
        self._clocks: set[int] = set()
        self._last: dict[int, object] = {}

    def see(self, row: list[Any]) -> None:
        for place, cell in enumerate(row):
            if type(cell) in _TIMES:
                if type(cell) is time:
                    self._clocks.add(place)
                fraction = cell.microseconds if type(cell) is timedelta else cell.microsecond
                self.may_be_rounded = self.may_be_rounded or bool(fraction) or cell == self._last.get(place)
                self._last[place] = cell

    def elapsed(self, row: list[Any]) -> list[Any]:
        """Among times of day, one past midnight comes as a date in the first year of Excel's calendar."""
        for place in self._clocks:
            if place < len(row) and isinstance(cell := row[place], date) and cell.year in (1900, 1904):
                moment = cell if isinstance(cell, datetime) else datetime.combine(cell, time())
                # Excel counts a 29 February 1900, which never was.
                origin = datetime(1904, 1, 1) if cell.year == 1904 else datetime(1899, 12, 31 if cell.month < 3 else 30)
                row[place] = moment - origin
        return row


def refined(row: list[Any], numbers: list[Any]) -> list[Any]:
    """Give times the digits beyond the millisecond, from the counts of days that the file stores."""
    for place, (cell, days) in enumerate(zip(row, numbers, strict=False)):
        if isinstance(cell, date | time | timedelta) and isinstance(days, float):
            if isinstance(cell, time):
                cell = datetime.combine(date.min, cell) - datetime.min
            elif type(cell) is date:
                cell = datetime.combine(cell, time())
            whole = cell.total_seconds() if isinstance(cell, timedelta) else (cell - datetime.min).total_seconds() // 1
            rounded = whole if isinstance(cell, timedelta) else whole % _DAY + cell.microsecond / 1e6
            rest = (days % 1 * _DAY - rounded + _DAY / 2) % _DAY - _DAY / 2
            # Fifteen digits hold a date to ten microseconds.
            row[place] = cell + timedelta(seconds=round(rest, 6 if abs(days) < 1000 else 5) if abs(rest) < 1e-3 else 0)
    return row


def duration_text(cell: object) -> str:
    """Write a duration as a clock that runs on past 24 hours. Empty for any other cell."""
    if isinstance(cell, str) and cell.endswith(("H", "M", "S")) and (found := _ISO_DURATION.fullmatch(cell)):
        days, hours, minutes, seconds = (float(part or 0) for part in found.groups()[1:])
        cell = timedelta(days, seconds, minutes=minutes, hours=hours) * (-1 if found[1] else 1)
    if not isinstance(cell, timedelta):
        return ""
    length = abs(cell)
    minutes, seconds = divmod(length.days * _DAY + length.seconds, 60)
    return f"{'-' * (cell < timedelta())}{minutes // 60}:{minutes % 60:02}:{seconds:02}.{length.microseconds:06}"
