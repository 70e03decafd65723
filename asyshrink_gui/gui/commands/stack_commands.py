"""Commands on like series: smooth them together, calculate with them, and give their coordinates."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from asyshrink_gui.core.series.positions import is_dated
from asyshrink_gui.core.stacks.tracks import Track
from asyshrink_gui.errors import DataError
from asyshrink_gui.files import Series
from asyshrink_gui.files.stacks import is_same_x
from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.state.selected_results import chosen_name
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.state.stack_contents import DrawnStack
from asyshrink_gui.project.arithmetic import KINDS, Calculated, Operation, derived_document
from asyshrink_gui.project.coordinates import axes_of, coordinates_at, with_coordinates
from asyshrink_gui.project.derived import (
    calculated,
    derived_source,
    like_series,
    likely_blank,
    names_at,
    origin_of,
    with_derived,
)
from asyshrink_gui.project.error_columns import BESIDE
from asyshrink_gui.project.group_settings import as_one_stack
from asyshrink_gui.project.model import STARTING_SETTINGS, Selection
from asyshrink_gui.project.sharing.stack_tables import MEASURES, measure_unit
from asyshrink_gui.project.stacks import check_stack
from asyshrink_gui.project.x_units import XScale
from asyshrink_gui.text import tr


def smooth_together(session: Session, places: Sequence[Selection] = ()) -> None:
    """By default these are the selected series, or else those like the current one."""
    project = session.project
    try:
        if not (places := places or like_series(project)):
            raise DataError(tr("Select two or more series for this."))
        check_stack([project.at(place)[0] for place in places])
    except DataError as error:
        session.problem.emit(str(error))
        return
    session.change(tr("Smooth together"), as_one_stack(project, places))
    session.view.command_wanted.emit("show_stack")


def calculate(session: Session, places: Sequence[Selection], operation: Operation) -> None:
    label, work = tr(KINDS[operation.kind]), partial(calculated, session.project, places, operation)
    session.reading.add(
        tr("Calculating…"), work, lambda source: session.change(label, with_derived(session.project, source))
    )


def ask_calculation(context: Context) -> None:
    from asyshrink_gui.gui.dialogs.calculate_dialog import CalculateDialog

    session, project = context.session, context.session.project
    if (at := project.selection) is None or (current := project.series) is None:
        return
    others = (each for each in project.places() if each.variant == 0 and (project.group or each[:2] != at[:2]))
    places = [place for place in others if is_same_x(current.x, project.at(place)[0].x)]
    blanks = [
        replace(project.at(place)[0], name=name) for place, name in zip(places, names_at(project, places), strict=True)
    ]
    likely = likely_blank(project, [at])
    dialog = CalculateDialog(
        context.window,
        chosen_name(project),
        blanks,
        places.index(likely) if likely in places else 0,
        project.sources[at.source].naming(at.series).unit,
        XScale.of(current, session.settings),
        is_dated(current.x),
    )
    if dialog.ask():
        calculate(session, project.chosen, dialog.operation)


def ask_coordinates(context: Context) -> None:
    from asyshrink_gui.gui.dialogs.coordinates_dialog import CoordinatesDialog

    project = context.session.project
    if not (places := like_series(project)):
        context.session.problem.emit(tr("Select two or more series for this."))
        return
    dialog = CoordinatesDialog(context.window, names_at(project, places), axes_of(coordinates_at(project, places)))
    if dialog.ask():
        context.session.change(tr("Coordinates"), with_coordinates(project, places, dialog.coordinates))


def add_tracks(session: Session, stack: DrawnStack, tracks: Sequence[Track], measure: str) -> None:
    """Add a series for each track, against the coordinate and with its error bars."""
    project, axis = session.project, stack.order
    rows = np.argsort(axis.values, kind="stable")[: np.count_nonzero(~np.isnan(axis.values))]
    x, unit, made = axis.column().values[rows], measure_unit(measure, stack.x_unit, stack.unit), []
    for name, values, errors in (stack.line_of(track, measure) for track in tracks):
        series = Series(f"{name}: {tr(MEASURES[measure]).lower()}", x, values[rows], axis.label, unit)
        made.append(Calculated(series, errors[rows] if np.isfinite(errors).any() else None))
    name, notes = origin_of(list(dict.fromkeys(project.sources[place.source].document for place, _ in stack.drawn)))
    notes.append(tr("These are measures of peaks in {count} series.", count=len(stack.drawn)))
    document = derived_document(tr("Peaks of {name}", name=name), made, notes)
    settings = replace(STARTING_SETTINGS, errors=None if made[0].errors is None else BESIDE)
    session.change(tr("Make a series of it"), with_derived(project, derived_source(document, settings)).alone())
