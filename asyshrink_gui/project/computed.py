"""A result that can leave the process that made it: for a saved project, or from a worker."""

from dataclasses import dataclass, replace

from asyshrink_gui.core.result import Result
from asyshrink_gui.core.review.comparison import freedom
from asyshrink_gui.version import __version__


@dataclass(frozen=True, eq=False)
class Computed:
    result: Result
    verdict: tuple[str, ...] = ()  # what was said of it at the time
    release: str = __version__  # of the AsyShrink that computed it


def without_rules(result: Result) -> Result:
    """Return the result as plain values. The levels' rules are code, so only what follows from them stays."""
    curve = result.curve
    if not curve.levels:
        return result
    levels = tuple(replace(level, prior=None, shrink=None) for level in curve.levels)
    return replace(result, curve=replace(curve, levels=levels, freedom=freedom(result)))
