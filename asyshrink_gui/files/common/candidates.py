"""Choosing among rival readings. Each gives a score, and a close second becomes the question to ask."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from asyshrink_gui.files.common.findings import Findings

_Value = TypeVar("_Value")
_CLOSE = 0.5


@dataclass(frozen=True)
class Candidate(Generic[_Value]):
    value: _Value
    score: float
    reason: str = ""  # why it may be right after all, where another has won
    label: str = ""  # of the button that takes it
    switch: Mapping[str, Any] = field(default_factory=dict)  # the options that take it


def choose(candidates: Iterable[Candidate[_Value]], findings: Findings | None = None, close: float = _CLOSE) -> _Value:
    """Of equals, the first wins. A second that trails by less than `close` is asked about."""
    best, *rivals = sorted(candidates, key=lambda candidate: -candidate.score)
    if findings and rivals and rivals[0].reason and best.score - rivals[0].score < close:
        findings.ask(rivals[0].reason, rivals[0].label, **rivals[0].switch)
    return best.value
