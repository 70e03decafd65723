"""Local times that run through an hour twice, as when summer time ends."""

from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.files.axis.monotonicity import is_monotonic
from asyshrink_gui.files.common.findings import Note, Step
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.text import tr

_HOUR = np.timedelta64(3600, "s")


def with_steady_clock(frame: Frame) -> Step[Frame]:
    """Let x run on in the time of its earliest row, so that no two readings of a repeated hour are averaged."""
    x = frame.series[0].x
    if x.dtype.kind != "M" or is_monotonic(x) or any(one.x is not x for one in frame.series):
        return frame
    order = 1 if x[0] < x[-1] else -1
    times = x[::order]
    step = np.median(np.diff(times))
    behind = np.flatnonzero(times[1:] <= np.maximum.accumulate(times)[:-1]) + 1
    if not 0 < step <= _HOUR or len(behind) > len(x) / 3:
        return frame
    hours = np.zeros(len(x), int)
    for rows in np.split(behind, np.flatnonzero(np.abs(np.diff(times[behind])) > 2 * _HOUR) + 1):
        fills_the_hour = abs(np.ptp(times[rows]) + step - _HOUR) <= min(1.5 * step, _HOUR / 5)
        # A single repeat among hourly rows proves nothing by itself.
        if fills_the_hour and (len(rows) > 2 or _when_clocks_change(times[rows]).all()):
            hours[rows] += 1
            hours[rows[-1] + 1 :] += 1
    if not hours.any():
        return frame
    first = np.datetime_as_string(times[np.argmax(hours > 0)], unit="D")
    yield Note(tr("The clock goes back by an hour on {day}. x runs on as if it had never been changed.", day=first))
    leaps = np.flatnonzero(np.abs(np.diff(times) - step - _HOUR) < step / 2) + 1
    for row in leaps[_when_clocks_change(times[leaps] - _HOUR)]:
        hours[row:] -= 1
    steady = (times + hours * _HOUR)[::order]
    return replace(frame, series=[replace(one, x=steady) for one in frame.series])


def _when_clocks_change(times: AnyArray) -> AnyArray:
    """In the night to a Sunday of spring or autumn."""
    shifted = times + _HOUR
    days, month = shifted.astype("datetime64[D]"), shifted.astype("datetime64[M]").astype(int) % 12 + 1
    is_sunday = days.astype(int) % 7 == 3
    return np.asarray(is_sunday & (shifted - days < 5 * _HOUR) & np.isin(month, (2, 3, 4, 9, 10, 11)))
