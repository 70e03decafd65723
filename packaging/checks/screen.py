"""A virtual X screen, and real key presses on it."""

import itertools
import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from running import Failure, run

from checks.installed import PATIENCE_SECONDS

_FIRST_DISPLAY = 50
_TRIES = 10
_SEARCHES = 50
_PHOTOGRAPH = """
import sys
from PySide6.QtGui import QGuiApplication
application = QGuiApplication(["", "-platform", "xcb"])
sys.exit(not application.primaryScreen().grabWindow(0).save(sys.argv[1]))
"""


@dataclass(frozen=True)
class Screen:
    display: str

    def find(self, title: str) -> str | None:
        """Return the visible window whose title matches the regular expression."""
        return next(iter(self.find_all(title)), None)

    def find_all(self, title: str) -> list[str]:
        """xdotool breaks off when any window closes during its search, which says nothing about the one sought."""
        for _ in range(_SEARCHES):
            try:
                return self._run("xdotool", "search", "--onlyvisible", "--name", title).split()
            except Failure as failure:
                if "X Error" not in str(failure):  # it also fails where nothing matches
                    return []
        raise Failure(f"Every search for a window called {title} broke off.")

    def press(self, window: str, *keys: str) -> None:
        # There is no window manager to hand the focus over.
        self._run("xdotool", "windowfocus", window, "key", *keys)

    def type(self, text: str) -> None:
        self._run("xdotool", "type", "--", text)

    def size_of(self, window: str) -> tuple[int, int]:
        said = dict(line.split("=") for line in self._run("xdotool", "getwindowgeometry", "--shell", window).split())
        return int(said["WIDTH"]), int(said["HEIGHT"])

    def has_icon(self, window: str) -> bool:
        return "=" in self._run("xprop", "-id", window, "-len", "8", "32c", "_NET_WM_ICON")

    def photograph(self, path: Path) -> None:
        path.parent.mkdir(parents=True, exist_ok=True)
        self._run(sys.executable, "-c", _PHOTOGRAPH, path)

    def _run(self, *command: str | Path) -> str:
        return run(*command, env=os.environ | {"DISPLAY": self.display, "LC_ALL": "C.UTF-8"}, timeout=PATIENCE_SECONDS)


@contextmanager
def virtual_screen(width: int = 1400, height: int = 900) -> Iterator[Screen]:
    free = (number for number in itertools.count(_FIRST_DISPLAY) if not Path(f"/tmp/.X11-unix/X{number}").exists())
    for number in itertools.islice(free, _TRIES):
        # -displayfd prints the number once clients can connect. Without -noreset, each xdotool that
        # leaves an empty screen would restart the server under the app's feet.
        options = ["-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0", f"{width}x{height}x24"]
        with subprocess.Popen(["Xvfb", f":{number}", *options], stdout=subprocess.PIPE) as server:
            try:
                if server.stdout.readline():
                    yield Screen(f":{number}")
                    return
            finally:
                server.terminate()
    raise Failure("Xvfb did not start; its message is above.")
