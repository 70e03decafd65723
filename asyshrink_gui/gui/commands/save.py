"""Projects and recipes: saving them, opening them, and never dropping unsaved work unasked."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.commands.results import recompute_all
from asyshrink_gui.gui.dialogs.prompts import Button, ask, ask_files
from asyshrink_gui.gui.state.outcome import Outcome
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.notices import Notice, NoticeAction
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.project.model import Project, Selection, Variant
from asyshrink_gui.project.stored.archive import PROJECT_SUFFIX, WITHOUT_CURVES, View, load_project, save_project
from asyshrink_gui.project.stored.recipes import load_recipe, save_recipe
from asyshrink_gui.text import tr
from asyshrink_gui.version import __version__


def after_confirming_discard(context: Context, proceed: Callable[[], object]) -> None:
    """Run an action that closes the project, after the user has saved or discarded their changes."""
    if not context.session.modified:
        proceed()
        return
    question = tr("Save your work as a project first? Otherwise your settings and results are lost.")
    answer = ask(context.window, question, (Button.Save, Button.Discard, Button.Cancel), Button.Save)
    if answer == Button.Save:
        save(context, then=proceed)
    elif answer == Button.Discard:
        proceed()


def new_project(context: Context) -> None:
    after_confirming_discard(context, partial(show_project, context, None, (Project(), {})))


def close_file(context: Context) -> None:
    session, source = context.session, context.session.project.source
    if source is None:
        return

    def close() -> None:
        session.change(tr("Close file"), session.project.without_source(source.key))

    # Undo brings the file back, but not once the window is closed.
    if source.holds_work:
        after_confirming_discard(context, close)
    else:
        close()


def open_project(context: Context, path: Path) -> None:
    def arrive(loaded: tuple[Project, View]) -> None:
        context.preferences.remember_file(path)
        after_confirming_discard(context, partial(show_project, context, path, loaded))

    context.session.reading.add(tr("Reading…"), partial(load_project, path), arrive)


def show_project(context: Context, path: Path | None, loaded: tuple[Project, View], saved: bool = True) -> None:
    context.session.start_over(loaded[0], path, saved)
    context.session.view.restore(loaded[1])
    text = tr(
        "This project was saved by an AsyShrink that kept settings but no curves. "
        "Its curves were computed anew, and may differ from those you saw then. Save it to keep them."
    )
    context.notices.post("no curves", [Notice(text, alarm=False)] if loaded[1].get(WITHOUT_CURVES) else [])
    context.notices.post("curves", _of_other_releases(context.session, loaded[0]))


def _of_other_releases(session: Session, project: Project) -> list[Notice]:
    curves = (project.at(place)[1].curve for place in project.places())
    if not (others := sorted({curve.release for curve in curves if curve} - {__version__})):
        return []
    text = tr(
        "The curves are as AsyShrink {old} computed them. This is AsyShrink {new}.",
        old=", ".join(others),
        new=__version__,
    )
    tip = tr("Replace the curves saved in the project by new ones. Undo brings them back.")
    return [Notice(text, (NoticeAction(tr("Recompute all"), tip, partial(recompute_all, session)),), alarm=False)]


def save(context: Context, ask_name: bool = False, then: Callable[[], object] | None = None) -> None:
    session, path = context.session, context.session.path
    if path is None or ask_name:
        target = context.ask_target(tr("Save project"), "", {tr("AsyShrink project"): PROJECT_SUFFIX}, export=False)
        if target is None:
            return
        path = target[0]
    project, history = session.project, session.history

    def saved(_: None) -> None:
        context.preferences.remember_file(path)
        session.announced.emit(tr("Saved {name}", name=path.name))
        if session.history is history:
            session.mark_saved(project, path)
            context.notices.post("no curves", [])
        if then is not None:
            after_confirming_discard(context, then)  # the user may have gone on working meanwhile

    view, with_curves = session.view.saved(), _curves_maker(session)

    def write(progress: Progress) -> None:
        save_project(with_curves(sub_progress(progress, 0, 0.7)), view, path, sub_progress(progress, 0.7, 1))

    session.writing.add(tr("Saving…"), write, saved)


def _curves_maker(session: Session) -> Callable[[Progress], Project]:
    """Return work that gives the project with the curve of each result that was looked at or worked on."""
    project = session.project

    def matters(place: Selection) -> bool:
        source = project.sources[place.source]
        touched = source.variants[place.series] != (Variant(),)
        return touched or place in project.chosen or session.cache.has_seen(project.at(place)[0])

    places = [place for place in project.places() if project.at(place)[1].curve is None and matters(place)]
    make = session.outcomes_maker(places)

    def work(progress: Progress) -> Project:
        made = zip(places, make(progress), strict=True)
        curves = {place: each.computed for place, each in made if isinstance(each, Outcome)}
        return project.with_each(list(curves), lambda place, variant: replace(variant, saved=curves[place]))

    return work


def recipe_filter() -> str:
    return f"{tr('AsyShrink recipe')} (*.json)"


def save_as_recipe(context: Context) -> None:
    settings = context.session.settings
    if (target := context.ask_target(tr("Save recipe"), "recipe", {tr("AsyShrink recipe"): ".json"})) is not None:
        context.write(target[0], lambda _: save_recipe(settings, target[0]))


def apply_recipe(context: Context) -> None:
    session = context.session
    folder = context.preferences.last_folder()
    if paths := ask_files(context.window, tr("Apply recipe"), folder, recipe_filter(), many=False):
        use = partial(session.use_settings, tr("Apply recipe"))
        session.reading.add(tr("Reading…"), lambda _: load_recipe(paths[0]), use)
