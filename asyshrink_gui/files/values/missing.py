"""The ways in which files say that a value is missing."""

import re

import numpy as np

from asyshrink_gui.arrays import Floats

_MISSING = re.compile(
    r"|[-–—−.*?_#/]+|…|[+-]?nan|null|nil|none|nat|<na>|missing|(?-i:MM)|n[./]?[ad]\.?|s/d|\(na\)"
    r"|#n/[ad]( n/a)?|#nv|[+-]?\d\.#(qnan|ind)\d*|-?nan\(ind\)|:"
    r"|no[ _]?(data|value)|not (available|applicable|reported|measured)|unavailable|sem dados?|sin datos"
    r"|n[aã]o dispon[ií]vel|no disponible|k\. ?a\.",
    re.IGNORECASE,
)
# -99.99, -9999, -999.25 of well logs, -6999 of loggers, 9.9e37 of instruments, the lowest 16-bit integer.
_SENTINEL = re.compile(r"-9\.9{2,}|-?9{2,}\.9+|-99|-?9{3,}|-999\.25|-[67]999|-32768|-?9\.9+1?e\+3\d|-?1e\+3\d")


def is_missing(cell: str) -> bool:
    return _MISSING.fullmatch(cell) is not None


def sentinel_text(value: float) -> str:
    return f"{value:.12g}"


def find_sentinels(values: Floats) -> list[float]:
    """Return the codes for "no value" in a column: well-known numbers that lie far from all the others."""
    codes: list[float] = []
    rest = values
    while len(rest):
        ends = (float(np.fmin.reduce(rest)), float(np.fmax.reduce(rest)))
        code = next((end for end in ends if _SENTINEL.fullmatch(sentinel_text(end))), None)
        if code is None:
            break
        codes.append(code)
        rest = rest[(rest != code) & ~np.isnan(rest)]
    if not codes or not len(rest):
        return [code for code in codes if code < -99]
    low, high = float(rest.min()), float(rest.max())
    # A lone 999 is as likely a true peak.
    likely = [code for code in codes if not 0 < code < 9999 or np.count_nonzero(values == code) > 1]
    return [code for code in likely if _lies_apart(code, low, high)]


def _lies_apart(code: float, low: float, high: float) -> bool:
    if code > 0:
        return code - high > max(high - low, code / 4)
    return low >= 0 or low - code > max((high - low) / 2, -code / 4)
