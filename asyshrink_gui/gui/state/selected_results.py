"""The selected results for export: their name, their table and their provenance."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from asyshrink_gui.errors import AsyShrinkError, DataError
from asyshrink_gui.gui.state.outcome import Outcome
from asyshrink_gui.project.coordinates import Placed, coordinates_at
from asyshrink_gui.project.derived import names_at
from asyshrink_gui.project.export import ALL_PARTS, result_columns
from asyshrink_gui.project.model import Project, Selection
from asyshrink_gui.project.sharing.provenance import Provenance
from asyshrink_gui.project.sharing.stack_tables import laid_out
from asyshrink_gui.project.sharing.tables import Export
from asyshrink_gui.text import tr

Outcomes = Sequence[Outcome | AsyShrinkError]  # for each of the project's chosen results

_MAX_NAMED = 3


def result_name(project: Project) -> str:
    series = project.named_series
    return f"{series.name} – {project.variant.label}" if series else ""


def chosen_name(project: Project) -> str:
    return tr("{count} series", count=len(project.group)) if project.group else result_name(project)


def chosen_names(project: Project) -> list[str]:
    return names_at(project, project.chosen)


def record_of(project: Project, place: Selection, outcome: Outcome, coordinates: Placed = ()) -> Provenance:
    source = project.sources[place.source]
    shown = replace(source.named(place.series), coordinates=coordinates)
    return Provenance.of(source.document, outcome.series, outcome.result, shown, outcome.computed.release)


def records_of(project: Project, drawn: Sequence[tuple[Selection, Outcome]]) -> list[Provenance]:
    placed = coordinates_at(project, [place for place, _ in drawn])
    return [record_of(project, *each, own) for each, own in zip(drawn, placed, strict=True)]


def chosen_table(
    project: Project,
    made: Outcomes,
    with_others: bool = False,
    parts: Collection[str] = ALL_PARTS,
    layout: str = "columns",
) -> Export:
    """Return one table of the results that did not fail. The other columns of a file go with a single series."""
    exports = []
    for place, outcome, own in zip(project.chosen, made, coordinates_at(project, project.chosen), strict=True):
        if isinstance(outcome, Outcome):
            source, alone = project.sources[place.source], len(made) == 1
            columns = result_columns(
                source.document, source.named(place.series), outcome.result, with_others and alone, parts
            )
            exports.append(Export(columns, (record_of(project, place, outcome, own),)))
    if not exports:
        raise DataError(failures(project, made) if project.group else str(made[0]))
    return laid_out(exports, layout, "data" in parts)


def failures(project: Project, made: Outcomes, places: Sequence[Selection] = ()) -> str:
    """Return a sentence on the series that have no result, if there are any. By default they are the chosen ones."""
    names_of_all = names_at(project, places or project.chosen)
    failed = [(name, each) for name, each in zip(names_of_all, made, strict=True) if isinstance(each, Exception)]
    if not failed:
        return ""
    names = ", ".join(name for name, _ in failed[:_MAX_NAMED]) + (", …" if len(failed) > _MAX_NAMED else "")
    return tr(
        "{count} of {total} series could not be smoothed, and are left out: {names}. {cause}",
        count=len(failed),
        total=len(made),
        names=names,
        cause=failed[0][1],
    )
