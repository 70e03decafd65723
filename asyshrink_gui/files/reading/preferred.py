"""Which series of a file a user most likely wants."""

from collections.abc import Sequence

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.files.intake.words import vocabulary, words
from asyshrink_gui.files.model import Series
from asyshrink_gui.files.values.date_layouts import MONTHS

_CLOSING = vocabulary(
    "close closing last ultimo fechamento cierre dernier zuletzt schluss settle chiusura zamkniecie 終値 收盘"
)
_MAIN = vocabulary(
    "value valor price preco average avg mean media annual anual signal sinal intensity intensidade "
    "absorbance abs transmittance reflectance processed amplitude temp temperature temperatura current"
)
_SIDE = vocabulary(
    "volume vol id record index flag status quality qc code codigo batt battery bateria step error "
    "unc uncertainty std sd lat latitude lon longitude elevation dark reference month mes day dia year ano"
)
_SAMPLE = 5000


def preferred_series(series: Sequence[Series]) -> int:
    longest = max(len(one.y) for one in series)
    return max(range(len(series)), key=lambda place: _appeal(series[place], longest))


def _appeal(series: Series, longest: int) -> tuple[bool, bool, bool, int, int]:
    """Rank by the values first, since names can mislead. Of equals, the first in the file wins."""
    sample = series.y[:: max(1, len(series.y) // _SAMPLE)]
    known = sample[np.isfinite(sample)]

    well_filled = len(known) > 0.3 * len(sample)
    return (
        len(series.y) > longest / 10,
        _is_lively(np.diff(known)),
        well_filled,
        _name_rank(series.name),
        len(series.y),
    )


def _is_lively(steps: Floats) -> bool:
    """A constant, a counter, a year or a month has the same step nearly everywhere."""
    if not len(steps):
        return False
    usual = np.median(steps)
    unusual = np.mean(~np.isclose(steps, usual, rtol=1e-3, atol=0))
    # Rain and coarsely rounded signals rest most of the time too, but they move both ways.
    return bool(unusual > (0.02 if usual == 0 and steps.min() < 0 < steps.max() else 0.25))


def _name_rank(name: str) -> int:
    said = set(words(name))
    if said & _CLOSING:
        return 1 if said & {"adj", "prev", "previous"} else 2
    if said & _SIDE or (said and said <= MONTHS.keys()):  # one month of each year says less than the year
        return -1
    return 1 if said & _MAIN else 0
