"""An installed copy of the app, with a home folder of its own to run in."""

import os
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar

from bundle.contents import data_files
from running import Failure, run

from checks.samples import write_samples

# Far above any real wait, since it only matters when something has already gone wrong.
PATIENCE_SECONDS = 180
_WINDOWS_NEEDS = ("SYSTEMROOT", "TEMP", "TMP", "USERPROFILE")


@dataclass(frozen=True)
class Installed:
    name: str
    command: tuple[str | Path, ...]
    home: Path  # also its working folder, which holds the samples
    home_as_seen: str | None = None  # inside another root
    tolerance: ClassVar[float] = 1e-9  # of its numbers: threaded sums can round differently from run to run

    def __post_init__(self) -> None:
        self.home.mkdir(parents=True)
        write_samples(self.home)

    @property
    def log(self) -> Path:
        return self.home / "data" / "AsyShrink" / "asyshrink.log"

    def environment(self) -> dict[str, str]:
        """Nothing is inherited that could lead it to the checkout or to this Python."""
        home = self.home_as_seen or str(self.home)
        own = {"HOME": home, "XDG_DATA_HOME": f"{home}/data", "LANG": "C.UTF-8", "PATH": os.defpath}
        return own | {name: os.environ[name] for name in _WINDOWS_NEEDS if os.name == "nt" and name in os.environ}

    def run(self, *arguments: str) -> str:
        return run(*self.command, *arguments, cwd=self.home, env=self.environment(), timeout=PATIENCE_SECONDS)


def checkout(home: Path) -> Installed:
    return Installed("source", (sys.executable, "-m", "asyshrink_gui"), home)


def check_resources(libraries: Path) -> None:
    """`libraries` is the folder that holds the installed packages."""
    wanted = [*data_files(), "PySide6/**/qtbase_pt_BR.qm"]
    if missing := [pattern for pattern in wanted if not any(libraries.glob(pattern))]:
        raise Failure(f"Missing from {libraries}: {', '.join(missing)}")
