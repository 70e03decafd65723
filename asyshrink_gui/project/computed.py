"""A result that can leave the process that made it: for a saved project, or from a worker."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from asyshrink_gui.core.result import Result
from asyshrink_gui.core.review.comparison import freedom
from asyshrink_gui.core.stages.stage import Curve
from asyshrink_gui.core.steps import Step
from asyshrink_gui.version import __version__


@dataclass(frozen=True, eq=False)
class Computed:
    result: Result
    verdict: tuple[str, ...] = ()  # what was said of it at the time
    release: str = __version__  # of the AsyShrink that computed it


def without_rules(result: Result) -> Result:
    """Return the result as plain values. The levels' rules are code, so only what follows from them stays."""
    return Result(_plain(result.curve), result.settings, steps_without_rules(result.steps))


def steps_without_rules(steps: Iterable[Step]) -> tuple[Step, ...]:
    return tuple(step._replace(value=_plain(step.value)) if isinstance(step.value, Curve) else step for step in steps)


def _plain(curve: Curve) -> Curve:
    if not curve.levels:
        return curve
    levels = tuple(replace(level, prior=None, shrink=None) for level in curve.levels)
    return replace(curve, levels=levels, freedom=freedom(curve))
