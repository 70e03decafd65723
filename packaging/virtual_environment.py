"""A virtual environment that holds the checkout, made or repaired only when that is needed."""

import hashlib
import json
import os
import subprocess
import sys
import venv
from pathlib import Path
from typing import Any

from places import PINS, ROOT
from running import Failure, announce

_RECORD = "asyshrink-setup.json"
_RECIPE = (ROOT / "pyproject.toml", PINS)
_PROBE = "import sys, pip; sys.exit(sys.version_info < (3, 11))"


def program(folder: Path, name: str) -> Path:
    return folder / "Scripts" / f"{name}.exe" if os.name == "nt" else folder / "bin" / name


def prepare(folder: Path, extra: str | None = None, exact: bool = False) -> Path:
    """Return the environment's Python. `exact`: it holds the pinned versions, and no leftovers of earlier ones."""
    python, record = program(folder, "python"), _read_record(folder)
    recipe = hashlib.sha256(b"".join(path.read_bytes() for path in _RECIPE)).hexdigest()
    outdated = record.get("recipe") != recipe
    # With no record at all, someone made the environment by hand: keep it if it runs.
    moved_or_unfinished = bool(record) and (record.get("folder") != str(folder) or "recipe" not in record)
    if moved_or_unfinished or (exact and outdated) or not _runs(python):
        _create(folder)
        record, outdated = {}, True
    had = set(record.get("extras", ()))
    extras = sorted(had | {extra} if extra else had)
    if outdated or set(extras) != had:
        _install(python, extras, pins_required=exact or "CI" in os.environ)
        _write_record(folder, recipe=recipe, extras=extras)
    return python


def _read_record(folder: Path) -> dict[str, Any]:
    try:
        return dict(json.loads((folder / _RECORD).read_text(encoding="utf-8")))
    except FileNotFoundError:
        return {}
    except (OSError, ValueError, TypeError):
        return {"folder": None}


def _write_record(folder: Path, **facts: object) -> None:
    (folder / _RECORD).write_text(json.dumps({"folder": str(folder), **facts}), encoding="utf-8")


def _runs(python: Path) -> bool:
    try:
        return subprocess.run([python, "-I", "-c", _PROBE], capture_output=True).returncode == 0
    except OSError:
        return False


def _create(folder: Path) -> None:
    announce(f"Making a virtual environment in {folder}")
    try:
        venv.create(folder, clear=True, symlinks=os.name != "nt", with_pip=True)
        _write_record(folder)
    except (OSError, ValueError, subprocess.CalledProcessError) as error:
        raise Failure(f"Could not make {folder}: {error}") from error


def _install(python: Path, extras: list[str], pins_required: bool) -> None:
    announce("Installing AsyShrink and the packages that it needs. This takes a minute or two.")
    project = f".[{','.join(extras)}]" if extras else "."
    pip = [python, "-I", "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", project]

    def succeeds(*options: str | Path) -> bool:
        return subprocess.call([*pip, *options], cwd=ROOT, stdout=sys.stderr) == 0

    # Wheels alone: on a Python newer than the pins, pip would otherwise set about compiling SciPy.
    if succeeds("--only-binary=:all:", "--constraint", PINS):
        return
    if not pins_required:
        announce("The pinned versions could not be installed. Trying the newest that suit this Python.")
        if succeeds("--prefer-binary"):
            return
    raise Failure("The installation failed; pip's message is above. Check the network, then run this again.")
