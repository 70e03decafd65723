"""The tests of reading and writing, at the lowest version of each library that the project declares."""

import os
import re
import sys
import tomllib
from pathlib import Path

from places import PINS, ROOT
from running import Failure, announce, run
from virtual_environment import program

_WINDOW_ONLY = ("PySide6-Essentials", "pyqtgraph")
_TEST_TOOLS = ("pytest", "hypothesis", "openpyxl")


def lowest_versions() -> list[str]:
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    bounds = [re.match(r"([\w-]+)>=([\d.]+)", requirement) for requirement in declared]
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
    printed = run(python, "-m", "pytest", "-q", "-p", "no:cacheprovider", "tests/files", cwd=ROOT, env=environment)
    announce(printed.splitlines()[-1])
