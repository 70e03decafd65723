"""A result in words: its settings as a list, and a methods paragraph for a paper."""

from collections.abc import Mapping
from typing import Any

from asyshrink_gui.core.measures.baseline.measure import describe_baseline
from asyshrink_gui.core.measures.derivative.rate import describe_derivative
from asyshrink_gui.core.measures.peaks.measure import describe_peaks
from asyshrink_gui.core.methods.automatic.fourier import FOURIER
from asyshrink_gui.core.methods.automatic.repeats import REPEATS
from asyshrink_gui.core.methods.automatic.root_scale import ROOTS
from asyshrink_gui.core.methods.automatic.tones import TONES
from asyshrink_gui.core.methods.bayesian import elicited
from asyshrink_gui.core.methods.registry import AUTOMATIC, METHODS
from asyshrink_gui.core.parameters import Parameter, Value, defaults
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.review.verdict import noise_text
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.series.positions import Bound
from asyshrink_gui.core.series.ranges import checked_points, checked_range
from asyshrink_gui.core.settings import COMMON_PARAMETERS, Settings
from asyshrink_gui.core.stacks.curves import Together, describe_together
from asyshrink_gui.core.stages.calendar.stage import describe_patterns
from asyshrink_gui.core.stages.cutoff.stage import describe_cutoff
from asyshrink_gui.core.stages.error_bars.stage import ErrorBars, describe_error_bars
from asyshrink_gui.core.stages.hum.stage import describe_hum
from asyshrink_gui.core.stages.method.stage import Blend, describe_noise_range
from asyshrink_gui.core.stages.outliers.gap_edges import describe_gap_edges
from asyshrink_gui.core.stages.outliers.left_out import describe_left_out
from asyshrink_gui.core.stages.placing.order import describe_order
from asyshrink_gui.core.stages.placing.true_x import describe_spline
from asyshrink_gui.core.stages.reporting.stage import describe_reporting
from asyshrink_gui.core.stages.scale.bounds import describe_bounds
from asyshrink_gui.core.stages.scale.stage import describe_scale
from asyshrink_gui.core.stages.trend.stage import describe_span
from asyshrink_gui.project.x_units import ShownUnit
from asyshrink_gui.text import number, parameter_symbol, tr
from asyshrink_gui.units import shown_period, unit_word
from asyshrink_gui.version import __version__

_BEFORE_THE_METHOD = (
    describe_order,
    describe_scale,
    describe_left_out,
    describe_gap_edges,
    describe_reporting,
    describe_error_bars,
    describe_patterns,
    describe_spline,
    describe_hum,
    describe_together,
)
_AFTER_THE_METHOD = (
    describe_noise_range,
    describe_cutoff,
    describe_span,
    describe_bounds,
    describe_baseline,
    describe_peaks,
    describe_derivative,
)

PAPER = "A. R. S. Sousa, “A class of priors to perform asymmetric Bayesian wavelet shrinkage”"


def value_text(parameter: Parameter, value: Any) -> str:
    if value is None:
        return tr("from the data")
    if parameter.check is checked_points:
        return ", ".join(f"({number(x, 12)}; {number(y, 8)})" for x, y in value)
    if isinstance(value, tuple):
        return range_text(value) if parameter.check is checked_range else ", ".join(map(_item_text, value))
    if parameter.name == "derivative":
        return (tr("None"), tr("First derivative"), tr("Second derivative"))[int(value)]
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if parameter.text:
        return unit_word(value) if parameter.name == "derivative_per" else str(value)
    return tr(dict(parameter.choices).get(value, value)) if isinstance(value, str) else number(value)


def settings_list(settings: Settings, layout: Layout | None = None) -> list[tuple[str, str]]:
    """Return the label and value of each setting that bears on the result."""

    def row(parameter: Parameter, value: Value | None) -> tuple[str, str]:
        if parameter.takes_unit and isinstance(value, str):
            return tr(parameter.label), shown_period(value)
        unit = ShownUnit() if value is None else ShownUnit.of(parameter, settings, layout)
        shown = value if unit.factor == 1 else float(value or 0) * unit.factor
        return tr(parameter.label), f"{value_text(parameter, shown)} {unit.name}".rstrip()

    method, options = METHODS[settings.method], settings.options()
    options["noise"] = settings.noise or method.default_noise
    names = ["smoothing", "boundary", "noise", "sigma", "outliers", "scale"]
    names += ["wavelet"] * (settings.wavelet is not None) + ["band"] * (settings.band is not None)
    names += ["primary_level", "translation_invariant"] * (method is not AUTOMATIC and not method.filter)
    names += ["elicitation"] * (method.family is not None)
    names += [name for name in settings.changed_options() if name in COMMON_PARAMETERS and name not in names]
    rows = [(tr("Method"), tr(method.label))]
    own = _parameters(settings)
    rows += [row(each, own.get(each.name)) for each in method.parameters]
    rows += [row(COMMON_PARAMETERS[name], options[name]) for name in names]
    rows += [(tr("Level {level}", level=index), _listed(dict(values))) for index, values in settings.levels.items()]
    return rows


def settings_text(settings: Settings, layout: Layout | None = None) -> str:
    return "; ".join(f"{name}: {value}" for name, value in settings_list(settings, layout))


def _item_text(item: Any) -> str:
    if isinstance(item, Mapping):
        return f"({_listed(dict(item))})"
    return range_text(item) if isinstance(item, tuple) else number(item, 12)


def range_text(ends: tuple[Bound, Bound]) -> str:
    return " – ".join(end if isinstance(end, str) else number(end, 8) for end in ends)


def methods_paragraph(result: Result, release: str = __version__) -> str:
    settings, levels = result.settings, result.curve.levels
    method = METHODS[settings.method]
    weights = dict(result.curve.record(Blend).weights)
    used = [name for name, weight in weights.items() if weight > 0] or [level.wavelet for level in levels[:1]]
    of_stack = result.curve.record(Together).wavelets
    fields = {"wavelets": of_stack or ", ".join(used), "method": tr(method.label), "paper": PAPER}
    sentences = [
        tr(
            "The series ({count} points) was denoised with AsyShrink {version}.",
            count=len(result.smoothed),
            version=release,
        )
    ]
    sentences += (sentence for each in _BEFORE_THE_METHOD for sentence in each(result.curve, settings))
    if result.followed == "groups":
        return " ".join([*sentences, tr("The rows at each value of x were averaged, with Student's intervals.")])
    if method.filter and result.filter_sizes:
        sentences += _filter_sentences(result)
    elif method is AUTOMATIC and result.curve.noise.learned:
        sentences += _network_sentences(result)
    elif method is AUTOMATIC:  # as 1.1.0 computed it
        sentences.append(
            tr(
                "Translation-invariant wavelet coefficients were replaced by their posterior means under a point mass "
                "at zero plus an asymmetric slab (after {paper}), fitted by empirical Bayes. The estimates "
                "of the bases used ({wavelets}) were weighted to minimise Stein's unbiased risk estimate.",
                **fields,
            )
        )
        if set(used) - {level.wavelet for level in levels}:
            sentences.append(
                tr("Of these, “fourier” stands for short-time Fourier frames and “tones” for fitted sinusoids.")
            )
    elif levels or of_stack:
        sentences += _levelwise_sentences(result, fields)
    if settings.boundary == "periodic":
        sentences.append(tr("The ends were treated as periodic."))
    elif not method.filter:
        sentences.append(tr("The ends were reflected."))
    kind = value_text(COMMON_PARAMETERS["noise"], result.noise).lower()
    noise = {"kind": kind, "sigma": noise_text(result)}
    if settings.sigma is None and not result.curve.record(ErrorBars).weighted:
        sentences.append(
            tr(
                "The noise was modelled as {kind} and Gaussian, with an estimated standard deviation of {sigma}.",
                **noise,
            )
        )
    else:
        sentences.append(
            tr("The noise was modelled as {kind} and Gaussian, with a given standard deviation of {sigma}.", **noise)
        )
    if method is not AUTOMATIC and result.curve.noise.learned:
        sentences.append(tr("A small neural network, trained only on simulated series, described the noise."))
    if settings.smoothing:
        sentences.append(
            tr(
                "Smoothing was set to {value} on a scale from −1 to 1, where 0 is the fitted value.",
                value=number(settings.smoothing, 2),
            )
        )
    sentences += (sentence for each in _AFTER_THE_METHOD for sentence in each(result.curve, settings))
    if count := result.gap_count() + int((result.outliers & ~result.left_out).sum()):
        sentences.append(
            tr("Missing values and outliers ({count}) were left out of the noise estimate and imputed.", count=count)
        )
    if result.lower is not None and settings.band is not None:
        sentences.append(tr("Bands are approximate pointwise {share}% intervals.", share=number(100 * settings.band)))
    return " ".join(sentences)


def _network_sentences(result: Result) -> list[str]:
    own = ", ".join(dict.fromkeys(level.wavelet for level in result.curve.levels))
    wavelets = own or result.curve.record(Together).wavelets
    sentences = [
        tr(
            "Translation-invariant wavelet coefficients ({wavelets}) were replaced by their posterior means under a "
            "point mass at zero plus an asymmetric slab (after {paper}). A small neural network, trained only on "
            "simulated series, set the priors, the noise level, and the weights of the points and of the wavelets. "
            "It only shrinks the series' own coefficients.",
            wavelets=wavelets,
            paper=PAPER,
        )
    ]
    blend = dict(result.curve.record(Blend).weights)
    if FOURIER in blend:
        sentences.append(tr("Short-time Fourier coefficients, shrunk under a normal prior, were blended in."))
    if TONES in blend:
        sentences.append(tr("Steady waves were fitted as sinusoids, and the rest was shrunk."))
    if REPEATS in blend:
        sentences.append(tr("The smoothed mean of a repeating event was fitted to each, and the rest was shrunk."))
    if ROOTS in blend:
        sentences.append(tr("The noise grew with the signal, so square roots were smoothed, with a bias correction."))
    return sentences


def _filter_sentences(result: Result) -> list[str]:
    method = METHODS[result.settings.method]
    sizes = {
        each.name: result.filter_sizes[each.name] for each in method.parameters if each.name in result.filter_sizes
    }
    if "cutoff" in sizes:
        sizes["cutoff"] = float(sizes["cutoff"]) * result.sampling.shown_length
    sentences = [tr("This filter was applied: {method} ({listed}).", method=tr(method.label), listed=_listed(sizes))]
    if "cutoff" in sizes:
        sentences.append(
            tr(
                "The cut-off is in {unit}, and a wave at the cut-off keeps half its amplitude.",
                unit=result.sampling.frequency_unit,
            )
        )
    if method.parameters[0].name not in result.settings.parameters and result.settings.span is None:
        sentences.append(tr("Its size was chosen by Mallows' Cp."))
    return sentences


def _levelwise_sentences(result: Result, fields: dict[str, str]) -> list[str]:
    settings, levels = result.settings, result.curve.levels
    first = levels[0].index if levels else result.curve.record(Together).first_level
    more: dict[str, object] = {**fields, "level": first - 1}
    if METHODS[settings.method].family is None:
        sentences = [
            tr("Wavelet coefficients ({wavelets}) above level {level} were shrunk by this method: {method}.", **more)
        ]
    else:
        sentences = [
            tr(
                "Wavelet coefficients ({wavelets}) above level {level} were replaced by their posterior means under a "
                "point mass at zero plus a slab ({method}), following {paper}.",
                **more,
            )
        ]
        if settings.elicitation == "fitted":
            sentences.append(tr("The prior was fitted to each level by marginal likelihood."))
    if parameters := _parameters(settings):
        sentences.append(tr("The parameters were {listed}.", listed=_listed(parameters)))
    sentences += [
        tr("At level {level}: {listed}.", level=j, listed=_listed(dict(own))) for j, own in settings.levels.items()
    ]
    if settings.translation_invariant:
        sentences.append(tr("The estimate was averaged over all shifts."))
    return sentences


def _parameters(settings: Settings) -> dict[str, Value]:
    method = METHODS[settings.method]
    if method.family is None:
        return defaults(method.parameters) | dict(settings.parameters)
    return dict(settings.parameters) if settings.elicitation == "fitted" else elicited(method.family, settings)


def _listed(values: dict[str, Value]) -> str:
    shown = {name: value for name, value in values.items() if value is not False}
    return "; ".join(
        f"{parameter_symbol(name)} = {v if isinstance(v, str | bool) else number(v)}" for name, v in shown.items()
    )
