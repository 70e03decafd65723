"""Taking dead weight out of a finished Linux bundle."""

import filecmp
import os
import re
from pathlib import Path

from running import run


def shared_objects(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*.so*") if path.is_file() and not path.is_symlink())


def slim(libraries: Path) -> None:
    _drop_unlinked(libraries)
    for path in shared_objects(libraries):
        _strip(path)
    _share_twins(libraries)


def _strip(path: Path) -> None:
    """strip corrupts some libraries that were patched for a wheel, so its work is kept only if they load the same."""
    stripped = path.with_name(f"{path.name}.stripped")
    run("strip", "--strip-unneeded", "-o", stripped, path)
    before, after = (run("objdump", "-p", each).partition("Program Header:")[2] for each in (path, stripped))
    if before == after:
        stripped.chmod(path.stat().st_mode)
        stripped.replace(path)
    else:
        stripped.unlink()


def _drop_unlinked(libraries: Path) -> None:
    """A wheel's libraries come along in full, even those that serve only modules that were left out."""
    while True:
        linked = set(re.findall(r"NEEDED\s+(\S+)", run("objdump", "-p", *shared_objects(libraries))))
        if not (unused := [path for path in libraries.glob("*.libs/*") if path.name not in linked]):
            return
        for path in unused:
            path.unlink()
            (libraries / path.name).unlink(missing_ok=True)  # PyInstaller's link to it


def _share_twins(libraries: Path) -> None:
    """NumPy and SciPy each carry the same Fortran runtime."""
    first_copies: dict[str, Path] = {}
    for path in sorted(libraries.glob("*.libs/*")):
        first = first_copies.setdefault(path.name, path)
        if first != path and filecmp.cmp(first, path, shallow=False):
            path.unlink()
            path.symlink_to(os.path.relpath(first, path.parent))
