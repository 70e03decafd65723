"""An edit of several selected series: what they share goes to all, and what each one owns stays with it."""

import uuid
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from asyshrink_gui.core.settings import COMMON_PARAMETERS, Settings
from asyshrink_gui.project.model import Project, Selection, Variant
from asyshrink_gui.project.x_units import for_other_series

_PER_SERIES = [name for name, parameter in COMMON_PARAMETERS.items() if parameter.per_series]


def with_group_settings(project: Project, settings: Settings) -> Project:
    """Give the current series these settings, and every other selected series its share of them.

    Series that are smoothed together have one set of shared settings, so those reach the unselected ones too.
    """
    if project.selection is None or project.series is None:
        return project.with_settings(settings)
    chosen, current = set(project.chosen), project.variant
    peers = {place for key in {project.at(each)[1].stack for each in chosen} for place in project.stacks.get(key, ())}
    key = ""
    if settings.together and len(chosen | peers) > 1:
        key = current.stack if project.stack_of(project.selection) else uuid.uuid4().hex
    made: dict[tuple[int, int, bool], Settings] = {}  # members that had one value get one, which is far quicker
    wanted = {}
    for place in chosen | peers:
        series, variant = project.at(place)
        if (kind := (id(variant.settings), id(series.x), place in chosen)) not in made:
            before = current.settings if place in chosen else settings
            new = _of_member(for_other_series(settings, project.series, series), before, variant.settings)
            made[kind] = variant.settings if new == variant.settings else new
        new = settings if place == project.selection and settings != made[kind] else made[kind]
        if new is not variant.settings or key != variant.stack:
            wanted[place] = new
    return project.with_each(
        list(wanted),
        lambda place, old: Variant(wanted[place], old.name, old.saved if key == old.stack else None, key),
    )


def as_one_stack(project: Project, places: Sequence[Selection]) -> Project:
    """Select these results, and smooth them together and with no others."""
    current = project.selection if project.selection in places else places[0]
    assert current is not None
    project = project.with_each(places, lambda _, variant: replace(variant, stack="")).selected(current, places)
    return with_group_settings(project, replace(project.variant.settings, together=True))


def _of_member(settings: Settings, before: Settings, own: Settings) -> Settings:
    """Return what a series gets when the current one's settings go from `before` to `settings`."""
    owned = {name: _same_edit(*(getattr(each, name) for each in (before, settings, own))) for name in _PER_SERIES}
    return replace(settings, **owned)


def _same_edit(before: Any, after: Any, members: Any) -> Any:
    """Return a member's value after an edit that took the current series' value from `before` to `after`."""
    if before == after:
        return members
    if not isinstance(after, tuple):
        return after
    kept = [item for item in members if item in after or item not in before]
    return (*kept, *(item for item in after if item not in before and item not in kept))
