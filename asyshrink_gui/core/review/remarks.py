"""The notes that a result carries about what was done to the series."""

from collections.abc import Iterator

from asyshrink_gui.core.methods.registry import AUTOMATIC, METHODS
from asyshrink_gui.core.options import all_parameters
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.review.advice import SMOOTH_LESS, SMOOTH_MORE
from asyshrink_gui.core.review.asymmetry import lean_warning
from asyshrink_gui.core.review.prices import may_be_prices
from asyshrink_gui.core.review.residuals import hardly_changed
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.method.suggestion import large_removed_share
from asyshrink_gui.text import tr

_NOT_FOR_GROUPS = {"smoothing", "wavelet", "boundary", "pattern", "hum", "noise", "noise_range"}


def all_notes(result: Result) -> tuple[str, ...]:
    """The stages' notes, and ours. Details of a noise that was not removed are of no use."""
    own, of_noise = _remarks(result), result.curve.noise.notes
    kept = [note for note in result.notes if note not in of_noise or little_removed() not in own]
    return tuple(dict.fromkeys((*kept, *own)))


def _remarks(result: Result) -> list[str]:
    settings, notes = result.settings, []
    method = METHODS[settings.method]
    if (settings.noise or method.default_noise) == "auto" and result.sigma > 0 and result.followed != "groups":
        notes.append(noise_found(result))
    if result.sigma > 0 and not method.filter and hardly_changed(result):
        notes.append(little_removed())
    if method is AUTOMATIC and (share := large_removed_share(result.curve, settings)):
        removed = tr("About {share}% of the variance was taken for noise.", share=round(100 * share))
        notes.append(f"{removed} {tr(SMOOTH_LESS)}")
    if method.family is not None and (warning := lean_warning(result.curve.levels)):
        notes.append(warning)
    if missing := result.gap_count():
        notes.append(tr("Missing values that were filled with estimates: {count}.", count=missing))
    if settings.wavelet == "dmey" and result.curve.levels:
        notes.append(tr("The wavelet dmey does not reconstruct its input exactly, so it adds a small error."))
    if settings.band is not None and not method.has_band:
        notes.append(tr("This method gives no uncertainty band. Automatic and the priors do."))
    if may_be_prices(result) and not _is_causal(settings):
        notes.append(tr("Each smoothed value also uses later data, so it is no basis for a back-test."))
    return [*notes, *_without_effect(result)]


def _without_effect(result: Result) -> Iterator[str]:
    """Yield a note for each option that was set and could change nothing."""
    settings, declared = result.settings, all_parameters(result.settings)
    for name in settings.changed_options():
        if (parameter := declared.get(name)) is None:
            continue
        named = f"“{tr(parameter.label)}” ({name})"
        if parameter.needs is not None and not parameter.needs.is_met(settings, METHODS[settings.method]):
            yield tr(parameter.needs.note, name=named)
        elif result.followed == "groups" and (
            parameter.x_power or name in _NOT_FOR_GROUPS or name in settings.parameters
        ):
            yield tr("{name} had no effect, since x has too few values to smooth along.", name=named)
        elif name in ("follow", "x_unit") and result.curve.x is None:
            yield tr("{name} had no effect, since the series has no x.", name=named)


def noise_found(result: Result) -> str:
    return {
        "white": tr("The noise was found to be white: alike everywhere, and independent."),
        "varying": tr("The noise was found to be varying: its size changes along the series."),
        "correlated": tr("The noise was found to be correlated: it carries over from point to point."),
    }[result.noise]


def little_removed() -> str:
    finding = tr("The curve is almost the data itself, which may be clean, oversampled or smoothed already.")
    return f"{finding} {tr(SMOOTH_MORE)}"


def _is_causal(settings: Settings) -> bool:
    """Whether the curve is a trailing mean, and no other stage has looked ahead."""
    harmless = {"method", "trailing", "window", "span", "band", "scale", "x_range", "x_unit", "rate", "leave_out"}
    harmless |= {"export_range"}
    return bool(settings.parameters.get("trailing")) and settings.changed_options().keys() <= harmless
