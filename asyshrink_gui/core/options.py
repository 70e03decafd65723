"""The entrance at which settings are checked, whether they come from a call, a recipe or the window."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, TypeVar

from asyshrink_gui.core.methods.method import Method
from asyshrink_gui.core.methods.registry import METHODS, find_method
from asyshrink_gui.core.parameters import Parameter, Value, check_values, checked_ratio
from asyshrink_gui.core.settings import COMMON_PARAMETERS, Settings, SmoothingOptions
from asyshrink_gui.core.wavelets.catalogue import find_wavelet
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.text import tr

_Options = TypeVar("_Options", bound=SmoothingOptions)
_BOUNDARY_SYNONYMS = {"reflect": "reflected", "symmetric": "reflected"}


def make_settings(options: Mapping[str, Any]) -> Settings:
    """Check the keywords of `denoise`. None stands for a default."""
    given = {name: value for name, value in options.items() if value is not None}
    method = find_method(given.pop("method", Settings.method))
    levels = _checked_levels(given.pop("levels", {}), method)
    if "wavelet" in given:
        find_wavelet(str(given["wavelet"]))  # its message is shorter than the list of all names
    if isinstance(given.get("boundary"), str):
        given["boundary"] = _BOUNDARY_SYNONYMS.get(given["boundary"], given["boundary"])
    own: dict[str, Any] = check_values(given, (*method.parameters, *COMMON_PARAMETERS.values()), method.name)
    common = {name: own.pop(name) for name in COMMON_PARAMETERS if name in own}
    settings = Settings(method=method.name, parameters=own, levels=levels, **common)
    if not common.get("lower_bound", 0 if settings.nonnegative else -math.inf) < common.get("upper_bound", math.inf):
        raise SettingsError(tr("The lowest possible value must lie below the highest."))
    if settings.span is not None and method.filter and (size := method.parameters[0].name) in own:
        raise SettingsError(tr("Give either “span” or “{name}”, since each sets the filter's size.", name=size))
    return settings


def changed(settings: Settings, /, **changes: Any) -> Settings:
    """Return the settings with some changed. A new method starts from its presets, and a new scale drops sizes."""
    if changes.get("scale", settings.scale) != settings.scale:
        settings = without_sizes(settings)
    if changes.get("method", settings.method) != settings.method:
        elicitation = "preset" if settings.elicitation == "manual" else settings.elicitation
        settings = replace(settings, parameters={}, levels={}, elicitation=elicitation)
    if changes.get("baseline", settings.baseline) != settings.baseline:
        settings = replace(settings, baseline_period=None)
    if (method := find_method(changes.get("method") or settings.method)).filter:
        size = method.parameters[0].name  # it and the span say the same, so the newer one stands
        for new, old in ((size, "span"), ("span", size)):
            changes = {old: None} | changes if changes.get(new) is not None else changes
    return make_settings(settings.options() | changes)


def all_parameters(settings: Settings) -> dict[str, Parameter]:
    """Return the declaration of every keyword that goes with these settings' method."""
    return COMMON_PARAMETERS | {parameter.name: parameter for parameter in METHODS[settings.method].parameters}


def in_new_unit(settings: Settings, factor: float) -> Settings:
    """Return the same periods and frequencies, where a step of x now counts `factor` times as much.

    A period that names its unit stays as it is.
    """
    options = settings.options()
    for name, parameter in all_parameters(settings).items():
        if parameter.x_power and isinstance(options.get(name), float | int):
            options[name] = float(f"{options[name] * factor**parameter.x_power:.9g}")
    return make_settings(options)


def without_sizes(settings: Settings) -> Settings:
    """Leave to the data whatever is given in its units."""
    sizes = _size_names(settings)

    def rest(values: Mapping[str, Value]) -> dict[str, Value]:
        return {name: value for name, value in values.items() if name not in sizes}

    levels = {index: rest(values) for index, values in settings.levels.items() if rest(values)}
    return replace(settings, sigma=None, parameters=rest(settings.parameters), levels=levels)


def without_stretches(settings: Settings) -> Settings:
    """Drop the stretches of x that were chosen for one series, and say nothing of another."""
    return replace(settings, x_range=None, export_range=None, leave_out=(), noise_range=None)


def rescaled(settings: _Options, factor: float) -> _Options:
    """Return the settings for data that was multiplied by `factor`."""
    sizes = _size_names(settings)

    def scaled(values: Mapping[str, Value]) -> dict[str, Value]:
        return {**values, **{name: checked_ratio(name, float(values[name]) * factor) for name in sizes & set(values)}}

    return replace(
        settings,
        sigma=None if settings.sigma is None else checked_ratio("sigma", settings.sigma * factor),
        parameters=scaled(settings.parameters),
        levels={index: scaled(values) for index, values in settings.levels.items()},
    )


def _size_names(settings: SmoothingOptions) -> set[str]:
    return {parameter.name for parameter in METHODS[settings.method].parameters if parameter.in_data_units}


def _checked_levels(levels: object, method: Method) -> dict[int, dict[str, Value]]:
    if not isinstance(levels, Mapping) or not all(
        str(index).isdecimal() and isinstance(values, Mapping) for index, values in levels.items()
    ):
        raise SettingsError(tr("“levels” must give, for each level's number, its parameters by name."))
    checked = {int(j): check_values(values, method.level_parameters, method.name) for j, values in levels.items()}
    return {index: values for index, values in sorted(checked.items()) if values}
