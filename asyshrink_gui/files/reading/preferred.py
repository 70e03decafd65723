"""Which series of a file a user most likely wants."""

from collections.abc import Sequence

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.files.common.words import mentions, vocabulary, words
from asyshrink_gui.files.model import Series
from asyshrink_gui.files.values.date_layouts import MONTHS
from asyshrink_gui.text import tr

_CLOSING_WORDS = vocabulary(
    "close closing last ultimo fechamento cierre dernier zuletzt schluss settle chiusura zamkniecie 終値 收盘"
)
_MAIN_WORDS = vocabulary(
    "value valor price preco average avg mean media annual anual signal sinal intensity intensidade "
    "absorbance abs transmittance reflectance processed amplitude temp temperature temperatura counts"
)
# What a test measures while it drives the extension, the temperature or the potential, and what a meter is for.
_LOADS = vocabulary("load carga force forca stress")  # those of a stiff specimen rise as straight as any ramp
_RESPONSES = _LOADS | vocabulary(
    "mass massa weight peso heat dsc current corrente im kwh consumption consumo consommation verbrauch usage"
)
_AUXILIARY_WORDS = vocabulary(
    "volume vol id record index flag status quality qc code codigo batt battery bateria step error "
    "unc uncertainty std sd lat latitude lon longitude elevation dark reference month mes day dia year ano "
    "control setpoint programmed ramp purge cycle mode counter seq marker trigger blank background timestamp"
)
_SAMPLE_ROWS = 5000
_FLAG_LEVELS = 3
_MIN_FOR_A_LINE = 10
_MAX_COMPARED = 200  # of a thousand spectra, the first serves as well as any


def preferred_series(series: Sequence[Series]) -> int:
    longest = max(len(one.y) for one in series)
    places = [place for place, one in enumerate(series) if len(one.y) > longest / 10][:_MAX_COMPARED]
    return max(places, key=lambda place: _score(series[place]))


def _score(series: Series) -> tuple[bool, bool, bool, bool, bool, int, int]:
    """Rank by the values first, since names can mislead. Of equals, the first in the file wins."""
    sample = series.y[:: max(1, len(series.y) // _SAMPLE_ROWS)]
    known = sample[np.isfinite(sample)]
    may_be_straight = _spans_months(series.x) or mentions(series.name, _LOADS)
    return (
        not series.is_setting,
        _varies(np.diff(known)),
        len(known) > 0.3 * len(sample),
        not _is_flag(known) and (may_be_straight or not (_is_straight(sample) or _is_ramp(known) or _is_held(known))),
        series.x_name != tr("Row"),  # a table with no x beside one that has is a list, such as the map of a plate
        _name_rank(series.name),
        len(series.y),
    )


def _varies(steps: Floats) -> bool:
    """A constant, a counter, a year or a month has the same step nearly everywhere."""
    if not len(steps):
        return False
    usual = np.median(steps)
    unusual = np.mean(~np.isclose(steps, usual, rtol=1e-3, atol=0))
    # Rain and coarsely rounded signals rest most of the time too, but they move both ways.
    return bool(unusual > (0.02 if usual == 0 and steps.min() < 0 < steps.max() else 0.25))


def _spans_months(x: AnyArray) -> bool:
    """No instrument's ramp lasts months, while a population or a price index can be as straight as one."""
    if x.dtype.kind == "M":
        return bool(abs(x[-1] - x[0]) > np.timedelta64(60, "D"))
    return bool(min(x[0], x[-1]) > 1700 and max(x[0], x[-1]) < 2200)


def _is_flag(values: Floats) -> bool:
    return not (values % 1).any() and len(np.unique(values)) <= _FLAG_LEVELS


def _is_held(values: Floats) -> bool:
    """Whether a column only jitters about the value that an instrument keeps it at."""
    return len(values) > _MIN_FOR_A_LINE and values.std() < min(1e-3 * abs(values.mean()), np.diff(values).std())


def _is_straight(values: Floats) -> bool:
    rows = np.flatnonzero(np.isfinite(values))
    if len(rows) < _MIN_FOR_A_LINE:
        return False
    first, last = values[rows[0]], values[rows[-1]]
    line = first + (last - first) * (rows - rows[0]) / (rows[-1] - rows[0])
    return bool(np.abs(values[rows] - line).max() < abs(last - first) / 100)


def _is_ramp(values: Floats) -> bool:
    """Whether a column is piecewise linear, like an instrument's programmed ramp and unlike a measurement."""
    for stretches in (20, 100, 500):
        if len(values) < stretches:
            break
        slopes = np.diff(values[:: len(values) // stretches])
        sizes = np.sort(np.abs(slopes))
        pace = sizes[np.searchsorted(np.cumsum(sizes), sizes.sum() / 2)]  # at which half of the way is gone
        moves = slopes[np.abs(slopes) > pace / 10]
        if len(moves) < 3 or 4 * pace > np.ptp(values) or np.mean(moves[1:] * moves[:-1] > 0) < 0.7:
            continue
        if np.mean(np.abs(np.abs(moves) / pace - 1) < 0.15) > 0.8:
            return True
    return False


def _name_rank(name: str) -> int:
    said = set(words(name))
    if said & _CLOSING_WORDS:
        return 1 if said & {"adj", "prev", "previous"} else 3
    if said & _AUXILIARY_WORDS or (said and said <= MONTHS.keys()):  # one month of each year says less than the year
        return -1
    return 2 if said & _RESPONSES else 1 if said & _MAIN_WORDS else 0
