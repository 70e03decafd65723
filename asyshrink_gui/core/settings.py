"""The one frozen value that drives the window, undo, recipes, batches and the command line."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any

from asyshrink_gui.core.parameters import Parameter, Value
from asyshrink_gui.core.priors.rules import SIGMA
from asyshrink_gui.core.series.positions import Bound
from asyshrink_gui.core.wavelets.catalogue import wavelet_names
from asyshrink_gui.text import mark

DEFAULT_WAVELET = "sym8"
DEFAULT_PRIMARY_LEVEL = 3


@dataclass(frozen=True)
class Settings:
    """Made by `options.make_settings`, which checks it. Its mappings are never changed in place."""

    method: str = "auto"
    smoothing: float = 0.0
    band: float | None = None
    wavelet: str | None = None  # None: the method's own choice
    boundary: str = "reflected"
    primary_level: int = DEFAULT_PRIMARY_LEVEL
    translation_invariant: bool = False
    noise: str | None = None  # None: the method's own choice
    sigma: float | None = None
    outliers: bool = False
    scale: str = "linear"
    elicitation: str = "preset"
    detail: str = "some"
    lean: float = 0.0
    x_range: tuple[Bound, Bound] | None = None
    rate: float | None = None
    hum: str | None = None  # None: the method's own choice
    hum_frequency: float | None = None
    pattern: str = "keep"
    faster_than: float | None = None
    noise_range: tuple[Bound, Bound] | None = None
    leave_out: tuple[tuple[Bound, Bound], ...] = ()
    glitches: bool = False
    follow: str | None = None  # None: the rows where x sweeps out and back, and otherwise x
    nonnegative: bool | None = None  # None: under Automatic, where the data shows a floor at zero
    lower_bound: float | None = None
    upper_bound: float | None = None  # None: under Automatic, 1 or 100 where the data shows a ceiling there
    errors: str | None = None  # the file's column that holds the error bars, or "auto" for the one beside the series
    x_unit: str | None = None  # None: what the file says
    span: float | None = None
    grid_step: float | None = None  # of the exported table
    catch_up: bool = False
    detection_limit: float | None = None
    baseline: str | None = None
    baseline_stiffness: float = 0.0
    baseline_period: float | None = None  # None: chosen for each series. Series that are smoothed together share one.
    peaks: bool = False
    min_peak_height: float | None = None
    added_peaks: tuple[float, ...] = ()  # each at an x; dates in seconds since 1970
    removed_peaks: tuple[float, ...] = ()
    derivative: int = 0
    parameters: Mapping[str, Value] = field(default_factory=dict)  # the method's, where not its defaults
    levels: Mapping[int, Mapping[str, Value]] = field(default_factory=dict)  # overrides for single levels

    def options(self) -> dict[str, Any]:
        """Return every setting, as the keywords of `denoise`."""
        named = {each.name: getattr(self, each.name) for each in fields(self) if each.name != "parameters"}
        return named | dict(self.parameters)

    def changed_options(self) -> dict[str, Any]:
        """Return the method and the settings that differ from the defaults."""
        usual = Settings().options() | {"method": None}
        return {name: value for name, value in self.options().items() if value != usual.get(name)}


COMMON_PARAMETERS = {
    parameter.name: parameter
    for parameter in (
        Parameter(
            "smoothing",
            mark("Smoothing"),
            mark("The middle is what the data suggests. Go left to keep more detail, right for a calmer curve."),
            0.0,
            low=-1,
            high=1,
            closed=True,
        ),
        Parameter(
            "band",
            mark("Uncertainty band"),
            mark("Shade the range in which the true value probably lies at each point."),
            low=0,
            high=1,
        ),
        Parameter(
            "wavelet",
            mark("Wavelet"),
            mark("The building block of the curve. Haar suits steps; higher numbers suit smooth shapes."),
            choices=tuple((name, name) for name in wavelet_names()),
            unlisted=("dmey",),  # it does not reconstruct its input exactly
        ),
        Parameter(
            "boundary",
            mark("Ends"),
            mark("Choose Periodic only if the end of the series joins its start, or to follow the paper."),
            "reflected",
            choices=(("reflected", mark("Reflected")), ("periodic", mark("Periodic"))),
        ),
        Parameter(
            "primary_level",
            mark("Last level kept J₀"),
            mark("This level and all coarser ones stay as they are. Finer levels are shrunk."),
            DEFAULT_PRIMARY_LEVEL,
            low=0,
            high=30,
            closed=True,
            whole=True,
        ),
        Parameter(
            "translation_invariant",
            mark("Average over all shifts"),
            mark("Translation-invariant shrinkage: fewer ripples beside jumps, but slower."),
            False,
            switch=True,
        ),
        Parameter(
            "noise",
            mark("Kind of noise"),
            mark("White noise is alike everywhere. Varying noise changes in size. Correlated noise drifts."),
            choices=(
                ("auto", mark("Detect")),
                ("white", mark("White")),
                ("varying", mark("Varying")),
                ("correlated", mark("Correlated")),
            ),
        ),
        SIGMA,
        Parameter(
            "rate",
            mark("Samples a second"),
            mark("Give the sampling rate where x is not in seconds. Times and frequencies then follow it."),
            low=0,
        ),
        Parameter(
            "hum",
            mark("Mains hum"),
            mark("A steady tone of 50 or 60 Hz that the power line adds. It can be found where x is in seconds."),
            choices=(("remove", mark("Remove")), ("keep", mark("Keep"))),
        ),
        Parameter(
            "hum_frequency",
            mark("Remove this frequency"),
            mark("A steady tone to take out with its harmonics."),
            low=0,
        ),
        Parameter(
            "pattern",
            mark("Calendar pattern"),
            mark("Take out what repeats by the calendar, such as weekend dips or December's sales."),
            "keep",
            choices=(
                ("keep", mark("Keep")),
                ("daily", mark("Remove the daily one")),
                ("weekly", mark("Remove the weekly one")),
                ("monthly", mark("Remove the monthly one")),
                ("yearly", mark("Remove the yearly one")),
                ("all", mark("Remove all that are found")),
            ),
        ),
        Parameter(
            "faster_than",
            mark("Noise is faster than"),
            mark("Whatever goes up and down again in less than this is noise. It is a period: 40 Hz is 0.025 s."),
            low=0,
        ),
        Parameter(
            "outliers",
            mark("Ignore isolated spikes"),
            mark("Treat lone spikes as faulty readings. Leave this off if narrow peaks are real."),
            False,
            switch=True,
        ),
        Parameter(
            "scale",
            mark("Smooth as"),
            mark("Logarithms suit noise that grows with the value. Returns are step-to-step changes in percent."),
            "linear",
            choices=(
                ("linear", mark("Values")),
                ("log", mark("Logarithms")),
                ("returns", mark("Returns")),
                ("degrees", mark("Angles in degrees")),
                ("radians", mark("Angles in radians")),
            ),
        ),
        Parameter(
            "glitches",
            mark("Leave out glitches"),
            mark("Find cosmic rays, dropouts and saturated runs, and smooth without them. Peaks and steps stay."),
            False,
            switch=True,
        ),
        Parameter(
            "follow",
            mark("Smooth along"),
            mark("Follow the rows where x goes out and comes back, as in a loop. Follow x to sort the rows."),
            choices=(("x", mark("The order of x")), ("rows", mark("The order of the rows"))),
        ),
        Parameter(
            "nonnegative",
            mark("Never below zero"),
            mark("For counts and amounts: the curve and its band stay at or above zero, and the total is kept."),
            switch=True,
        ),
        Parameter(
            "lower_bound",
            mark("Lowest possible value"),
            mark("The curve and its band stay at or above this."),
        ),
        Parameter(
            "upper_bound",
            mark("Highest possible value"),
            mark("The curve and its band stay at or below this, as a percentage stays under 100."),
        ),
        Parameter(
            "errors",
            mark("Error bars"),
            mark("The column with each point's standard error. A point with a larger error counts for less."),
            text=True,
        ),
        Parameter(
            "x_unit",
            mark("Unit of x"),
            mark("Periods and frequencies are shown in it. With a unit of time, mains hum can be found."),
            text=True,
        ),
        Parameter(
            "span",
            mark("Trend over"),
            mark("Average over this much of x, such as 7 days or 2 s."),
            low=0,
        ),
        Parameter(
            "grid_step",
            mark("Export on an even grid, every"),
            mark("Export the curve at even steps of x, in place of the rows of the file."),
            low=0,
        ),
        Parameter(
            "catch_up",
            mark("Reports catch up"),
            mark("A zero or an empty value is a day without a report, whose count is in the next report."),
            False,
            switch=True,
        ),
        Parameter(
            "detection_limit",
            mark("Limit of detection"),
            mark("Lower values, such as zeros, only mean that nothing was detected."),
            low=0,
        ),
        Parameter(
            "baseline",
            mark("Baseline"),
            mark("Find the slow wander under a signal such as an ECG, or the background under a spectrum's peaks."),
            choices=(
                ("drift", mark("Slow drift")),
                ("peaks", mark("Background of peaks")),
                ("peaks-up", mark("Background of upward peaks")),
                ("peaks-down", mark("Background of downward peaks")),
            ),
        ),
        Parameter(
            "baseline_stiffness",
            mark("Stiffness of the baseline"),
            mark("The middle is what the data suggests. Go left for a baseline that bends more, right for less."),
            0.0,
            low=-1,
            high=1,
            closed=True,
        ),
        Parameter(
            "baseline_period",
            mark("Baseline slower than"),
            mark("Series that are smoothed together share this. Empty: each series gets its own."),
            low=0,
        ),
        Parameter(
            "peaks",
            mark("List the peaks"),
            mark("The position, height, width and area of each peak that noise would not have made."),
            False,
            switch=True,
        ),
        Parameter(
            "min_peak_height",
            mark("Least height of a peak"),
            mark("Lower peaks are not listed."),
            low=0,
        ),
        Parameter(
            "derivative",
            mark("Rate of change"),
            mark("The first derivative is the slope of the curve. The second is how fast the slope changes."),
            0,
            low=0,
            high=2,
            closed=True,
            whole=True,
        ),
        Parameter(
            "elicitation",
            mark("Choose the prior by"),
            mark("How the prior's settings are chosen (elicitation)."),
            "preset",
            choices=(
                ("preset", mark("The paper's presets")),
                ("manual", mark("Values that I type")),
                ("guided", mark("A few questions")),
                ("fitted", mark("Fitting to the data")),
            ),
        ),
        Parameter(
            "detail",
            mark("How much of the fine detail is real?"),
            mark("The more of it is real, the less is smoothed away."),
            "some",
            choices=(("little", mark("Very little")), ("some", mark("Some")), ("much", mark("Much of it"))),
        ),
        Parameter(
            "lean",
            mark("Which way do the large changes lean, and how strongly?"),
            mark("The picture shows the prior over this series' coefficients: lean to where the far bars are."),
            0.0,
            low=-1,
            high=1,
            closed=True,
        ),
    )
}

PERIOD_OPTIONS, FREQUENCY_OPTIONS = (
    ("faster_than", "span", "baseline_period"),
    ("hum_frequency", "cutoff"),
)  # options whose unit follows that of x
