"""The parameter values that a method estimated, in the units in which they would be typed."""

from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.result import Result


def estimated_values(result: Result) -> dict[str, list[float]]:
    """Return for each parameter its value, or its value at each level."""
    found = {"sigma": [result.sigma]} | {name: [float(size)] for name, size in result.filter_sizes.items()}
    for parameter in METHODS[result.settings.method].level_parameters:
        for level in result.curve.levels:
            value = {**level.parameters, "alpha": level.alpha}.get(parameter.name)
            if value is not None and not parameter.switch:
                size = level.sigma if parameter.in_data_units else 1
                found.setdefault(parameter.name, []).append(float(value) * size)
    return found
