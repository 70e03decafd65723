"""The tests of files and some of the core, at the lowest version of each library that the project declares."""

import os
import re
import sys
from pathlib import Path

from pinned import declared_project
from places import PINS, ROOT
from running import Failure, announce, run
from virtual_environment import program

_WINDOW_ONLY = ("PySide6-Essentials", "pyqtgraph")
_TEST_TOOLS = ("pytest", "hypothesis", "openpyxl")
# All of the core's tests would take too long. These reach each part that leans on SciPy or PyWavelets.
_TESTS = (
    "tests/files",
    "tests/core/methods/test_filters.py",
    "tests/core/methods/automatic/test_network.py",
    "tests/core/measures/peaks/test_corrections.py",
    "tests/core/stacks/test_tracks.py",
    "tests/core/test_denoise.py::test_matches_the_reference",
    "tests/core/test_whittaker.py",
    "tests/core/test_libraries.py",
)
_SECONDS = 600  # an old library may be slow rather than wrong


def lowest_versions() -> list[str]:
    bounds = [re.match(r"([\w-]+)>=([\d.]+)", requirement) for requirement in declared_project()["dependencies"]]
    if not all(bounds):
        raise Failure("Every dependency in pyproject.toml needs a lower bound, written as name>=version.")
    return [f"{bound[1]}=={bound[2]}" for bound in bounds if bound[1] not in _WINDOW_ONLY]


def check_lowest(scratch: Path) -> None:
    tools = [line for line in PINS.read_text(encoding="utf-8").splitlines() if line.partition("==")[0] in _TEST_TOOLS]
    announce(f"Installing {', '.join(lowest_versions())}")
    run(sys.executable, "-m", "venv", "--without-pip", scratch / "lowest")
    python = program(scratch / "lowest", "python")
    run(sys.executable, "-m", "pip", "--python", python, "install", "--prefer-binary", *lowest_versions(), *tools)
    # The project is not installed there, and some tests start a Python of their own.
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    pytest = (python, "-m", "pytest", "-q", "-p", "no:cacheprovider")
    printed = run(*pytest, *_TESTS, cwd=ROOT, env=environment, timeout=_SECONDS)
    announce(printed.splitlines()[-1])
