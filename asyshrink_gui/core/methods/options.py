"""The options that choose the method, and those that all methods share."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from asyshrink_gui.core.parameters import Need, Value, option
from asyshrink_gui.core.wavelets.catalogue import wavelet_names
from asyshrink_gui.text import mark

DEFAULT_WAVELET = "sym8"
DEFAULT_PRIMARY_LEVEL = 3

_UNUSED = mark("{name} had no effect, since this method does not use it.")
_WAVELETS = Need(lambda _, method: not method.filter, _UNUSED)
_FIXED_LEVELS = Need(lambda _, method: method.choose_rules, _UNUSED)
_PRIOR = Need(lambda _, method: method.family, _UNUSED)
_QUESTIONS = Need(
    lambda settings, method: method.family and settings.elicitation == "guided",
    mark("{name} had no effect, since no prior was chosen by questions."),
)
_FREE_SIZE = Need(
    lambda settings, method: (
        not (method.filter and (settings.span or method.parameters[0].name in settings.parameters))
    ),
    mark("{name} had no effect, since the filter's size was given."),
)


@dataclass(frozen=True, kw_only=True)
class MethodOptions:
    method: str = "auto"
    smoothing: float = option(
        0.0,
        mark("Smoothing"),
        mark("The middle is what the data suggests. Go left to keep more detail, right for a calmer curve."),
        low=-1,
        high=1,
        closed=True,
        needs=_FREE_SIZE,
    )
    # None leaves the choice to the method. "dmey" is not offered, since it does not reconstruct its input exactly.
    wavelet: str | None = option(
        None,
        mark("Wavelet"),
        mark("The building block of the curve. Haar suits steps; higher numbers suit smooth shapes."),
        choices=tuple((name, name) for name in wavelet_names()),
        unlisted=("dmey",),
        needs=_WAVELETS,
    )
    boundary: str = option(
        "reflected",
        mark("Ends"),
        mark("Choose Periodic only if the end of the series joins its start, or to follow the paper."),
        choices=(("reflected", mark("Reflected")), ("periodic", mark("Periodic"))),
    )
    primary_level: int = option(
        DEFAULT_PRIMARY_LEVEL,
        mark("Last level kept J₀"),
        mark("This level and all coarser ones stay as they are. Finer levels are shrunk."),
        low=0,
        high=30,
        closed=True,
        whole=True,
        needs=_FIXED_LEVELS,
    )
    translation_invariant: bool = option(
        False,
        mark("Average over all shifts"),
        mark("Translation-invariant shrinkage: fewer ripples beside jumps, but slower."),
        switch=True,
        needs=_WAVELETS,
    )
    elicitation: str = option(
        "preset",
        mark("Choose the prior by"),
        mark("How the prior's settings are chosen (elicitation)."),
        choices=(
            ("preset", mark("The paper's presets")),
            ("manual", mark("Values that I type")),
            ("guided", mark("A few questions")),
            ("fitted", mark("Fitting to the data")),
        ),
        needs=_PRIOR,
    )
    detail: str = option(
        "some",
        mark("How much of the fine detail is real?"),
        mark("The more of it is real, the less is smoothed away."),
        choices=(("little", mark("Very little")), ("some", mark("Some")), ("much", mark("Much of it"))),
        needs=_QUESTIONS,
    )
    lean: float = option(
        0.0,
        mark("Which way do the large changes lean, and how strongly?"),
        mark("The picture shows the prior over this series' coefficients: lean to where the far bars are."),
        low=-1,
        high=1,
        closed=True,
        needs=_QUESTIONS,
    )
    parameters: Mapping[str, Value] = field(default_factory=dict)  # the method's own, where they were given
    levels: Mapping[int, Mapping[str, Value]] = field(default_factory=dict)  # parameters for single levels
