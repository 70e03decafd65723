"""Sets the range to use, the noise range, points to leave out, baseline or an integral, from a drag or a click."""

import itertools

import numpy as np

from asyshrink_gui.core.series.positions import Bound, as_dates, is_dated
from asyshrink_gui.gui.state.plot_style import Span, span_of
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.parsing import date_text
from asyshrink_gui.text import mark, tr

PROMPTS = {
    "noise": mark("Drag over a stretch that is only noise. Esc cancels."),
    "range": mark("Drag over the part to smooth. Esc cancels."),
    "leave out": mark("Drag over the points to leave out, or over some to bring back. Esc cancels."),
    "peak": mark("Click the top of the peak to add. Esc cancels."),
    "baseline": mark("Drag over a stretch that has no peaks. Esc cancels."),
    "anchor": mark("Click a point that the baseline is to run through. Esc cancels."),
    "integral": mark("Drag over the range to integrate. Esc cancels."),
}


def begin_marking(session: Session, purpose: str) -> None:
    session.view.update(tab=0)
    session.view.marking_wanted.emit(purpose)


def as_bounds(session: Session, first: float, last: float) -> list[Bound]:
    series = session.project.series
    if series is not None and is_dated(series.x):
        return [date_text(end) for end in as_dates(np.array([first, last]))]
    return [float(first), float(last)]


def apply_marked_range(session: Session, purpose: str, left: float, right: float) -> None:
    series, data = session.project.series, session.data
    if series is None or data is None:
        return
    first, stop = int(np.searchsorted(data.x, left)), int(np.searchsorted(data.x, right, "right"))
    if first == stop:  # a click takes the nearest point
        first = data.nearest((left + right) / 2)
        stop = first + 1
    span = float(data.x[first]), float(data.x[stop - 1])
    if purpose == "baseline":
        session.adjust(
            tr("Stretches of baseline"), baseline_ranges=[*session.settings.baseline_ranges, as_bounds(session, *span)]
        )
    elif purpose == "integral":
        if span[0] < span[1]:
            session.adjust(
                tr("Ranges to integrate"), integrals=[*session.settings.integrals, as_bounds(session, *span)]
            )
    elif purpose == "noise":
        session.adjust(tr("Only noise in"), noise_range=as_bounds(session, *span))
    elif purpose == "range":
        session.adjust(tr("Range to use"), x_range=as_bounds(session, *span))
    else:
        before = float(data.x[first - 1]) if first else -np.inf
        after = float(data.x[stop]) if stop < len(data.x) else np.inf
        _toggle(
            session,
            list(filter(None, (span_of(series, ends) for ends in session.settings.leave_out))),
            span,
            (before, after),
        )


def is_left_out(session: Session, x: float) -> bool:
    """Whether the user has left out the point that is nearest to this x."""
    series = session.project.series
    if series is None or session.data is None:
        return False
    x = float(session.data.x[session.data.nearest(x)])
    spans = (span_of(series, ends) for ends in session.settings.leave_out)
    return any(span[0] <= x <= span[1] for span in spans if span)


def toggle_point(session: Session, x: float) -> None:
    """Leave a point out, or bring it back."""
    apply_marked_range(session, "leave out", x, x)


def _toggle(session: Session, marked: list[Span], span: Span, neighbours: Span) -> None:
    """A stretch that is left out already comes back. `neighbours` are the points just outside it."""
    parts = (
        ((start, min(end, neighbours[0])) for start, end in marked),
        ((max(start, neighbours[1]), end) for start, end in marked),
    )
    spans = [part for part in itertools.chain(*parts) if part[0] <= part[1]]
    brings_back = any(start <= span[0] and span[1] <= end for start, end in marked)
    label = tr("Bring points back") if brings_back else tr("Leave points out")
    session.adjust(
        label, leave_out=[as_bounds(session, *each) for each in sorted(spans if brings_back else [*spans, span])]
    )
