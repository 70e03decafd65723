"""What repeats by the calendar: taken out when asked, so that the curve is the trend, and otherwise kept whole."""

from dataclasses import replace

from asyshrink_gui.core.series.calendar import fit_pattern, possible_patterns
from asyshrink_gui.core.stages.stage import Curve, Given, Onward
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import mark, tr

_BRIEF = 13  # cells in a cycle
_REMOVED = {
    "daily": mark("The daily pattern was taken out."),
    "weekly": mark("The weekly pattern was taken out."),
    "monthly": mark("The monthly pattern was taken out."),
    "yearly": mark("The yearly pattern was taken out."),
}


def without_calendar_pattern(given: Given, onward: Onward, progress: Progress) -> Curve:
    wanted, values, removed = given.settings.pattern, given.values, []
    if wanted == "keep":
        return _around_a_brief_pattern(given, onward)
    names = [name for name in possible_patterns(given.layout) if wanted in (name, "all")]
    if not names:
        raise SettingsError(
            tr("That calendar pattern needs dates as x, at least four values in each cycle, and three cycles.")
        )
    for done, name in enumerate(names):
        progress(done / len(names))
        if (pattern := fit_pattern(name, values, given.layout)) is not None:
            values = pattern.removed_from(values)
            removed.append(name)
    curve = onward(replace(given, values=values))
    notes = [tr(_REMOVED[name]) for name in removed] or [
        tr("No such calendar pattern was found, so none was taken out.")
    ]
    return replace(curve, patterns=tuple(removed), notes=(*notes, *curve.notes))


def _around_a_brief_pattern(given: Given, onward: Onward) -> Curve:
    """A pattern of a few values looks like noise. Automatic would keep one of its harmonics, which is a sawtooth."""
    settings = given.settings
    if settings.method != "auto" or settings.smoothing > 0 or settings.faster_than is not None:
        return onward(given)
    for name in possible_patterns(given.layout, _BRIEF):
        if (pattern := fit_pattern(name, given.values, given.layout)) is not None:
            curve = onward(replace(given, values=pattern.removed_from(given.values)))
            return curve.mapped(pattern.added_to).noted(tr("A calendar pattern was found, and kept in the curve."))
    return onward(given)
