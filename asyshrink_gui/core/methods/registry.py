"""Every method, in the order of the window's list."""

from asyshrink_gui.core.estimate import Estimate
from asyshrink_gui.core.methods.automatic import smooth_automatically
from asyshrink_gui.core.methods.bayesian import bayesian_method
from asyshrink_gui.core.methods.block_james_stein import BLOCK_JAMES_STEIN
from asyshrink_gui.core.methods.cauchy import CAUCHY
from asyshrink_gui.core.methods.cross_validation import CROSS_VALIDATION
from asyshrink_gui.core.methods.filters.catalogue import FILTERS
from asyshrink_gui.core.methods.method import Method
from asyshrink_gui.core.methods.thresholds import FDR, LPM, MINIMAX, SURE, UNIVERSAL
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.core.priors.registry import FAMILIES
from asyshrink_gui.core.settings import SmoothingOptions
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import mark, tr


def _smooth_automatically(sample: Sample, settings: SmoothingOptions, progress: Progress) -> Estimate:
    return smooth_automatically(
        sample,
        noise=settings.noise or AUTOMATIC.default_noise,
        sigma=settings.sigma,
        smoothing=settings.smoothing,
        wavelet=settings.wavelet,
        periodic=settings.boundary == "periodic",
        with_deviation=sample.wants_error,
        progress=progress,
    )


AUTOMATIC = Method(
    "auto",
    mark("Automatic"),
    mark("A small network sets the priors for your data, in three wavelets. The most accurate choice for most series."),
    _smooth_automatically,
    default_noise="auto",
    weighted=True,
    has_band=True,
)


METHODS = {
    method.name: method
    for method in (
        AUTOMATIC,
        *map(bayesian_method, FAMILIES.values()),
        CROSS_VALIDATION,
        SURE,
        LPM,
        UNIVERSAL,
        MINIMAX,
        FDR,
        BLOCK_JAMES_STEIN,
        CAUCHY,
        *FILTERS.values(),
    )
}


def find_method(name: object) -> Method:
    if not isinstance(name, str):
        raise SettingsError(tr("The method must be a name, such as “auto”. Give positions as x=, after the series."))
    if name not in METHODS:
        raise SettingsError(
            tr("“{name}” is not a method. Choose one of: {known}.", name=name, known=", ".join(METHODS))
        )
    return METHODS[name]
