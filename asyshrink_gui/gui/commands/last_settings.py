"""Offers the settings of the last file that was smoothed to a new file with the same columns."""

import contextlib
import hashlib
import json
from dataclasses import replace
from functools import partial
from typing import NamedTuple
from weakref import WeakKeyDictionary

from asyshrink_gui.core.options import make_settings, without_stretches
from asyshrink_gui.core.settings import COMMON_PARAMETERS, Settings
from asyshrink_gui.files import Document
from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.widgets.notices import Notice, NoticeAction
from asyshrink_gui.project.model import STARTING_SETTINGS, OpenFile, Selection
from asyshrink_gui.project.stored.head import MALFORMED_ERRORS
from asyshrink_gui.text import tr

_PREFERENCE = "last_settings"
# What was marked in one series says nothing of the next. The error bars are a column, which the next file has too.
_OF_ONE_SERIES = {
    name: parameter.default
    for name, parameter in COMMON_PARAMETERS.items()
    if parameter.per_series and name != "errors"
}


class _Use(NamedTuple):
    """How a file was smoothed."""

    columns: str  # a digest of their names, of which there may be thousands
    series: list[int]  # those that had the settings, the one on show first
    settings: Settings


class LastSettings:
    def __init__(self, context: Context) -> None:
        self._context, self._session = context, context.session
        self._last, self._last_key = _stored(context.preferences.text(_PREFERENCE)), ""
        self._digests: WeakKeyDictionary[Document, str] = WeakKeyDictionary()
        self._offers: dict[str, _Use] = {}  # by the key of the open file
        self._offered_for: str | None = None
        self._session.project_changed.connect(self._remember)
        self._session.project_changed.connect(self._show_offer)

    def consider(self, source: OpenFile) -> None:
        """Call this before a new file joins the project."""
        if self._last is not None and self._last.columns == self._columns_of(source.document):
            self._offers[source.key] = self._last

    def store(self) -> None:
        """Keep the last settings for the next run."""
        last = self._last and self._last._asdict() | {"settings": self._last.settings.changed_options()}
        self._context.preferences.set(_PREFERENCE, json.dumps(last))

    def _columns_of(self, document: Document) -> str:
        if document not in self._digests:
            names = json.dumps([(each.x_name, each.name) for each in document.series])
            self._digests[document] = hashlib.sha256(names.encode()).hexdigest()
        return self._digests[document]

    def _remember(self) -> None:
        project = self._session.project
        source, at = project.source, project.selection
        if source is None or at is None or not (source.document.path or source.pasted):
            return
        places = (at, *project.chosen, *project.stack_of(at))
        series = list(dict.fromkeys(place.series for place in places if place.source == at.source))
        settings = replace(without_stretches(project.variant.settings), **_OF_ONE_SERIES)  # type: ignore[arg-type]
        settings = replace(settings, together=settings.together and len(series) > 1)
        if settings != STARTING_SETTINGS:
            self._last, self._last_key = _Use(self._columns_of(source.document), series, settings), source.key
        elif source.key == self._last_key and self._last is not None and at.series == self._last.series[0]:
            self._last = None  # the user has taken the settings back

    def _show_offer(self) -> None:
        """The offer stands while its file is on show with nothing changed."""
        source = self._session.project.source
        key = source.key if source is not None and source.key in self._offers and source.has_first_settings else None
        if key == self._offered_for:
            return
        self._offered_for, notices = key, []
        if key is not None:
            tip = tr("Ranges and points that you marked there are not taken over.")
            offer = NoticeAction(tr("Use the same settings"), tip, partial(self._take, self._offers[key]))
            notices.append(
                Notice(tr("This file has the same columns as the last one that you smoothed."), (offer,), False)
            )
        self._context.notices.post("last settings", notices)

    def _take(self, use: _Use) -> None:
        session, project = self._session, self._session.project
        if project.source is None or project.selection is None:
            return
        count = len(project.source.variants)  # fewer, if the file has been read another way since
        places = [Selection(project.selection.source, each) for each in use.series if 0 <= each < count]
        if places:
            session.select(places[0], places)
        session.use_settings(tr("Use the same settings"), use.settings)


def _stored(text: str) -> _Use | None:
    with contextlib.suppress(*MALFORMED_ERRORS):
        saved = json.loads(text)
        return _Use(str(saved["columns"]), list(map(int, saved["series"])), make_settings(saved["settings"]))
    return None
