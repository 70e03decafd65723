"""Choosing the stretch that exports hold, and reminding the user of it."""

from collections.abc import Sequence

import numpy as np

from asyshrink_gui.core.series.positions import Bound
from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.commands.mark_range import as_bounds
from asyshrink_gui.gui.dialogs.stretch_dialog import StretchDialog
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.state.typed_range import range_texts
from asyshrink_gui.gui.widgets.notices import Notice, NoticeAction
from asyshrink_gui.project.x_units import XScale
from asyshrink_gui.text import tr


def ask_stretch(context: Context) -> None:
    session, series = context.session, context.session.project.series
    if series is not None:
        proposed = session.settings.export_range or _points_in_view(session)
        dialog = StretchDialog(context.window, series, XScale.of(series, session.settings), proposed)
        if dialog.ask():
            session.adjust(tr("Stretch to export"), export_range=dialog.ends)


class StretchReminder:
    """The stretch has no field in the side panel, so a notice says that it is set."""

    def __init__(self, context: Context) -> None:
        self._context, self._session = context, context.session
        self._session.project_changed.connect(self._follow)

    def _follow(self) -> None:
        settings, notices = self._session.settings, []
        if settings.export_range is not None:
            first, last = range_texts(settings.export_range, XScale.of(self._session.project.series, settings))
            text = tr("Exported tables hold only the stretch from {first} to {last}.", first=first, last=last)
            offer = NoticeAction(tr("Export every row"), tr("Let tables hold the whole curve again."), self._clear)
            notices.append(Notice(text, (offer,), alarm=False))
        self._context.notices.post("stretch", notices)

    def _clear(self) -> None:
        self._session.adjust(tr("Stretch to export"), export_range=None)


def _points_in_view(session: Session) -> Sequence[Bound] | None:
    """Return the first and the last point of a plot that is zoomed in."""
    zoom, data = session.view.plot_styles.of(session.project).x, session.data
    if zoom is None or data is None:
        return None
    inside = data.x[np.searchsorted(data.x, zoom[0]) : np.searchsorted(data.x, zoom[1], "right")]
    return as_bounds(session, inside[0], inside[-1]) if len(inside) else None
