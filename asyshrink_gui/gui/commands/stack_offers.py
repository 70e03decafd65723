"""What is offered under the plot where there are like series, each with a picture of what a click gives."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from weakref import WeakKeyDictionary

import numpy as np

from asyshrink_gui.arrays import Floats, middle_of
from asyshrink_gui.core.pipeline import stage_input
from asyshrink_gui.core.series.positions import as_numbers
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stack_result import StackRemarks
from asyshrink_gui.core.stacks.alignment import aligned, drifts_of
from asyshrink_gui.core.stacks.curves import stack_curves
from asyshrink_gui.core.stages.smoothing import smooth_curve
from asyshrink_gui.errors import AsyShrinkError
from asyshrink_gui.files import Series
from asyshrink_gui.files.stacks import is_same_x
from asyshrink_gui.gui.commands.stack_commands import calculate, smooth_together
from asyshrink_gui.gui.state.outcome import Outcome
from asyshrink_gui.gui.state.previews import SuggestionPreview
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.state.traces import ascending_order
from asyshrink_gui.progress import Progress
from asyshrink_gui.project.arithmetic import Operation
from asyshrink_gui.project.derived import MIN_OFFERED, like_series, likely_blank, names_at
from asyshrink_gui.project.model import Project, Selection
from asyshrink_gui.text import tr

_SAMPLED, _MAX_POINTS = 20, 2000  # of the series that are smoothed together for the picture
_MAX_LONE_WEIGHT = 0.8  # with more, too little is gained to offer it
# For the first series of a sample: that sample, and the picture of it, if it shares enough.
_PICTURES: WeakKeyDictionary[Series, tuple[tuple[int, ...], tuple[Floats, Floats] | None]] = WeakKeyDictionary()


def stack_previews(
    session: Session, project: Project, outcome: Outcome, progress: Progress
) -> Iterator[SuggestionPreview]:
    places = _stack_in_view(project)
    if len(places) < (2 if project.group else MIN_OFFERED):
        return
    blank = likely_blank(project, places)
    others = [place for place in places if blank is None or place[:2] != blank[:2]]
    if len(others) < 2:
        return
    series, count = [project.at(place)[0] for place in others], len(others)
    order, middle = ascending_order(as_numbers(series[0].x)), series[count // 2]

    def offer(text: str, operation: Operation, data: Floats, curve: Floats) -> SuggestionPreview:
        return SuggestionPreview(text, None, data, curve, partial(calculate, session, others, operation))

    if not all(is_same_x(series[0].x, each.x) for each in series):
        if all(each.x.dtype.kind == middle.x.dtype.kind for each in series) and _overlap(series):
            yield offer(tr("Bring these {count} to one grid", count=count), Operation("grid"), middle.y, middle.y)
        return
    if blank is not None and not project.sources[places[0].source].derived:
        name = names_at(project, [blank, others[0]])[0]
        operation = Operation("subtract", replace(project.at(blank)[0], name=name))
        yield offer(
            tr("Subtract “{name}”", name=name), operation, middle.y[order], (middle.y - project.at(blank)[0].y)[order]
        )
    sample = series[:: count // _SAMPLED + 1]
    if not project.stack_of(others[0]) and (picture := _picture_together(sample, progress)) is not None:
        text = tr("Smooth these {count} together", count=count)
        yield SuggestionPreview(text, None, *picture, partial(smooth_together, session, others))
    if outcome.result.curve.record(StackRemarks).drifts:
        values = np.array([each.y[order] for each in sample])
        moved = aligned(values, drifts_of(values, progress), 0)
        yield offer(
            tr("Align these {count} along x", count=count), Operation("align"), np.nanmean(values, 0), moved.mean(0)
        )


def _stack_in_view(project: Project) -> Sequence[Selection]:
    """Where a blank is the current series, that is the stack which it belongs to."""
    if len(places := like_series(project)) >= 2:
        return places
    for index, source in reversed(list(enumerate(project.sources))):
        places = like_series(project.selected(Selection(index, source.document.preferred)))
        if places and not source.derived and likely_blank(project, places) == project.selection:
            return places
    return ()


def _overlap(series: Sequence[Series]) -> bool:
    """Whether the range that all cover is most of each one's, as with the spectra of one instrument."""
    ends = np.array([as_numbers(each.x[[each.x.argmin(), each.x.argmax()]]) for each in series])
    return bool(ends[:, 1].min() - ends[:, 0].max() > 0.7 * np.ptp(ends, axis=1).max())


def _picture_together(sample: Sequence[Series], progress: Progress) -> tuple[Floats, Floats] | None:
    key = tuple(map(id, sample))
    if _PICTURES.get(sample[0], ((),))[0] != key:
        part, settings, picture = middle_of(len(sample[0].x), _MAX_POINTS), Settings(together=True), None
        with suppress(AsyShrinkError):
            inputs = [stage_input(each.y[part], sample[0].x[part], settings, None, None) for each in sample]
            curves = stack_curves(inputs, None, progress)
            if curves is not None and curves.fit.lone_weight <= _MAX_LONE_WEIGHT:
                shown = sorted(curves.places)[len(curves.places) // 2]
                curve = smooth_curve(inputs[shown], progress, curves.finish(shown))
                order = ascending_order(as_numbers(sample[0].x[part]))
                picture = curve.data[order], curve.smoothed[order]
        _PICTURES[sample[0]] = key, picture
    return _PICTURES[sample[0]][1]
