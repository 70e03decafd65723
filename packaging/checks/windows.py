"""The Windows installer and the app that it installs, under Wine, in a Windows that has no Python."""

import filecmp
import shutil
import time
import zipfile
from dataclasses import dataclass, field
from pathlib import Path

from bundle.product import NAME, NOTICES, VERSION
from bundle.windows import ARCHIVE, INSTALLER
from running import Failure, announce
from windows_python import C_RUNTIME
from wine import Wine, new_prefix, windows_path

from checks.command_line import check_command_line
from checks.installed import PATIENCE_SECONDS, Installed, check_resources
from checks.running_app import started
from checks.screen import Screen, virtual_screen
from checks.window import check_window

_SCREEN, _DOTS_PER_INCH = (1920, 1080), 144  # a common laptop, scaled to 150%
_UNSCALED_WIDTH = 1400  # the window is narrower than this at 100%
_FOLDER = "Programas de João/Asy Shrink"
_ENTRY = rf"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\{NAME}"
_OLD_ENTRY = f"{_ENTRY}_is1"  # of the installers up to 1.1.0
_OLD_ENTRY_FOR_ALL = _OLD_ENTRY.replace("HKCU", "HKLM")
_FILE_TYPE = r"HKCU\Software\Classes\.asyshrink"
_PROJECT = r"HKCU\Software\Classes\AsyShrink.Project"
_USER = "users/tester/AppData"
_SHORTCUT = f"{_USER}/Roaming/Microsoft/Windows/Start Menu/Programs/{NAME}.lnk"


@dataclass(frozen=True)
class UnderWine(Installed):
    wine: Wine = field(kw_only=True)
    tolerance = 1e-6  # the network works in single precision, which another system's libraries round differently

    @property
    def log(self) -> Path:
        return self.wine.drive / _USER / "Local" / NAME / "asyshrink.log"

    def environment(self) -> dict[str, str]:
        return self.wine.environment()


def check_windows(scratch: Path, source: Installed) -> None:
    if not (INSTALLER.is_file() and ARCHIVE.is_file() and C_RUNTIME.is_file()):
        raise Failure(f"{INSTALLER} is missing. Run: python packaging/start.py build windows")
    with virtual_screen(*_SCREEN) as screen, new_prefix(scratch / "prefix", C_RUNTIME, DISPLAY=screen.display) as wine:
        _set(wine, r"HKCU\Control Panel\Desktop", "LogPixels", _DOTS_PER_INCH)
        _set(wine, r"HKCU\Software\Wine\X11 Driver", "UseTakeFocus", "N")  # there is no window manager
        wine.restart()
        folder = wine.drive / _FOLDER
        _check_install(wine, folder, scratch)
        own = _check_upgrades(wine, folder)
        _check_copy_for_all_users(wine, screen)
        home = wine.drive / "users/tester/Medições de março"
        console = UnderWine("windows", wine.command(folder / "asyshrink.com"), home, wine=wine)
        check_command_line(console, source)
        _check_console(console)
        app = UnderWine("windows", wine.command(folder / f"{NAME}.exe"), home.with_name("Área de estudo"), wine=wine)
        check_window(app, source, screen)
        _check_open_app(app, screen, folder)
        _check_uninstall(wine, folder, [own, app.home / "kept.asyshrink", app.log.with_name("preferences.ini")])


def _check_install(wine: Wine, folder: Path, scratch: Path) -> None:
    announce(f"windows: installing silently in {folder.relative_to(wine.drive)}")
    # NSIS wants the folder without quotes, so its words are passed one by one.
    wine.run(INSTALLER, "/S", *f"/D={_on_drive(wine, folder)}".split())
    check_resources(folder / "_internal")
    with zipfile.ZipFile(ARCHIVE) as archive:
        archive.extractall(scratch / "zip")
    zipped = [path.relative_to(scratch / "zip" / NAME) for path in (scratch / "zip").rglob("*") if path.is_file()]
    if any(filecmp.cmpfiles(scratch / "zip" / NAME, folder, zipped, shallow=False)[1:]):
        raise Failure("The installer and the zip hold different files.")
    if missing := [path for path in (wine.drive / _SHORTCUT, folder / NOTICES.name) if not path.is_file()]:
        raise Failure(f"The installer did not write {missing[0]}.")


def _check_upgrades(wine: Wine, folder: Path) -> Path:
    """Make the installation look like each older one in turn, and return a file of the user's that lies in it."""
    own = folder / "minhas notas.txt"
    own.write_text("kept", encoding="ascii")
    announce("windows: upgrading 1.2.0")
    _set(wine, _ENTRY, "DisplayVersion", "older")
    _upgrade(wine, [folder / "_internal" / "old.dll"])
    announce("windows: upgrading a 1.1.0 for one user, beside one for all users")
    wine.run("reg", "delete", _ENTRY, "/f")
    _set(wine, _OLD_ENTRY, "Inno Setup: App Path", _on_drive(wine, folder))
    _mock_copy_for_all_users(wine)
    _upgrade(wine, [folder / "_internal" / "old.dll", folder / "unins000.exe"])
    if _query(wine, _OLD_ENTRY):
        raise Failure("The older version is still in the list of programs.")
    if not _query(wine, _OLD_ENTRY_FOR_ALL):
        raise Failure("A silent installation removed the copy of other users.")
    return own


def _upgrade(wine: Wine, stale: list[Path]) -> None:
    for path in stale:
        path.write_text("old", encoding="ascii")
    wine.run(INSTALLER, "/S")
    if left := [path for path in stale if path.exists()]:
        raise Failure(f"The older version's {left[0].name} is left.")
    if VERSION not in _query(wine, _ENTRY):
        raise Failure("The new version is not in the list of programs.")


def _mock_copy_for_all_users(wine: Wine) -> None:
    """Its uninstaller is a script that takes it off the list of programs."""
    (folder := wine.drive / "Program Files" / NAME).mkdir()
    (uninstaller := folder / "unins000.cmd").write_text(f"reg delete {_OLD_ENTRY_FOR_ALL} /f", encoding="ascii")
    _set(wine, _OLD_ENTRY_FOR_ALL, "Inno Setup: App Path", _on_drive(wine, folder))
    _set(wine, _OLD_ENTRY_FOR_ALL, "UninstallString", f'cmd /c "{_on_drive(wine, uninstaller)}"')


def _check_copy_for_all_users(wine: Wine, screen: Screen) -> None:
    announce("windows: the installer's window offers to remove a 1.1.0 for all users")
    installer = UnderWine("windows", wine.command(INSTALLER), wine.drive / "users/tester/Setup", wine=wine)
    with started(installer, screen) as running:

        def accept() -> None:  # first Install, and then Yes
            for window in screen.find_all(f"^{NAME} Setup"):
                screen.press(window, "alt+i", "alt+y")

        running.wait("the older version to be removed", lambda: not _query(wine, _OLD_ENTRY_FOR_ALL), accept)
    wine.restart()  # which ends the installer, on its last page


def _check_console(app: UnderWine) -> None:
    announce("windows: names that the console's code page lacks, and names that Windows reserves")
    text = (app.home / "prices.csv").read_text(encoding="utf-8").replace("Close", "Preço σ 温度")
    (app.home / "preços 温度.csv").write_text(text, encoding="utf-8")
    if "Preço σ 温度" not in app.run("denoise", "preços 温度.csv", "-o", "-"):
        raise Failure("A name was garbled on standard output.")
    for output, cause in (("con.csv", "Windows does not allow"), (f"{'温' * 300}.csv", "too long")):
        try:
            said = app.run("denoise", "prices.csv", "-o", output)
        except Failure as failure:
            said = str(failure)
        if cause not in said:
            raise Failure(f"Writing {output} should be refused with “{cause}”, but it said: {said}")


def _check_open_app(app: UnderWine, screen: Screen, folder: Path) -> None:
    announce("windows: a project opens by its file type, fits the screen at 150%, and keeps the installer out")
    for key in (_FILE_TYPE, _PROJECT):  # Windows reads a user's file types along with the machine's; Wine does not
        app.wine.run("reg", "copy", key, key.replace("HKCU", "HKLM"), "/s", "/f")
    by_type = UnderWine("windows", app.wine.command("start", "/wait"), app.home.with_name("Outra"), wine=app.wine)
    shutil.copy(app.home / "kept.asyshrink", by_type.home / "ação 1.asyshrink")
    with started(by_type, screen, windows_path(by_type.home / "ação 1.asyshrink")) as running:
        main = running.window(r" 1\.asyshrink [^*]*$")
        width, height = screen.size_of(main)
        if not (_UNSCALED_WIDTH < width <= _SCREEN[0] and height <= _SCREEN[1]):
            raise Failure(f"The window takes {width} × {height} pixels, on a screen of {_SCREEN}.")
        if not app.wine.call(INSTALLER, "/S", seconds=PATIENCE_SECONDS):
            raise Failure("The installer went on while the app was open.")
        check_resources(folder / "_internal")
        running.quit(main)


def _check_uninstall(wine: Wine, folder: Path, kept: list[Path]) -> None:
    announce("windows: uninstalling")
    wine.run(folder / "uninstall.exe", "/S")
    deadline = time.monotonic() + PATIENCE_SECONDS
    while (folder / "uninstall.exe").exists() and time.monotonic() < deadline:  # a copy of it does the work
        time.sleep(0.2)
    left = [path for path in (*folder.iterdir(), wine.drive / _SHORTCUT) if path.exists() and path not in kept]
    if left := [*left, *(key for key in (_ENTRY, _FILE_TYPE, _PROJECT) if _query(wine, key))]:
        raise Failure(f"The uninstaller left {left[0]}.")
    if lost := [path for path in kept if not path.is_file()]:
        raise Failure(f"The user's {lost[0]} is gone.")


def _on_drive(wine: Wine, path: Path) -> str:
    return "C:\\" + "\\".join(path.relative_to(wine.drive).parts)


def _set(wine: Wine, key: str, name: str, value: str | int) -> None:
    wine.run(
        "reg", "add", key, "/v", name, "/t", "REG_SZ" if isinstance(value, str) else "REG_DWORD", "/d", str(value), "/f"
    )


def _query(wine: Wine, key: str) -> str:
    try:
        return wine.run("reg", "query", key)
    except Failure:  # there is no such key
        return ""
