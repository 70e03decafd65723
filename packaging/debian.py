"""A minimal Debian in a folder, and running programs there."""

import os
import shutil
from pathlib import Path

from running import Failure, announce, run


def make_tree(tree: Path, suite: str | None = None) -> None:
    """`suite` is a release's code name; without one, that of this machine."""
    if os.geteuid() != 0:
        raise Failure("Making a Debian tree needs root.")
    if not shutil.which("debootstrap"):
        raise Failure("Making a Debian tree needs debootstrap: apt-get install debootstrap")
    mirror, own_suite = _configured_mirror()
    announce(f"Making a minimal Debian {suite or own_suite}")
    # Whatever is mounted in a namespace of its own is gone when the command ends, even by a crash.
    run("unshare", "--mount", "debootstrap", "--variant=minbase", suite or own_suite, tree, mirror)
    run(*inside(tree), "apt-get", "update")


def inside(tree: Path) -> tuple[str, ...]:
    return ("unshare", "--mount", "--mount-proc", f"--root={tree}")


def install(tree: Path, *packages: str) -> None:
    unattended = os.environ | {"DEBIAN_FRONTEND": "noninteractive", "LC_ALL": "C.UTF-8"}
    run(*inside(tree), "apt-get", "install", "--yes", "--no-install-recommends", *packages, env=unattended)


def _configured_mirror() -> tuple[str, str]:
    listing = run("apt-get", "indextargets", "--format", "$(REPO_URI) $(CODENAME)", "Label: Debian")
    for mirror, suite in map(str.split, listing.splitlines()):
        if "-" not in suite:  # not the updates or the backports
            return mirror, suite
    raise Failure("apt knows no Debian mirror. Run this on Debian, after apt-get update.")
