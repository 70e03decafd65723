"""Undo and redo, as snapshots of the project."""

from dataclasses import dataclass, replace

from asyshrink_gui.project.model import Project

_MAX_STEPS = 500
# Undo keeps a closed file's data alive. Older steps go, so that opening and closing cannot fill the memory.
_MAX_CLOSED_FILES = 3


@dataclass(frozen=True)
class _Step:
    label: str
    before: Project
    after: Project
    gesture: object | None


class History:
    def __init__(self, project: Project) -> None:
        self.project = project
        self._done: list[_Step] = []
        self._undone: list[_Step] = []

    @property
    def undo_label(self) -> str | None:
        return self._done[-1].label if self._done else None

    @property
    def redo_label(self) -> str | None:
        return self._undone[-1].label if self._undone else None

    def record(self, label: str, project: Project, gesture: object | None = None) -> None:
        """Make a change. Changes in a row with the same gesture, such as one drag, are one step."""
        if gesture is not None and self._done and self._done[-1].gesture is gesture:
            self._done[-1] = replace(self._done[-1], after=project)
        else:
            self._done.append(_Step(label, self.project, project, gesture))
        self.project = project
        self._undone.clear()
        self._forget_old_steps()

    def undo(self) -> None:
        if self._done:
            self._undone.append(self._done.pop())
            self.project = self._undone[-1].before

    def redo(self) -> None:
        if self._undone:
            self._done.append(self._undone.pop())
            self.project = self._done[-1].after

    def _forget_old_steps(self) -> None:
        del self._done[:-_MAX_STEPS]
        held = {id(source.document) for source in self.project.sources}
        limit = len(held) + _MAX_CLOSED_FILES
        for place in reversed(range(len(self._done))):
            held |= {id(source.document) for source in self._done[place].before.sources}
            if len(held) > limit:
                del self._done[: place + 1]
                return
