"""What pip must be told to fetch the pinned packages of another system than the one that it runs on."""

import tomllib
from typing import Any

from places import PINS, ROOT


def declared_project() -> dict[str, Any]:
    return tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]


def pins_for(platform: str) -> tuple[list[str], list[str]]:
    """Return the pins for all systems, and those for this `sys.platform` alone, without their markers.

    pip would test the markers against the machine that it runs on.
    """
    text, wanted = PINS.read_text(encoding="utf-8"), f'sys_platform == "{platform}"'
    lines = [line.partition("; ") for line in text.splitlines() if line and not line.startswith("#")]
    return [pin for pin, _, marker in lines if not marker], [pin for pin, _, marker in lines if marker == wanted]
