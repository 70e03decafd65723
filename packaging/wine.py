"""Running Windows programs on Linux. Wine has a Debian 13 of its own, as the Wine of Debian 12 cannot run Qt."""

import os
import shlex
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

import debian
from places import ROOT, WINE
from running import Failure, announce, run

TREE = WINE / "debian"
_SUITE = "trixie"
_PACKAGES = ("wine", "wine64", "fonts-wine", "fonts-dejavu-core", "libfreetype6", "libfontconfig1", "nsis")
_BOOT_SECONDS = 600


def windows_path(path: Path) -> str:
    return "Z:" + str(path).replace("/", "\\")


def in_tree() -> tuple[str, ...]:
    """Return what goes before a program of the tree. It sees the checkout and the temporary files where they are."""
    if not (made := TREE / "packages.txt").is_file() or made.read_text(encoding="utf-8").split() != [*_PACKAGES]:
        shutil.rmtree(TREE, ignore_errors=True)
        debian.make_tree(TREE, _SUITE)
        announce("Installing Wine and NSIS there")
        debian.install(TREE, *_PACKAGES)
        made.write_text(" ".join(_PACKAGES), encoding="utf-8")
    steps = []
    for folder in sorted({"/dev", "/proc", "/sys", "/tmp", tempfile.gettempdir(), str(ROOT)}):
        (place := TREE / folder.lstrip("/")).mkdir(parents=True, exist_ok=True)
        steps.append(shlex.join(["mount", "--bind" if folder == str(ROOT) else "--rbind", folder, str(place)]))
    steps.append(f'exec unshare --root={shlex.quote(str(TREE))} --wd="$PWD" "$@"')
    return ("unshare", "--mount", "sh", "-c", " && ".join(steps), "sh")


@dataclass(frozen=True)
class Wine:
    prefix: Path
    variables: dict[str, str] = field(default_factory=dict)

    @property
    def drive(self) -> Path:
        return self.prefix / "drive_c"

    def environment(self) -> dict[str, str]:
        return {
            "PATH": os.defpath,
            "HOME": str(self.prefix),
            "USER": "tester",
            "XDG_RUNTIME_DIR": str(self.prefix),
            "LANG": "C.UTF-8",
            "WINEPREFIX": str(self.prefix),
            "WINEDEBUG": "-all",
            # No .NET and no browser. After a crash, the debugger would wait for ever.
            "WINEDLLOVERRIDES": "mscoree=;mshtml=;ucrtbase=n,b;winedbg.exe=d;winemenubuilder.exe=d",
            **self.variables,
        }

    def command(self, *words: str | Path) -> tuple[str | Path, ...]:
        return (*in_tree(), "wine", *words)

    def run(self, *words: str | Path, seconds: float = _BOOT_SECONDS) -> str:
        return run(*self.command(*words), env=self.environment(), cwd=ROOT, timeout=seconds)

    def restart(self) -> None:
        """Start anew, as after logging in."""
        self.stop()
        if self._quietly("wineserver", "--persistent") or self._quietly("wine", "wineboot", "--init"):
            raise Failure("Wine did not start. It needs root, an x86-64 processor and mount namespaces.")

    def stop(self) -> None:
        self._quietly("wineserver", "--kill")
        self._quietly("wineserver", "--wait")

    def _quietly(self, *words: str) -> int:  # what these leave running would hold a pipe open
        silent = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
        return subprocess.call([*in_tree(), *words], env=self.environment(), cwd=ROOT, timeout=_BOOT_SECONDS, **silent)

    def call(self, *words: str | Path, seconds: float) -> int:
        """Show the output as it comes. It goes through a pipe, since Windows' Python may not start on a file."""
        command = ["timeout", str(seconds), *self.command(*words)]
        options = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        with subprocess.Popen(command, env=self.environment(), cwd=ROOT, **options) as process:
            while chunk := process.stdout.read1():
                os.write(1, chunk)
        return process.returncode


@contextmanager
def new_prefix(prefix: Path, c_runtime: Path, **variables: str) -> Iterator[Wine]:
    """Start a Windows with nothing installed. `c_runtime` is Microsoft's ucrtbase.dll: NumPy crashes on Wine's."""
    wine = Wine(prefix, variables)
    prefix.mkdir(parents=True)
    announce("Starting Wine")
    try:
        wine.restart()
        (replaced := wine.drive / "windows/system32" / c_runtime.name).unlink()
        shutil.copy(c_runtime, replaced)
        for font in TREE.glob("usr/share/fonts/truetype/dejavu/*.ttf"):
            shutil.copy(font, wine.drive / "windows/Fonts")
        yield wine
    finally:
        wine.stop()
