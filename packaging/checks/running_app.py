"""The app's window on a screen. Every step waits for its visible effect, never for a fixed time."""

import subprocess
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from places import BUILD
from running import Failure

from checks.installed import PATIENCE_SECONDS, Installed
from checks.screen import Screen

T = TypeVar("T")
SCREENSHOTS = BUILD / "screenshots"
MAIN_TITLE = r"(^|\s)AsyShrink\*?$"
_POLL_SECONDS = 0.02
_REPEAT_SECONDS = 4


@dataclass(frozen=True)
class RunningApp:
    app: Installed
    screen: Screen
    process: subprocess.Popen[bytes]

    def wait(self, what: str, found: Callable[[], T | None], act: Callable[[], object] = lambda: None) -> T:
        """Do `act`, and again now and then: a key pressed before its command is enabled does nothing."""
        started, acted = time.monotonic(), float("-inf")
        while True:
            ended = self.process.poll() is not None  # first, since ending may be what is awaited
            if answer := found():
                return answer
            self.check_log()
            if ended:
                raise Failure(f"It ended with status {self.process.returncode} before {what}.")
            if time.monotonic() - started > PATIENCE_SECONDS:
                raise Failure(f"Gave up waiting for {what}.")
            if time.monotonic() - acted > _REPEAT_SECONDS:
                with suppress(Failure):  # the window may just have closed
                    act()
                acted = time.monotonic()
            time.sleep(_POLL_SECONDS)

    def window(self, title: str, act: Callable[[], object] = lambda: None) -> str:
        return self.wait(f"a window called {title}", lambda: self.screen.find(title), act)

    def open_dialog(self, main: str, keys: str, title: str) -> str:
        return self.window(f"^{title}$", lambda: self.screen.press(main, keys))

    def close_dialog(self, dialog: str, key: str, title: str) -> None:
        self.wait(
            f"{title} to close", lambda: not self.screen.find(f"^{title}$"), lambda: self.screen.press(dialog, key)
        )

    def choose_file(self, main: str, keys: str, title: str, name: str) -> Path:
        """Type a name into the file dialog that the keys open, and return that file once it exists."""
        dialog, path = self.open_dialog(main, keys, title), self.app.home / name
        self.screen.press(dialog, "ctrl+a")
        # While the text starts like a file's name, a list of completions pops up, and on a busy machine it swallows
        # keys. No file starts with this mark, which is taken away last.
        self.screen.type(f"#{name}")
        self.screen.press(dialog, "Home", "Delete")
        self.close_dialog(dialog, "Return", title)
        self.wait(f"the file {name}", path.is_file)
        return path

    def quit(self, main: str) -> None:
        self.wait("it to quit", lambda: self.process.poll() is not None, lambda: self.screen.press(main, "ctrl+q"))
        self.check_log()
        if self.process.returncode:
            raise Failure(f"It quit with status {self.process.returncode}.")

    def check_log(self) -> None:
        if self.app.log.is_file() and self.app.log.stat().st_size:
            raise Failure(f"It logged an error:\n{self.app.log.read_text(encoding='utf-8')}")

    def photograph(self, subject: str) -> None:
        self.screen.photograph(SCREENSHOTS / f"{self.app.name}-{subject}.png")


@contextmanager
def started(app: Installed, screen: Screen, *files: str, more: Mapping[str, str] = {}) -> Iterator[RunningApp]:
    printed, environment = app.home.with_suffix(".printed"), {**app.environment(), "DISPLAY": screen.display, **more}
    with printed.open("wb") as output:
        process = subprocess.Popen([*app.command, *files], cwd=app.home, env=environment, stdout=output, stderr=output)
    running = RunningApp(app, screen, process)
    try:
        yield running
        # Qt only prints that a help page is missing.
        if any(sign in printed.read_bytes() for sign in (b"Traceback", b"No document for")):
            raise Failure("It printed an error.")
    except Failure as failure:
        running.photograph("failure")
        said = printed.read_text(encoding="utf-8", errors="replace")
        raise Failure(f"{app.name}: {failure}\nThe screen is in {SCREENSHOTS}. The app printed:\n{said}") from failure
    finally:
        process.kill()
        process.wait()
