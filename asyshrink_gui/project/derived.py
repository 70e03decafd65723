"""Adds to a project the series that were calculated from others, and finds the series that may be calculated with."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from weakref import WeakKeyDictionary

from asyshrink_gui.core.settings import Settings
from asyshrink_gui.files import Document, Series, likeliest_stack
from asyshrink_gui.files.stacks import is_same_x
from asyshrink_gui.progress import Progress
from asyshrink_gui.project.arithmetic import Operation, calculate
from asyshrink_gui.project.coordinates import coordinates_at
from asyshrink_gui.project.group_settings import as_one_stack
from asyshrink_gui.project.model import OpenFile, Project, Selection, Variant
from asyshrink_gui.project.sharing.tables import distinct_names
from asyshrink_gui.text import tr

MIN_OFFERED = 5  # like series; fewer, such as a day's four prices, are no stack unless the user selects them
_BLANK = re.compile(r"(?<![a-z])(blank|branco|background|bkg|dark|solvent|solvente|buffer)(?![a-z])", re.IGNORECASE)
_STACKS: WeakKeyDictionary[Document, tuple[int, ...]] = WeakKeyDictionary()


def names_at(project: Project, places: Sequence[Selection]) -> list[str]:
    sources = [(project.sources[place.source], place.series) for place in places]
    return distinct_names([(source.document.name, source.named(series).name) for source, series in sources])


def calculated(project: Project, places: Sequence[Selection], operation: Operation, progress: Progress) -> OpenFile:
    """Return the results of an operation on these series, under their shown names and with the current settings."""
    series = [
        replace(project.sources[place.source].named(place.series), name=name, coordinates=own)
        for place, name, own in zip(places, names_at(project, places), coordinates_at(project, places), strict=True)
    ]
    documents = list(dict.fromkeys(project.sources[place.source].document for place in places))
    current = project.selection if project.selection in places else places[0]
    assert current is not None
    document, settings = calculate(*origin_of(documents), series, operation, project.at(current)[1].settings, progress)
    source = derived_source(document, settings)
    if operation.kind == "mean":
        return derived_source(document, replace(settings, leave_out=()))
    # Each series keeps the points that were left out of it.
    kept = [project.at(place) for place in places]
    left_out = [
        variant.settings.leave_out for old, variant in kept if operation.blank is None or old.y is not operation.blank.y
    ]
    variants = {ranges: (Variant(replace(settings, leave_out=ranges)),) for ranges in set(left_out)}
    return replace(source, variants=tuple(variants[ranges] for ranges in left_out))


def origin_of(documents: Sequence[Document]) -> tuple[str, list[str]]:
    """Return a name for what is calculated from these, and the notes that go on with it."""
    notes = [note for document in documents for note in document.notes]
    if files := [document.name for document in documents if document.path is not None]:
        listed = ", ".join(files if len(files) <= 3 else [files[0], "…", files[-1]])
        notes.append(tr("The series were read from {files}.", files=listed))
    if len(documents) > 1:
        return tr("{count} files", count=len(documents)), notes
    return Path(documents[0].name).stem if files else documents[0].name, notes


def derived_source(document: Document, settings: Settings) -> OpenFile:
    return OpenFile(document, ((Variant(settings),),) * len(document.series), derived=True)


def with_derived(project: Project, source: OpenFile) -> Project:
    """Add the new series and select them. Those that come from a stack are one too."""
    places = [Selection(len(project.sources), series) for series in range(len(source.variants))]
    project = Project((*project.sources, source)).selected(places[0], places)
    return as_one_stack(project, places) if project.variant.settings.together else project


def like_series(project: Project) -> tuple[Selection, ...]:
    """Return the stack that the user is looking at: the selected series, or else those like the current one."""
    at = project.selection
    if at is None or project.group or project.stack_of(at):
        return project.group or project.stack_of(at)
    if at.series in (inside := _likeliest(project.sources[at.source].document)):
        return tuple(at if series == at.series else Selection(at.source, series) for series in inside)
    # Each series may have come from a file of its own.
    current = project.at(at)[0]
    lone = [
        Selection(index, source.document.preferred)
        for index, source in enumerate(project.sources)
        if _is_lone_file(source)
    ]
    alike = [at if place[:2] == at[:2] else place for place in lone if _is_alike(project.at(place)[0], current)]
    return tuple(alike) if at in alike and len(alike) > 1 else ()


def likely_blank(project: Project, places: Sequence[Selection]) -> Selection | None:
    """Return the one series on the same x whose name, or whose file's, calls it a blank."""
    x, found = project.at(places[0])[0].x, []
    for index, source in enumerate(project.sources):
        is_named = len(source.variants) == 1 and _BLANK.search(source.document.name)
        if source.derived and index != places[0].source:
            continue
        found += [
            Selection(index, place)
            for place, series in enumerate(source.document.series)
            if (is_named or _BLANK.search(series.name)) and is_same_x(x, series.x)
        ]
    return found[0] if len(found) == 1 else None


def _likeliest(document: Document) -> tuple[int, ...]:
    if document not in _STACKS:
        _STACKS[document] = likeliest_stack(document)
    return _STACKS[document]


def _is_lone_file(source: OpenFile) -> bool:
    return source.document.path is not None and len(source.variants) <= 3


def _is_alike(one: Series, other: Series) -> bool:
    return (one.x_name, one.unit, one.x.dtype.kind) == (other.x_name, other.unit, other.x.dtype.kind)
