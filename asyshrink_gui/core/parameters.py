"""The declaration of a setting. Checks, the side panel and the command line are built from it."""

import contextlib
import inspect
import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from numbers import Real
from typing import Any, NamedTuple, cast

import numpy as np

from asyshrink_gui.errors import SettingsError
from asyshrink_gui.text import mark, tr
from asyshrink_gui.units import number_and_unit, stored_period

Value = float | str | bool


class Need(NamedTuple):
    """A condition without which an option has no effect."""

    is_met: Callable[[Any, Any], object]  # is given the settings and their method
    note: str  # says why the option, whose name goes in `{name}`, had no effect


@dataclass(frozen=True)
class Parameter:
    name: str
    label: str
    tooltip: str
    default: Value | None = None  # None: taken from the data
    low: float = -math.inf
    high: float = math.inf
    closed: bool = False  # whether low and high themselves are valid
    whole: bool = False
    slider: tuple[float, float] | None = None
    choices: tuple[tuple[str, str], ...] = ()  # value and label
    unlisted: tuple[str, ...] = ()  # choices that work by name, but are not offered
    switch: bool = False
    text: bool = False
    in_data_units: bool = False
    x_power: int = 0  # 1 for a period and -1 for a frequency, whose units follow that of x
    takes_unit: bool = False  # whether a period may name its unit, as "12 months" does
    check: Callable[[str, object], Any] | None = None  # for a value that is a range or a list; is given its name
    per_series: bool = False  # whether each series keeps its own value when several are edited together
    needs: Need | None = None
    section: str = ""  # of the side panel
    placeholder: str = mark("automatic")  # what its field says while it is empty

    @property
    def listed(self) -> tuple[tuple[str, str], ...]:
        return tuple(choice for choice in self.choices if choice[0] not in self.unlisted)

    def checked(self, value: object) -> Value:
        """Return the value in its plain type, or raise a SettingsError that names the parameter."""
        if self.check is not None:
            return cast(Value, self.check(self.name, value))
        if self.switch:
            if isinstance(value, bool | np.bool_ | int) and value in (0, 1):
                return bool(value)
            raise self._refusal(tr("true or false"), value)
        if self.text:
            # The command line reads a column that is named 2021 as a number.
            if isinstance(value, str | int) and not isinstance(value, bool) and str(value).strip():
                return str(value)
            raise self._refusal(tr("a name"), value)
        if self.choices:
            names = [name for name, _ in self.choices]
            if isinstance(value, str) and value in names:
                return value
            raise self._refusal(tr("one of {choices}", choices=", ".join(names)), value)
        if self.takes_unit and isinstance(value, str):
            amount, unit = number_and_unit(value)
            with contextlib.suppress(ValueError):
                if unit and self._allows(float(amount)):
                    return stored_period(float(amount), unit)
        if isinstance(value, Real) and not isinstance(value, bool) and self._allows(float(value)):
            return int(float(value)) if self.whole else float(value)
        raise self._refusal(self._valid_numbers(), value)

    def _allows(self, number: float) -> bool:
        inside = self.low <= number <= self.high if self.closed else self.low < number < self.high
        return inside and math.isfinite(number) and (number.is_integer() or not self.whole)

    def _valid_numbers(self) -> str:
        low, high = f"{self.low:g}", f"{self.high:g}"
        if self.takes_unit:
            return tr("a number above {low}, alone or with a unit as in “12 months”", low=low)
        if self.whole:
            return tr("a whole number from {low} to {high}", low=low, high=high)
        if self.closed:
            return tr("a number from {low} to {high}", low=low, high=high)
        if math.isfinite(self.high):
            return tr("a number above {low} and below {high}", low=low, high=high)
        return tr("a number above {low}", low=low) if math.isfinite(self.low) else tr("a finite number")

    def _refusal(self, valid: str, value: object) -> SettingsError:
        return SettingsError(tr("“{name}” must be {valid}, not {value}.", name=self.name, valid=valid, value=value))


def option(default: Any, label: str, tooltip: str, **rules: Any) -> Any:
    """Declare a field of a class of options. `rules` are further fields of its `Parameter`."""
    return field(default=default, metadata={"parameter": Parameter("", label, tooltip, default, **rules)})


def declared_options(kind: type) -> dict[str, Parameter]:
    """Return the options of a class and of its bases, in the order in which they are written."""
    by_name = {each.name: each.metadata.get("parameter") for each in fields(kind)}
    names = (name for base in kind.__mro__ for name in inspect.get_annotations(base))
    return {name: replace(parameter, name=name) for name in names if (parameter := by_name[name])}


def check_values(given: Mapping[str, object], declared: Iterable[Parameter], owner: str) -> dict[str, Value]:
    """Check each given value against its declaration. None means not given."""
    known = {parameter.name: parameter for parameter in declared}
    for name in given:
        if name not in known:
            raise SettingsError(
                tr(
                    "The method “{method}” has no setting “{name}”. It takes: {known}.",
                    method=owner,
                    name=name,
                    known=", ".join(known),
                )
            )
    return {name: known[name].checked(value) for name, value in given.items() if value is not None}


def checked_ratio(name: str, ratio: float) -> float:
    """Return the ratio of a size to the data's own, if its powers can be computed with."""
    if not 1e-30 < ratio < 1e30:
        raise SettingsError(tr("“{name}” is out of all proportion to the data.", name=name))
    return ratio


def defaults(declared: Iterable[Parameter]) -> dict[str, Value]:
    return {parameter.name: parameter.default for parameter in declared if parameter.default is not None}
