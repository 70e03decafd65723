"""Windows' Python with the pinned packages, put together on Linux, to build and to test with under Wine."""

import hashlib
import json
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from pinned import declared_project, pins_for
from places import PINS, ROOT, WINE
from running import Failure, announce, run
from wine import Wine, new_prefix, windows_path

FOLDER = WINE / "python"
PYTHON = FOLDER / "python.exe"
C_RUNTIME = FOLDER / "ucrtbase.dll"
TEST_TOOLS = FOLDER / "test-tools"  # apart, or the bundle would take in those that a library can use
_VERSION = "3.11.16"
_TEST_SECONDS = 7200
_LINKED = ("bzip2", "libexpat", "libffi", "liblzma", "libzlib", "ucrt", "vc14_runtime")


def prepare() -> None:
    project = ROOT / "pyproject.toml"
    recipe = hashlib.sha256(b"".join(path.read_bytes() for path in (project, PINS, Path(__file__)))).hexdigest()
    if (record := FOLDER / "recipe.txt").is_file() and record.read_text(encoding="ascii") == recipe:
        return
    if not shutil.which("micromamba"):
        raise Failure("Windows' Python is fetched with micromamba. Install it, and run this again.")
    announce(f"Installing Python {_VERSION} for Windows, and the pinned packages")
    shutil.rmtree(FOLDER, ignore_errors=True)
    source = ("--platform=win-64", "--override-channels", "--channel=conda-forge")
    run("micromamba", "create", "--yes", "--prefix", FOLDER, *source, f"python={_VERSION}")
    _gather_licences()
    declared = declared_project()
    extras, (common, own) = declared["optional-dependencies"], pins_for("win32")
    (constraints := FOLDER / "pins.txt").write_text("\n".join(common + own), encoding="utf-8")
    pip = (sys.executable, "-m", "pip", "install", "--no-compile", "--only-binary=:all:", "--constraint", constraints)
    for_windows = ("--platform=win_amd64", f"--python-version={_VERSION}")
    run(*pip, *for_windows, "--target", FOLDER / "Lib/site-packages", *declared["dependencies"], *extras["build"], *own)
    run(*pip, *for_windows, "--target", TEST_TOOLS, *extras["test"], "colorama")
    record.write_text(recipe, encoding="ascii")


def _gather_licences() -> None:
    """Make the LICENSE.txt that python.org's build has, which covers the libraries that Python is linked with."""
    texts = [(FOLDER / "LICENSE_PYTHON.txt").read_text(encoding="utf-8")]
    for name in _LINKED:
        package = json.loads(next(FOLDER.glob(f"conda-meta/{name}-[0-9]*.json")).read_text(encoding="utf-8"))
        files = Path(package["extracted_package_dir"], "info/licenses").rglob("*")
        if not (plain := sorted(path for path in files if path.is_file() and path.suffix.lower() != ".rtf")):
            raise Failure(f"{name} goes into the bundle, but it has no licence text.")
        texts += [f"{name} {package['version']}", *(path.read_text("utf-8", "replace") for path in plain)]
    (FOLDER / "LICENSE.txt").write_text("\n\n".join(texts), encoding="utf-8")


@contextmanager
def with_python(*import_folders: Path, **variables: str) -> Iterator[Wine]:
    prepare()
    variables |= {
        "WINEPATH": ";".join(map(windows_path, (FOLDER, FOLDER / "Library/bin"))),
        "PYTHONPATH": ";".join(map(windows_path, import_folders)),
        "PYTHONPYCACHEPREFIX": windows_path(WINE / "compiled"),  # Linux's have the same names, and other paths inside
    }
    with (
        tempfile.TemporaryDirectory(prefix="asyshrink-wine-") as scratch,
        new_prefix(Path(scratch, "prefix"), C_RUNTIME, **variables) as wine,
    ):
        yield wine


def test(arguments: list[str]) -> int:
    # Wine drops variables whose names start with QT_, but passes them on if they start with WINEQT_.
    with with_python(ROOT, TEST_TOOLS, WINEQT_QPA_PLATFORM="offscreen") as wine:
        return wine.call(PYTHON, *arguments, "-o", f"cache_dir={windows_path(WINE / 'pytest')}", seconds=_TEST_SECONDS)
