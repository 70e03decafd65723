"""Choosing among rival readings. Each gives a score, and a close second becomes the question to ask."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Generic, TypeVar

from asyshrink_gui.files.common.findings import Doubt, Step

_Value = TypeVar("_Value")

CLOSE = 1.5  # a lead of fewer points is asked about
# Scores against a plain reading of 0: only offered, taken with a question, and taken without one.
POSSIBLE, LIKELY, PROVEN = -CLOSE / 2, CLOSE / 2, 2 * CLOSE


@dataclass(frozen=True)
class Candidate(Generic[_Value]):
    value: _Value
    score: float
    offer: Doubt | None = None  # the question that offers it, where another has won; the plain reading has none
    undo: Doubt | None = None  # the question that offers the plain reading, where this one has won


def best(candidates: Iterable[Candidate[_Value]]) -> _Value:
    """Of equals, the first wins."""
    return max(candidates, key=lambda candidate: candidate.score).value


def choose(candidates: Iterable[Candidate[_Value]]) -> Step[_Value]:
    """Return the best, and ask about a second that is close behind."""
    winner, *rivals = sorted(candidates, key=lambda candidate: -candidate.score)
    questions = (rival.offer or winner.undo for rival in rivals if winner.score - rival.score < CLOSE)
    if question := next(filter(None, questions), None):
        yield question
    return winner.value
