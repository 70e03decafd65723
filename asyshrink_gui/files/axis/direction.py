"""Whether the series of a matrix run down its columns or along its rows. Text, sheets and arrays all ask here.

Each way gets points for the x that it offers, for how smooth its series are, and for their length.
"""

import math
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.files.axis.calendar import TIME_WORDS
from asyshrink_gui.files.axis.choice import is_x_name
from asyshrink_gui.files.axis.coordinates import QUANTITY_WORDS
from asyshrink_gui.files.axis.monotonicity import is_counter, runs_one_way
from asyshrink_gui.files.common.candidates import LIKELY, POSSIBLE, PROVEN
from asyshrink_gui.files.common.findings import Doubt, doubt
from asyshrink_gui.files.common.words import mentions, vocabulary
from asyshrink_gui.text import tr

# The points for what stands along one side of a matrix.
COUNT = 0.5  # 1, 2, 3, which may only number the series
NAMES = 1.0  # words along the other side, which name the series
AXIS = 2.0  # numbers in order
CALENDAR = 3.5  # dates or years
_SPECTRAL = 5.0  # such as "Wavelength": with a time on the other side, people still want the spectra
_FALLING, _FROM_ZERO = 0.5, -0.25  # a clock never runs backwards, and a spectrum seldom starts at 0

_SMOOTH = 1.5  # the points for series without any noise
TOO_SHORT = 3  # points in a series
_LONG_ENOUGH = 16  # for smoothness to be more than chance
_TIMES = TIME_WORDS | vocabulary("t times date s ms sec secs second seconds minutes hours days elapsed")


@dataclass(frozen=True, eq=False)
class Way:
    """One way to read a matrix."""

    merit: float  # of its x, and of the names of its series
    length: int  # of each series
    sample: Floats  # some of its series, as rows

    @property
    def score(self) -> float:
        # Each doubling of the length counts, and three times as much while the series are short.
        length = 0.3 * math.log2(min(self.length, 64)) + 0.15 * math.log2(self.length)
        smooth = _SMOOTH * smoothness(self.sample) * min(1, self.length / _LONG_ENOUGH)
        return self.merit + length + smooth - AXIS * (self.length <= TOO_SHORT)


def axis_merit(values: AnyArray, name: str = "") -> float:
    """Return the points that values earn as an x."""
    if len(values) < TOO_SHORT or not runs_one_way(values):
        return 0
    if values.dtype.kind == "M":
        return CALENDAR
    if is_spectral(name):
        return _SPECTRAL
    first, last = values[[0, -1]].astype(float)
    if is_counter(np.sort(values).astype(float)):
        if 1700 <= min(first, last) < max(first, last) < 2200 and len(values) < 300:
            return CALENDAR
        if first in (0, 1) and not (is_x_name(name) or mentions(name, QUANTITY_WORDS)):
            return COUNT
    return AXIS + _FALLING * bool(last < first) + _FROM_ZERO * bool(first == 0)


def is_spectral(name: str) -> bool:
    """Tell whether a name is that of an x other than time, such as a wavelength or a depth."""
    return is_x_name(name) and not mentions(name, _TIMES)


def smoothness(series: Floats) -> float:
    """Return how well each value foretells the next in a typical row: 0 for noise, and 1 for a smooth curve."""
    found = []
    for row in series:
        known = row[np.isfinite(row)]
        if len(known) > TOO_SHORT and 0 < (spread := known.var()) < np.inf:
            found.append(1 - np.mean(np.diff(known) ** 2) / (2 * spread))
    return max(0.0, float(np.median(found))) if found else 0.0


def lead_of_rows(down: Way, across: Way) -> float:
    """Return the points by which reading along the rows beats reading down the columns."""
    lead = across.score - down.score
    if down.merit >= AXIS + _FROM_ZERO:
        lead = min(lead, LIKELY)  # an x down the side is the common layout, and is never overruled in silence
    elif across.merit >= AXIS + _FROM_ZERO + NAMES and down.length > TOO_SHORT:
        return max(lead, POSSIBLE)  # nor are named rows under the only x of a table, however few its points
    if min(down.length, across.length) <= TOO_SHORT:  # one way gives no series, so there is nothing to ask
        return max(lead, PROVEN) if lead > 0 else -math.inf
    return lead


def offer_of(across: bool) -> Doubt:
    """Return the question that offers one way, where the other was taken."""
    if across:
        text = tr("Each column was read as a series, but the series could run along the rows.")
        return doubt(text, tr("Read each row as a series"), across=True)
    text = tr("Each row was read as a series, but the series could run down the columns.")
    return doubt(text, tr("Read each column as a series"), across=False)
