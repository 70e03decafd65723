"""Set AsyShrink up from a checkout, then run, test or build it.

python packaging/start.py [FILE ...]           open the app
python packaging/start.py test [ARGUMENT ...]  run pytest, on all cores
python packaging/start.py build                make the stand-alone app in dist/

On Linux, as root, `build windows` and `test windows` do the same for Windows, under Wine.
"""

import sys

# Nothing in this file may use syntax that an old Python cannot parse, or this message would never show.
if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit("AsyShrink needs Python 3.11 or newer, and this is Python " + sys.version.split()[0] + ".")

import subprocess

import system_packages
import windows_python
from places import BUILD, PACKAGING, ROOT
from running import Failure, finish
from virtual_environment import prepare


def open_app(arguments: list[str]) -> int:
    system_packages.require(system_packages.WINDOW)
    python = prepare(ROOT / ".venv")
    # -P: a user's numpy.py beside their data must not be imported in place of the real one.
    return subprocess.call([python, "-P", "-m", "asyshrink_gui", *arguments])


def run_tests(arguments: list[str]) -> int:
    pytest = ["-m", "pytest", "--numprocesses=auto", "--maxprocesses=8", "--dist=worksteal"]  # a later -n 0 overrides
    if _is_for_wine(arguments):
        system_packages.require(system_packages.WINE)
        return windows_python.test([*pytest, *arguments[1:]])
    system_packages.require(system_packages.OFFSCREEN)
    return subprocess.call([prepare(ROOT / ".venv", "test"), *pytest, *arguments], cwd=ROOT)


def build_bundle(arguments: list[str]) -> int:
    if arguments not in ([], ["windows"]):
        raise Failure("build takes no argument but windows.")
    if _is_for_wine(arguments):
        system_packages.require(system_packages.WINE)
        return subprocess.call([sys.executable, PACKAGING / "build.py", "--under-wine"], cwd=ROOT)
    system_packages.require(system_packages.BUILDING)
    return subprocess.call([prepare(BUILD / "venv", "build", exact=True), PACKAGING / "build.py"], cwd=ROOT)


def _is_for_wine(arguments: list[str]) -> bool:
    if arguments[:1] == ["windows"] and sys.platform != "linux":
        raise Failure("Wine is used on Linux alone. On Windows, leave the word windows out.")
    return arguments[:1] == ["windows"]


def main(arguments: list[str]) -> int:
    command = arguments[0] if arguments else None
    if command in ("-h", "--help"):
        print(__doc__)
        return 0
    if command == "test":
        return run_tests(arguments[1:])
    if command == "build":
        return build_bundle(arguments[1:])
    return open_app(arguments)


if __name__ == "__main__":
    finish(lambda: main(sys.argv[1:]))
