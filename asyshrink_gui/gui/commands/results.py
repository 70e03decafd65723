"""Commands on a series' list of results."""

from collections.abc import Iterable
from dataclasses import replace

from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.options import changed
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.project.model import STARTING_SETTINGS, Selection, Variant
from asyshrink_gui.text import tr


def keep_copy(session: Session) -> None:
    _add(session, tr("Keep a copy"), [replace(session.project.variant, name="")], select_last=True)


def run_all_methods(session: Session) -> None:
    """Add each method that the series has no result of with the present range, scale, noise and wavelet."""
    used = [_at_presets(variant.settings) for variant in session.project.variants]
    wanted = [changed(_at_presets(session.settings), method=name) for name in METHODS]
    variants = [Variant(settings) for settings in wanted if settings not in used]
    _add(session, tr("Run all methods"), variants, select_last=False)


def remove_result(session: Session) -> None:
    session.change(tr("Remove result"), session.project.without_variant())


def reset_settings(session: Session) -> None:
    session.change(tr("Reset settings"), session.project.with_settings(STARTING_SETTINGS))


def use_all_points(session: Session) -> None:
    session.adjust(tr("Range to use"), x_range=None)


def share_settings(session: Session) -> None:
    session.use_settings(tr("Same settings for all"), session.settings)


def select_all_series(session: Session, of_all_files: bool = False) -> None:
    project = session.project
    if project.selection is not None:
        files = {place.source for place in project.chosen}
        others = (place for place in project.places() if of_all_files or place.source in files)
        session.select(project.selection, [*project.chosen, *others])


def recompute(session: Session) -> None:
    _drop_saved_curves(session, session.project.chosen)
    session.refresh()


def recompute_all(session: Session) -> None:
    _drop_saved_curves(session, session.project.places())


def _drop_saved_curves(session: Session, places: Iterable[Selection]) -> None:
    project = session.project
    saved = [place for place in places if project.at(place)[1].saved is not None]
    session.cache.note_seen(project.at(place)[0] for place in saved)  # so that the next save has their new curves
    session.change(tr("Recompute"), project.with_each(saved, lambda _, variant: replace(variant, saved=None)))


def _at_presets(settings: Settings) -> Settings:
    return replace(settings, elicitation="preset", parameters={}, levels={}, detail=Settings.detail, lean=Settings.lean)


def _add(session: Session, label: str, added: list[Variant], select_last: bool) -> None:
    project = session.project
    if project.selection is not None:
        # A stack has one result for each of its series, so any further one is of the series alone.
        alone = [replace(each, settings=replace(each.settings, together=False), stack="") for each in added]
        variants = (*project.variants, *alone)
        session.change(
            label, project.with_variants(variants, len(variants) - 1 if select_last else project.selection.variant)
        )
