"""What repeats by the calendar: taken out when asked, so that the curve is the trend, and otherwise kept whole."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from asyshrink_gui.core.settings import SmoothingOptions
from asyshrink_gui.core.stages.calendar.patterns import fit_pattern, possible_patterns
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import mark, tr

_MAX_SHORT_CYCLE = 13  # bins in a cycle
_REMOVED = {
    "daily": mark("The daily pattern was taken out."),
    "weekly": mark("The weekly pattern was taken out."),
    "monthly": mark("The monthly pattern was taken out."),
    "yearly": mark("The yearly pattern was taken out."),
}


@dataclass(frozen=True)
class RemovedPatterns:
    names: tuple[str, ...] = ()


def without_calendar_pattern(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    wanted, values, removed = given.settings.pattern, given.values, []
    if wanted == "keep":
        return _keeping_short_pattern(given, next_stage)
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
    curve = next_stage(replace(given, values=values))
    notes = [tr(_REMOVED[name]) for name in removed] or [
        tr("No such calendar pattern was found, so none was taken out.")
    ]
    return replace(curve, notes=(*notes, *curve.notes)).with_record(RemovedPatterns(tuple(removed)))


def describe_patterns(curve: Curve, settings: SmoothingOptions) -> Iterator[str]:
    if removed := curve.record(RemovedPatterns).names:
        words = {"daily": tr("daily"), "weekly": tr("weekly"), "monthly": tr("monthly"), "yearly": tr("yearly")}
        yield tr(
            "Its calendar pattern ({patterns}) was estimated about a moving average and removed.",
            patterns=", ".join(words[name] for name in removed),
        )


def _keeping_short_pattern(given: StageInput, next_stage: NextStage) -> Curve:
    """A pattern of a few values looks like noise. Automatic would keep one of its harmonics, which is a sawtooth."""
    settings = given.settings
    if settings.method != "auto" or settings.smoothing > 0 or settings.faster_than or settings.span:
        return next_stage(given)
    for name in possible_patterns(given.layout, _MAX_SHORT_CYCLE):
        if (pattern := fit_pattern(name, given.values, given.layout)) is not None:
            curve = next_stage(replace(given, values=pattern.removed_from(given.values)))
            if pattern.is_factor and curve.deviation is not None:
                curve = replace(curve, deviation=curve.deviation * pattern.effect)
            curve = replace(curve, smoothed=pattern.added_to(curve.smoothed))
            return curve.with_notes(tr("A calendar pattern was found, and kept in the curve."))
    return next_stage(given)
