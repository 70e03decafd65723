"""What is open: files, their series, and each series' results. Every change makes a new value."""

import uuid
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple, Self, TypeVar

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.options import without_sizes
from asyshrink_gui.core.series.positions import is_dated, rows_in_range
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.files import Coordinate, Document, ImportOptions, Series
from asyshrink_gui.project.computed import Computed
from asyshrink_gui.project.naming import Naming, named
from asyshrink_gui.text import mark, number, parameter_symbol, tr

STARTING_SETTINGS = Settings(band=0.95)

_SCALE_MARKS = {"log": mark("logarithms"), "returns": mark("returns")}
_Item = TypeVar("_Item")


@dataclass(frozen=True)
class Variant:
    """A result as the user keeps it: its settings and its name."""

    settings: Settings = STARTING_SETTINGS
    name: str = ""  # empty: named after the settings
    saved: Computed | None = field(default=None, compare=False)  # the curve that came with a project
    stack: str = ""  # results with the same key are smoothed together, while their settings say so

    @cached_property
    def curve(self) -> Computed | None:
        """The saved curve, while the settings are those that made it. Otherwise the curve must be computed.

        The stretch to export may differ, since its purpose is to cut the very curve that the user has seen.
        """
        if self.saved is None or (result := self.saved.result).settings == self.settings:
            return self.saved
        if replace(result.settings, export_range=self.settings.export_range) != self.settings:
            return None
        return replace(self.saved, result=replace(result, settings=self.settings))

    @property
    def label(self) -> str:
        if self.name:
            return self.name
        marks = [tr(_SCALE_MARKS[self.settings.scale])] if self.settings.scale in _SCALE_MARKS else []
        marks += [tr("together")] * self.settings.together
        marks += [] if self.settings.x_range is None else [tr("range")]
        return ", ".join([self._method_label(), *marks])

    def _method_label(self) -> str:
        method = METHODS[self.settings.method]
        if self.settings.elicitation == "fitted" and method.family:
            return tr("{method}, fitted", method=tr(method.label))
        given = self.settings.parameters
        shown = [
            f"{parameter_symbol(name)} = {number(value, 3)}"
            for name, value in given.items()
            if isinstance(value, float) or (method.filter and type(value) is int)
        ]
        return f"{tr(method.label)} ({'; '.join(shown)})" if shown else tr(method.label)


@dataclass(frozen=True, eq=False)
class OpenFile:
    """An open file, paste or example."""

    document: Document
    variants: tuple[tuple[Variant, ...], ...]  # for each series, at least one
    truth: Floats | None = None  # of an example
    pasted: str | None = None  # kept so that it can be read again with other options
    key: str = field(default_factory=lambda: uuid.uuid4().hex)
    namings: Mapping[int, Naming] = field(default_factory=dict)  # of the series that the user has renamed
    coordinates: Mapping[int, tuple[Coordinate, ...]] = field(default_factory=dict)  # that the user has typed
    derived: bool = False  # whether it was calculated from other series
    start: Variant = field(default_factory=Variant)  # what each series opened with; an example may bring its own

    @classmethod
    def of(
        cls, document: Document, truth: Floats | None = None, pasted: str | None = None, start: Variant | None = None
    ) -> Self:
        start = start or Variant()
        return cls(document, ((start,),) * len(document.series), truth, pasted, start=start)

    def named(self, series: int) -> Series:
        """Return a series under the names that the window shows."""
        return named(self.document.series[series], self.namings.get(series))

    def named_document(self) -> Document:
        return replace(self.document, series=tuple(map(self.named, range(len(self.variants)))))

    def naming(self, series: int) -> Naming:
        return self.namings.get(series) or Naming.of(self.document.series[series])

    def renamed(self, series: int, naming: Naming) -> Self:
        """The name and unit of x go to every series along the same x, and the unit to their settings too."""
        before, first = self.naming(series), self.document.series[series]
        if naming == before:
            return self
        namings, variants = dict(self.namings) | {series: naming}, list(self.variants)
        if (naming.x_name, naming.x_unit) != (before.x_name, before.x_unit):
            for place, each in enumerate(self.document.series):
                if (each.table, each.x_name) == (first.table, first.x_name):
                    own = namings.get(place) or self.naming(place)
                    namings[place] = replace(own, x_name=naming.x_name, x_unit=naming.x_unit)
                    if naming.x_unit != before.x_unit:
                        unit = naming.x_unit or None
                        variants[place] = tuple(
                            replace(one, settings=replace(one.settings, x_unit=unit)) for one in variants[place]
                        )
        return replace(self, namings=namings, variants=tuple(variants))

    def reread(self, document: Document) -> Self:
        """Return this source with its file read anew. Series keep their results, but not their saved curves."""
        origins = self.origins(document)
        variants = tuple(
            (Variant(),)
            if old is None
            else tuple(_carried_over(each, self.document.series[old], series) for each in self.variants[old])
            for old, series in zip(origins, document.series, strict=True)
        )
        namings = {}
        for place, (old, series) in enumerate(zip(origins, document.series, strict=True)):
            if old is not None and old in self.namings:
                same_x = series.x_name == self.document.series[old].x_name
                own, x = self.namings[old], self.namings[old] if same_x else Naming.of(series)
                namings[place] = replace(own, x_name=x.x_name, x_unit=x.x_unit)
        typed = {
            new: self.coordinates[old] for new, old in enumerate(origins) if old is not None and old in self.coordinates
        }
        return replace(self, document=document, variants=variants, namings=namings, coordinates=typed)

    def origins(self, document: Document) -> Sequence[int | None]:
        """Return which of our series each series of another reading is: by name, or in order if all names differ."""
        places = {series.name: place for place, series in enumerate(self.document.series)}
        found = [places.get(series.name) for series in document.series]
        return range(len(found)) if found == [None] * len(self.variants) else found

    @property
    def has_first_settings(self) -> bool:
        return all(variants == (self.start,) for variants in self.variants)

    @property
    def holds_work(self) -> bool:
        """Whether opening the file again would not bring all of this back."""
        untouched = not (self.namings or self.coordinates or self.derived) and self.has_first_settings
        return not untouched or self.pasted is not None or self.document.options != ImportOptions()


class Selection(NamedTuple):
    source: int
    series: int
    variant: int = 0


@dataclass(frozen=True, eq=False)
class Project:
    sources: tuple[OpenFile, ...] = ()
    selection: Selection | None = None  # None only when nothing is open
    loose: Variant = field(default_factory=Variant)  # the settings while nothing is open
    group: tuple[Selection, ...] = ()  # where several series are selected: a result of each, `selection` among them

    @property
    def source(self) -> OpenFile | None:
        return None if self.selection is None else self.sources[self.selection.source]

    @property
    def series(self) -> Series | None:
        at = self.selection
        return None if at is None else self.sources[at.source].document.series[at.series]

    @property
    def variants(self) -> tuple[Variant, ...]:
        at = self.selection
        return (self.loose,) if at is None else self.sources[at.source].variants[at.series]

    @property
    def variant(self) -> Variant:
        return self.variants[0 if self.selection is None else self.selection.variant]

    @property
    def named_series(self) -> Series | None:
        at = self.selection
        if at is None:
            return None
        source, unit = self.sources[at.source], self.variant.settings.x_unit
        if unit is None or is_dated(source.document.series[at.series].x):
            return source.named(at.series)
        return named(source.document.series[at.series], replace(source.naming(at.series), x_unit=unit))

    @property
    def chosen(self) -> tuple[Selection, ...]:
        """The results that a change of settings or an export concerns."""
        return self.group or (() if self.selection is None else (self.selection,))

    def at(self, place: Selection) -> tuple[Series, Variant]:
        source = self.sources[place.source]
        return source.document.series[place.series], source.variants[place.series][place.variant]

    def places(self) -> Iterator[Selection]:
        for place, source in enumerate(self.sources):
            for series, variants in enumerate(source.variants):
                yield from (Selection(place, series, variant) for variant in range(len(variants)))

    @cached_property
    def stacks(self) -> dict[str, tuple[Selection, ...]]:
        """The results that are smoothed together, by their key."""
        found: dict[str, list[Selection]] = {}
        for place in self.places():
            if (variant := self.at(place)[1]).stack and variant.settings.together:
                found.setdefault(variant.stack, []).append(place)
        return {key: tuple(places) for key, places in found.items() if len(places) > 1}

    def stack_of(self, place: Selection | None) -> tuple[Selection, ...]:
        """Return the results that this one is smoothed together with, itself among them, or none."""
        variant = None if place is None else self.at(place)[1]
        return self.stacks.get(variant.stack, ()) if variant and variant.settings.together else ()

    def selected(self, selection: Selection, others: Sequence[Selection] = ()) -> "Project":
        """Select a result, and with it the first given result of each other series."""
        group = {place[:2]: place for place in (*reversed(others), selection)}
        return replace(self, selection=selection, group=tuple(sorted(group.values())) if len(group) > 1 else ())

    def alone(self) -> "Project":
        """Return the project with only the current result selected."""
        return replace(self, group=())

    def with_settings(self, settings: Settings) -> "Project":
        """Give every chosen result exactly these settings. An edit goes through `group_settings` instead."""
        if self.selection is None:
            return self if settings == self.loose.settings else replace(self, loose=Variant(settings))
        places = [place for place in self.chosen if self.at(place)[1].settings != settings]
        return self.with_each(places, lambda _, variant: replace(variant, settings=settings))

    def with_each(self, places: Sequence[Selection], change: Callable[[Selection, Variant], Variant]) -> "Project":
        if not places:
            return self
        by_source = {source: list(self.sources[source].variants) for source in {place.source for place in places}}
        for place in places:
            results = by_source[place.source][place.series]
            by_source[place.source][place.series] = _swapped(
                results, place.variant, change(place, results[place.variant])
            )
        sources = (
            replace(source, variants=tuple(by_source[index])) if index in by_source else source
            for index, source in enumerate(self.sources)
        )
        return replace(self, sources=tuple(sources))

    def with_naming(self, source: int, series: int, naming: Naming) -> "Project":
        renamed = self.sources[source].renamed(series, naming)
        if renamed is self.sources[source]:
            return self
        return replace(self, sources=_swapped(self.sources, source, renamed))

    def with_source(self, source: OpenFile) -> "Project":
        """Add a source and select it. Unless it brings settings, it gets those chosen while nothing was open."""
        selection = Selection(len(self.sources), source.document.preferred)
        project = Project((*self.sources, source), selection)
        if project.variant.stack or source.start != Variant():
            return project
        return project.with_variant(Variant(without_sizes(self.loose.settings)))

    def with_reread(self, key: str, document: Document) -> "Project":
        keys = [source.key for source in self.sources]
        if key not in keys:
            return self
        place, at = keys.index(key), self.selection
        selection, origins = Selection(place, document.preferred), self.sources[place].origins(document)
        if at and at.source == place and at.series in origins:
            selection = at._replace(series=origins.index(at.series))
        return Project(_swapped(self.sources, place, self.sources[place].reread(document)), selection)

    def without_source(self, key: str) -> "Project":
        sources = tuple(source for source in self.sources if source.key != key)
        if self.selection is None or len(sources) == len(self.sources):
            return self
        place = min(self.selection.source, len(sources) - 1)
        return Project(sources, Selection(place, sources[place].document.preferred) if sources else None)

    def with_variant(self, variant: Variant) -> "Project":
        if self.selection is None:
            return replace(self, loose=variant)
        return self.with_variants(_swapped(self.variants, self.selection.variant, variant), self.selection.variant)

    def with_variants(self, variants: tuple[Variant, ...], chosen: int) -> "Project":
        """Replace the results of the selected series, and select one of them."""
        at = self.selection
        same_curves = [each.saved for each in variants] == [each.saved for each in self.variants]
        if at is None or (variants == self.variants and same_curves and chosen == at.variant):
            return self
        source = self.sources[at.source]
        source = replace(source, variants=_swapped(source.variants, at.series, variants))
        return Project(_swapped(self.sources, at.source, source), at._replace(variant=chosen))

    def without_variant(self) -> "Project":
        if self.selection is None or len(self.variants) == 1:
            return self
        place = self.selection.variant
        return self.with_variants(self.variants[:place] + self.variants[place + 1 :], max(place - 1, 0))


def _carried_over(variant: Variant, old: Series, new: Series) -> Variant:
    """A range that reached an end of the old rows reaches that end of the new ones."""
    settings = variant.settings
    if settings.x_range is not None and is_dated(old.x) == is_dated(new.x) == isinstance(settings.x_range[0], str):
        used, (first, last) = rows_in_range(old.x, settings.x_range), settings.x_range
        as_bound = (lambda date: str(np.datetime_as_string(date, "auto"))) if is_dated(new.x) else float
        first = as_bound(new.x.min()) if old.x.argmin() in used and new.x.min() < old.x.min() else first
        last = as_bound(new.x.max()) if old.x.argmax() in used and new.x.max() > old.x.max() else last
        settings = replace(settings, x_range=(first, last))
    return replace(variant, settings=settings, saved=None)


def _swapped(items: tuple[_Item, ...], place: int, item: _Item) -> tuple[_Item, ...]:
    return (*items[:place], item, *items[place + 1 :])
