"""The five filters: their parameters, the sizes that each allows, and how far each size reaches."""

import math

import numpy as np

from asyshrink_gui.core.methods.filters import kernels
from asyshrink_gui.core.methods.filters.filter import Filter, Sizes
from asyshrink_gui.core.methods.method import Method
from asyshrink_gui.core.parameters import Parameter
from asyshrink_gui.core.whittaker import stiffness_for, whittaker
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.text import mark, number, tr

_MAX_STIFFNESS = 1e13  # beyond it, rounding swamps the data
_LOWEST_CUTOFF = 1e-6  # cycles per point; likewise

_WINDOW = Parameter(
    "window",
    mark("Window"),
    mark("How many points are taken together. An odd number keeps the curve centred."),
    low=2,
    high=1e9,
    closed=True,
    whole=True,
)
_TRAILING = Parameter(
    "trailing",
    mark("Use only earlier data"),
    mark("Each value is the mean of its own point and those before it. The curve then lags by half the window."),
    False,
    switch=True,
)
_DEGREE = Parameter(
    "degree",
    mark("Degree"),
    mark("Of the polynomial that is fitted in each window. A higher one keeps peaks taller, and more noise."),
    2,
    low=0,
    high=10,
    closed=True,
    whole=True,
)
_STIFFNESS = Parameter(
    "stiffness",
    mark("Stiffness λ"),
    mark("The weight on the squared second differences. A larger one gives a calmer curve."),
    low=1e-6,
    high=_MAX_STIFFNESS,
    closed=True,
)
_CUTOFF = Parameter(
    "cutoff",
    mark("Cut-off"),
    mark("A wave of this frequency is halved, and faster ones are taken out. Set it well above what you want to keep."),
    low=0,
    x_power=-1,
)
_ORDER = Parameter(
    "order",
    mark("Order"),
    mark("A higher order cuts more sharply, and rings more. The filter runs both ways, which doubles it."),
    4,
    low=1,
    high=12,
    closed=True,
    whole=True,
)


def _window_for(span: float, sizes: Sizes, count: int, rate: float) -> int:
    shortest = (int(sizes.get("degree", 0)) + 2) | 1
    return min(max(int(span) | 1, shortest), count if count <= shortest else (count - 1) | 1)


def _window_span(sizes: Sizes, rate: float) -> float:
    return sizes["window"]


def _check_window(sizes: Sizes, count: int, rate: float) -> None:
    degree = int(sizes.get("degree", 0))
    if degree >= count:
        raise SettingsError(tr("For this series the degree must be from 0 to {most}.", most=count - 1))
    if "window" in sizes and not degree < sizes["window"] <= count:
        raise SettingsError(
            tr(
                "A window of {window} points does not fit. Here it must be from {least} to {most} points.",
                window=sizes["window"],
                least=max(degree + 1, 2),
                most=count,
            )
        )


def _lowest_cutoff(count: int) -> float:
    return max(0.25 / count, _LOWEST_CUTOFF)


def _cutoff_for(span: float, sizes: Sizes, count: int, rate: float) -> float:
    return _rounded(rate * min(max(1 / span, 1.01 * _lowest_cutoff(count)), 0.45))


def _check_cutoff(sizes: Sizes, count: int, rate: float) -> None:
    if "cutoff" in sizes and not _lowest_cutoff(count) <= sizes["cutoff"] / rate < 0.5 - 1e-9:
        raise SettingsError(
            tr(
                "A cut-off of {cutoff} does not fit. Here it must be at least {least} and below {most}, "
                "which is half the sampling rate.",
                cutoff=number(sizes["cutoff"]),
                least=number(1.01 * rate * _lowest_cutoff(count), 3),
                most=number(rate / 2),
            )
        )


def _rounded(size: float) -> float:
    """A chosen size is one that can be reported and typed in again."""
    return float(f"{size:.3g}")


def _method(name: str, label: str, summary: str, kind: Filter, *more: Parameter) -> Method:
    return Method(
        name, label, summary, kind.smooth, (*kind.parameters, *more), filter=True, weighted=name == "whittaker"
    )


FILTERS = {
    method.name: method
    for method in (
        _method(
            "moving-average",
            mark("Moving average"),
            mark("The mean of the points around each point. Simple, but it lowers peaks and blurs steps."),
            Filter(
                (_WINDOW,),
                lambda sample, sizes, _: kernels.moving_average(sample.values, int(sizes["window"])),
                _window_for,
                _window_span,
                _check_window,
            ),
            _TRAILING,
        ),
        _method(
            "moving-median",
            mark("Moving median"),
            mark("The median of the points around each point. It ignores spikes and keeps steps sharp."),
            Filter(
                (_WINDOW,),
                lambda sample, sizes, _: kernels.moving_median(sample.values, int(sizes["window"])),
                _window_for,
                _window_span,
                _check_window,
                linear=False,
            ),
        ),
        _method(
            "savitzky-golay",
            mark("Savitzky–Golay"),
            mark("Fits a polynomial around each point. It keeps the height of peaks better than an average."),
            Filter(
                (_WINDOW, _DEGREE),
                lambda sample, sizes, _: kernels.savitzky_golay(
                    sample.values, int(sizes["window"]), int(sizes["degree"])
                ),
                _window_for,
                _window_span,
                _check_window,
            ),
        ),
        _method(
            "whittaker",
            mark("Whittaker"),
            mark("The curve that balances closeness to the data against bending. It bridges gaps well."),
            Filter(
                (_STIFFNESS,),
                lambda sample, sizes, _: whittaker(
                    sample.values,
                    sizes["stiffness"],
                    None if sample.weights is None else np.asarray(sample.weights, float),
                ),
                lambda span, *_: _rounded(min(stiffness_for(span), _MAX_STIFFNESS)),
                lambda sizes, _: math.pi / math.asin(min(sizes["stiffness"] ** -0.25 / 2, 1)),
                lambda *_: None,
            ),
        ),
        _method(
            "low-pass",
            mark("Butterworth low-pass"),
            mark("Halves a wave at its cut-off, and takes out faster ones. It runs both ways, so nothing is delayed."),
            Filter(
                (_CUTOFF, _ORDER),
                lambda sample, sizes, rate: kernels.low_pass(
                    sample.values, sizes["cutoff"] / rate, int(sizes["order"])
                ),
                _cutoff_for,
                lambda sizes, rate: rate / sizes["cutoff"],
                _check_cutoff,
            ),
        ),
    )
}
