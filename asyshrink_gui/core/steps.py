"""Remembers what each step of the work gave, so that new settings repeat only the steps that they affect."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple, TypeVar

_Value = TypeVar("_Value")


class Step(NamedTuple):
    key: tuple[object, ...]  # the step's name and all the options that it depends on
    value: Any


class StepCache:
    """Serves one computation. `earlier` are steps of other results of the very same series."""

    def __init__(self, earlier: Iterable[Step] = ()) -> None:
        self._earlier = list(earlier)
        self.used: list[Step] = []

    def has(self, key: tuple[object, ...]) -> bool:
        return any(step.key == key for step in self._earlier)

    def get(self, key: tuple[object, ...], compute: Callable[[], _Value]) -> _Value:
        step = next((step for step in self._earlier if step.key == key), None) or Step(key, compute())
        self.used.append(step)
        value: _Value = step.value
        return value
