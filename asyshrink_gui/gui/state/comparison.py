"""A series' results side by side: their figures, and how each differs from the chosen one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.review.comparison import Figures, compare
from asyshrink_gui.errors import AsyShrinkError
from asyshrink_gui.gui.state.outcome import Outcome
from asyshrink_gui.gui.state.traces import Trace

_TICKED_AT_FIRST = 3


@dataclass(frozen=True, eq=False)
class ComparedResult:
    outcome: Outcome
    figures: Figures
    distance: float | None  # the root mean square of the difference
    difference: Trace | None  # only of a ticked result
    ticked: bool


def entries(
    made: Sequence[Outcome | AsyShrinkError], chosen: int, ticks: Mapping[int, bool], truth: Floats | None
) -> dict[int, ComparedResult]:
    """Return an entry for each result that did not fail. Until the user ticks, the chosen and the best are ticked."""
    outcomes = {place: each for place, each in enumerate(made) if isinstance(each, Outcome)}
    if not outcomes:
        return {}
    results, checks = [each.result for each in outcomes.values()], [each.check for each in outcomes.values()]
    figures = dict(zip(outcomes, compare(results, checks, truth), strict=True))
    risks = {place: np.inf if own.risk is None else own.risk for place, own in figures.items()}
    usual = {chosen, *sorted(risks, key=risks.__getitem__)[:_TICKED_AT_FIRST]}
    found = {}
    for place, outcome in outcomes.items():
        ticked = ticks.get(place, place in usual)
        difference = _difference(outcome, outcomes[chosen]) if chosen in outcomes else None
        distance = None if difference is None else float(np.sqrt(np.mean(np.square(np.nan_to_num(difference.low)))))
        found[place] = ComparedResult(
            outcome, figures[place], distance, difference if ticked and place != chosen else None, ticked
        )
    return found


def _difference(one: Outcome, other: Outcome) -> Trace | None:
    """Return the one curve less the other, where both were smoothed."""
    curves = one.smoothed, other.smoothed
    first, last = max(each.x[0] for each in curves), min(each.x[-1] for each in curves)
    if first > last or (one.returns is None) != (other.returns is None):
        return None
    own, theirs = ((each.x >= first) & (each.x <= last) for each in curves)
    apart = one.smoothed.low[own] - other.smoothed.low[theirs]
    return (
        one.smoothed.with_values(apart) if own.all() else Trace(one.smoothed.x[own], apart, breaks=one.smoothed.breaks)
    )
