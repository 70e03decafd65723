"""On Windows and macOS, where no keys can be sent: the app opens a file in a window, and logs no error."""

import subprocess
import sys
import time

from running import Failure, announce, run

from checks.installed import PATIENCE_SECONDS, Installed

_SETTLING_SECONDS = 10  # for the file to be read, smoothed and drawn
_MAC_WINDOWS = """
ObjC.import("CoreGraphics");
const list = $.CGWindowListCopyWindowInfo($.kCGWindowListOptionOnScreenOnly, $.kCGNullWindowID);
ObjC.deepUnwrap(ObjC.castRefToObject(list)).map(each => each.kCGWindowOwnerPID).join(" ");
"""


def check_window_starts(app: Installed) -> None:
    announce(f"{app.name}: the window starts, with a CSV")
    printed = app.home.with_suffix(".printed")
    with printed.open("wb") as output:
        command = [*app.command, "prices.csv"]
        process = subprocess.Popen(command, cwd=app.home, env=app.environment(), stdout=output, stderr=output)
    try:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while process.poll() is None and process.pid not in _owners_of_windows():
            if time.monotonic() > deadline:
                raise Failure(f"{app.name} showed no window.")
            time.sleep(0.2)
        time.sleep(_SETTLING_SECONDS)
        said = "".join(path.read_text("utf-8", "replace") for path in (printed, app.log) if path.is_file())
        if process.poll() is not None or "Traceback" in said:
            raise Failure(f"{app.name} ended, or reported an error, after its start:\n{said}")
    finally:
        process.kill()
        process.wait()


def _owners_of_windows() -> set[int]:
    if sys.platform == "darwin":
        return set(map(int, run("osascript", "-l", "JavaScript", "-e", _MAC_WINDOWS).split()))
    listing = "(Get-Process | Where-Object MainWindowTitle -like '*AsyShrink*').Id"
    return set(map(int, run("powershell", "-NoProfile", "-Command", listing).split()))
