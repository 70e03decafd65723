"""An edit of several selected series: what they share goes to all, and what each one owns stays with it."""

from dataclasses import replace
from typing import Any

from asyshrink_gui.core.settings import COMMON_PARAMETERS, Settings
from asyshrink_gui.project.model import Project, Selection
from asyshrink_gui.project.x_units import for_other_series

_PER_SERIES = [name for name, parameter in COMMON_PARAMETERS.items() if parameter.per_series]


def with_group_settings(project: Project, settings: Settings) -> Project:
    """Give the current series these settings, and every other selected series its share of them."""
    if project.selection is None:
        return project.with_settings(settings)
    wanted = {place: settings_of_member(project, place, settings) for place in project.chosen}
    differing = [place for place, its_settings in wanted.items() if project.at(place)[1].settings != its_settings]
    return project.with_each(differing, lambda place, variant: replace(variant, settings=wanted[place]))


def settings_of_member(project: Project, place: Selection, settings: Settings) -> Settings:
    """Return what a selected series gets when the current one gets these settings."""
    if place == project.selection or project.series is None:
        return settings
    series, variant = project.at(place)
    before = project.variant.settings
    owned = {
        name: _same_edit(*(getattr(each, name) for each in (before, settings, variant.settings)))
        for name in _PER_SERIES
    }
    return replace(for_other_series(settings, project.series, series), **owned)


def _same_edit(before: Any, after: Any, members: Any) -> Any:
    """Return a member's value after an edit that took the current series' value from `before` to `after`."""
    if before == after:
        return members
    if not isinstance(after, tuple):
        return after
    kept = [item for item in members if item in after or item not in before]
    return (*kept, *(item for item in after if item not in before and item not in kept))
