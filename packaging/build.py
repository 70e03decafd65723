"""Make the stand-alone app in dist/. `start.py build` runs this in a clean environment."""

import argparse
import shutil
import subprocess
import sys
from pathlib import Path

import windows_python
from bundle import icons, linux, macos, windows
from bundle.product import FOLDER, bytes_in
from places import BUILD, DIST, PACKAGING
from running import Failure, announce, finish
from wine import in_tree, windows_path

_WINE_SECONDS = 3600


def collect() -> None:
    if sys.platform == "linux" and not shutil.which("dpkg-query"):
        raise Failure("Build on Debian or Ubuntu, whose packages supply the licence texts. The .tar.gz runs on others.")
    icons.write()
    announce("Collecting the app with PyInstaller")
    options = ["--clean", "--noconfirm", "--log-level=WARN", "--distpath", DIST, "--workpath", BUILD / "pyinstaller"]
    if subprocess.call([sys.executable, "-m", "PyInstaller", *options, PACKAGING / "bundle" / "asyshrink.spec"]):
        raise Failure("PyInstaller failed; its message is above.")


def collect_under_wine() -> None:
    with windows_python.with_python() as wine:
        if wine.call(
            windows_python.PYTHON, windows_path(Path(__file__).resolve()), "--unpacked", seconds=_WINE_SECONDS
        ):
            raise Failure("The build under Wine failed; its message is above.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--under-wine", action="store_true", help="build for Windows, on Linux")
    parser.add_argument("--unpacked", action="store_true", help="stop before the archive and the installer")
    options = parser.parse_args()
    shutil.rmtree(DIST, ignore_errors=True)
    (collect_under_wine if options.under_wine else collect)()
    if options.unpacked:
        return
    announce("Packing it")
    system = {"win32": windows, "darwin": macos}.get(sys.platform, linux)
    packed = windows.wrap((*in_tree(), "makensis")) if options.under_wine else system.wrap()
    announce(f"{bytes_in(FOLDER) / 1e6:6.1f} MB  {FOLDER}")
    for path in packed:
        announce(f"{path.stat().st_size / 1e6:6.1f} MB  {path}")


if __name__ == "__main__":
    finish(main)
