"""Runs when the stand-alone app starts. SciPy imports its linear programming solver even where nothing calls it."""

import sys
import types


def _nothing(name: str) -> None:
    if name.startswith("__"):
        raise AttributeError(name)


_solver = sys.modules["scipy.optimize._highspy._core"] = types.ModuleType("scipy.optimize._highspy._core")
_solver.__getattr__ = _nothing
