"""Whether the binaries that we ship run on the oldest systems that we claim, as their own headers say."""

import re
import sys
from pathlib import Path

from bundle import macos
from bundle.product import COMMAND
from bundle.slimming import shared_objects
from pinned import declared_project, pins_for
from running import Failure, announce, run

OLDEST_GLIBC = (2, 35)  # that of Ubuntu 22.04
_MAC_PROCESSORS = ("arm64", "x86_64")


def check_glibc(folder: Path) -> None:
    """A binary names the version of glibc that each of its calls needs, whichever version its builder had."""
    too_new = []
    for path in (folder / COMMAND, *shared_objects(folder)):
        found = re.findall(r"GLIBC_(\d+)\.(\d+)", run("objdump", "-p", path))
        if (needed := max(((int(major), int(minor)) for major, minor in found), default=(0, 0))) > OLDEST_GLIBC:
            too_new.append(f"{path.relative_to(folder)} needs {needed[0]}.{needed[1]}")
    if too_new:
        oldest = ".".join(map(str, OLDEST_GLIBC))
        raise Failure("\n".join([f"The bundle must run with glibc {oldest}. Build it on an older system.", *too_new]))


def check_macos_wheels(scratch: Path) -> None:
    common, own = pins_for("darwin")
    (constraints := scratch / "pins.txt").write_text("\n".join(common + own), encoding="utf-8")
    pip = (sys.executable, "-m", "pip", "install", "--no-compile", "--only-binary=:all:", "--constraint", constraints)
    for processor in _MAC_PROCESSORS:
        announce(f"The pinned wheels for macOS on {processor}")
        platform, target = f"macosx_{macos.OLDEST_MACOS[0]}_0_{processor}", scratch / processor
        run(*pip, "--platform", platform, "--target", target, *declared_project()["dependencies"])
        macos.check_binaries(target)
