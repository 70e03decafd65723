"""Running other programs, and ending a script with a sentence instead of a traceback."""

import shlex
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, NoReturn

_INTERRUPTED = 130


class Failure(Exception):
    """Its message says what went wrong, for the person at the terminal."""


def run(*command: str | Path, **options: Any) -> str:
    """Return a command's standard output. If it fails, the Failure holds all that it printed."""
    words = [str(word) for word in command]
    try:
        done = subprocess.run(words, capture_output=True, encoding="utf-8", errors="replace", **options)
    except (OSError, subprocess.TimeoutExpired) as error:
        raise Failure(f"Could not run {shlex.join(words)}: {error}") from error
    if done.returncode:
        raise Failure(f"{shlex.join(words)} ended with status {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout


def announce(line: str) -> None:
    # Not on standard output, which may be carrying the app's CSV.
    print(line, file=sys.stderr, flush=True)


def finish(main: Callable[[], int | None]) -> NoReturn:
    try:
        sys.exit(main())
    except Failure as failure:
        sys.exit(str(failure))
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
