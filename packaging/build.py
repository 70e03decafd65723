"""Make the stand-alone app in dist/. `start.py build` runs this in a clean environment."""

import shutil
import subprocess
import sys

from bundle import icons, linux, macos, windows
from bundle.product import FOLDER
from places import BUILD, DIST, PACKAGING
from running import Failure, announce, finish


def main() -> None:
    if sys.platform == "linux" and not shutil.which("dpkg-query"):
        raise Failure("Build on Debian or Ubuntu, whose packages supply the licence texts. The .tar.gz runs on others.")
    shutil.rmtree(DIST, ignore_errors=True)
    icons.write()
    announce("Collecting the app with PyInstaller")
    options = ["--clean", "--noconfirm", "--log-level=WARN", "--distpath", DIST, "--workpath", BUILD / "pyinstaller"]
    if subprocess.call([sys.executable, "-m", "PyInstaller", *options, PACKAGING / "bundle" / "asyshrink.spec"]):
        raise Failure("PyInstaller failed; its message is above.")
    announce("Packing it")
    packed = {"win32": windows, "darwin": macos}.get(sys.platform, linux).wrap()
    unpacked = sum(path.lstat().st_size for path in FOLDER.rglob("*") if not path.is_dir())
    announce(f"{unpacked / 1e6:6.1f} MB  {FOLDER}")
    for path in packed:
        announce(f"{path.stat().st_size / 1e6:6.1f} MB  {path}")


if __name__ == "__main__":
    finish(main)
