"""Check what is shipped, with the Python of .venv. Those of the bundle need `start.py build` first."""

import argparse
import sys
import tempfile
from pathlib import Path

from bundle.product import COMMAND, FOLDER, MAC_APP, NAME, NOTICES, PROGRAM, RELEASE_NAME, bytes_in
from checks.command_line import check_command_line
from checks.debian_tree import check_file_type, install_in_new_tree
from checks.installed import Installed, check_resources, checkout
from checks.lowest import check_lowest
from checks.native_window import check_window_starts
from checks.oldest_systems import check_glibc, check_macos_wheels
from checks.screen import virtual_screen
from checks.start_time import compare_starts
from checks.window import check_portuguese, check_window
from checks.windows import check_windows
from places import DIST, PINS, ROOT
from running import Failure, announce, finish, run
from virtual_environment import program

_MAX_BYTES = 300_000_000


def bundle(scratch: Path, source: Installed) -> None:
    """Run the stand-alone app on this machine."""
    _built(PROGRAM)
    if sys.platform == "linux":  # what a user gets, and away from where it was built
        run("tar", "-xzf", _built(DIST / f"{RELEASE_NAME}.tar.gz"), "-C", scratch)
        folder, command = scratch / NAME, scratch / NAME / COMMAND
    else:
        folder, command = FOLDER, PROGRAM
    libraries = MAC_APP / "Contents" / "Resources" if sys.platform == "darwin" else folder / "_internal"
    _built((libraries if sys.platform == "darwin" else folder) / NOTICES.name)
    size = bytes_in(folder)
    if sys.platform == "linux" and size > _MAX_BYTES:
        raise Failure(f"The bundle takes {size / 1e6:.0f} MB, and may take {_MAX_BYTES / 1e6:.0f} MB.")
    _use(Installed("bundle", (command,), scratch / "home"), libraries, source)


def deb(scratch: Path, source: Installed) -> None:
    """Install the .deb in a minimal Debian with no Python, and run it there as an ordinary user. Needs root."""
    tree = scratch / "debian"
    app = install_in_new_tree(_built(next(DIST.glob("*.deb"), DIST / "*.deb")), tree)
    _use(app, tree / "opt" / COMMAND / "_internal", source)
    check_file_type(tree)


def windows(scratch: Path, source: Installed) -> None:
    """Install, upgrade, use and uninstall the Windows app under Wine. Needs root, and `start.py build windows`."""
    check_windows(scratch, source)


def python(scratch: Path, source: Installed) -> None:
    """Install a wheel, then the last commit by its git address, each in a new environment, and run them."""
    pip = (sys.executable, "-m", "pip")
    run(*pip, "wheel", "--no-deps", "--wheel-dir", scratch, ROOT)
    for name, package in (("wheel", next(scratch.glob("*.whl"))), ("git", f"git+{ROOT.as_uri()}")):
        announce(f"Installing {package}")
        environment = scratch / f"{name}-venv"
        run(sys.executable, "-m", "venv", "--without-pip", environment)
        interpreter = program(environment, "python")
        run(*pip, "--python", interpreter, "install", "--constraint", PINS, package)
        libraries = run(interpreter, "-c", "import sysconfig; print(sysconfig.get_path('purelib'))").strip()
        _use(Installed(name, (program(environment, COMMAND),), scratch / name), Path(libraries), source)


def lowest(scratch: Path, source: Installed) -> None:
    """Run the tests of files, and the quick ones of the core, with the oldest libraries that pyproject.toml allows."""
    check_lowest(scratch)


def glibc(scratch: Path, source: Installed) -> None:
    """Check that the Linux bundle needs no newer glibc than Ubuntu 22.04 has."""
    check_glibc(_built(FOLDER))


def macos_wheels(scratch: Path, source: Installed) -> None:
    """Fetch the pinned wheels for macOS, on any system, and check which macOS their binaries need."""
    check_macos_wheels(scratch)


def start_time(scratch: Path, source: Installed) -> None:
    """Time the first window of the bundle and of the source. Use a quiet machine."""
    with virtual_screen() as screen:
        compare_starts(Installed("bundle", (_built(PROGRAM),), scratch / "home"), source, screen)


def _built(path: Path) -> Path:
    if not path.exists():
        raise Failure(f"{path} is missing. Run: python packaging/start.py build")
    return path


def _use(app: Installed, libraries: Path, source: Installed) -> None:
    check_resources(libraries)
    check_command_line(app, source)
    if sys.platform != "linux":
        check_window_starts(app)
        return
    with virtual_screen() as screen:
        check_window(app, source, screen)
        check_portuguese(app, screen)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(required=True)
    for check in (bundle, deb, windows, python, lowest, glibc, macos_wheels, start_time):
        commands.add_parser(check.__name__.replace("_", "-"), help=check.__doc__).set_defaults(check=check)
    check = parser.parse_args().check
    with tempfile.TemporaryDirectory(prefix="asyshrink-check-", ignore_cleanup_errors=True) as scratch:
        check(Path(scratch), checkout(Path(scratch, "source")))
    announce("The check passed.")


if __name__ == "__main__":
    finish(main)
