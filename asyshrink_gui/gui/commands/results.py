"""Commands on a series' list of results."""

from dataclasses import replace

from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.options import changed
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.project.model import STARTING_SETTINGS, Variant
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
    session.use_settings(tr("Reset settings"), STARTING_SETTINGS)


def use_all_points(session: Session) -> None:
    session.adjust(tr("Range to use"), x_range=None)


def _at_presets(settings: Settings) -> Settings:
    return replace(settings, elicitation="preset", parameters={}, levels={}, detail=Settings.detail, lean=Settings.lean)


def _add(session: Session, label: str, added: list[Variant], select_last: bool) -> None:
    project = session.project
    if project.selection is not None:
        variants = (*project.variants, *added)
        session.change(
            label, project.with_variants(variants, len(variants) - 1 if select_last else project.selection.variant)
        )
