"""A minimal Debian with no Python, holding the .deb and only what the .deb asks for."""

import shutil
from pathlib import Path

from debian import inside, install, make_tree
from running import Failure, announce, run

from checks.installed import Installed

_USER, _ID = "tester", "1000"
_MENU_FILES = (
    "usr/share/applications/asyshrink.desktop",
    "usr/share/icons/hicolor/48x48/apps/asyshrink.png",
    "usr/share/doc/asyshrink/copyright",
)


def install_in_new_tree(deb: Path, tree: Path) -> Installed:
    """The X server stays outside the tree, so that its libraries cannot hide a dependency that the .deb forgot."""
    make_tree(tree)
    enter = inside(tree)
    announce(f"Installing {deb.name} there")
    shutil.copy(deb, tree / "tmp")
    install(tree, f"/tmp/{deb.name}")
    if pythons := [*tree.glob("usr/bin/python*"), *tree.glob("usr/lib/*/libpython*")]:
        raise Failure(f"The .deb brought Python along: {pythons[0]}")
    if missing := [name for name in _MENU_FILES if not (tree / name).is_file()]:
        raise Failure(f"The .deb did not install {', '.join(missing)}.")

    home = f"/home/{_USER}"
    run(*enter, "useradd", "--uid", _ID, "--user-group", "--home-dir", home, _USER)
    (tree / "dev/shm").chmod(0o1777)  # as on a running system; the workers' locks live there
    as_user = (*enter, f"--wd={home}", f"--setuid={_ID}", f"--setgid={_ID}")
    app = Installed("deb", (*as_user, "asyshrink"), tree / home.lstrip("/"), home)
    run("chown", "-R", f"{_ID}:{_ID}", app.home)
    if run(*as_user, "id", "-un").strip() != _USER:
        raise Failure("The app would not run as an ordinary user.")
    return app


def check_file_type(tree: Path) -> None:
    """Add what a desktop has, and see that it learns the file type. This comes last, as it adds libraries."""
    install(tree, "shared-mime-info", "desktop-file-utils")
    run(*inside(tree), "desktop-file-validate", f"/{_MENU_FILES[0]}")
    for name, line in (
        ("mime/globs", "application/x-asyshrink:*.asyshrink"),
        ("applications/mimeinfo.cache", "application/x-asyshrink=asyshrink.desktop;"),
    ):
        if line not in (tree / "usr/share" / name).read_text(encoding="utf-8").splitlines():
            raise Failure(f"/usr/share/{name} lacks {line}")
