"""What recipes and projects share: a JSON head that names its format and version."""

import json
from typing import Any

from asyshrink_gui.errors import FileError
from asyshrink_gui.text import tr
from asyshrink_gui.version import __version__

# What reading a structure that is not as we wrote it can raise.
MALFORMED_ERRORS = (KeyError, IndexError, TypeError, ValueError, AttributeError, RecursionError, OverflowError)


def to_json(format_name: str, version: int, content: dict[str, Any]) -> bytes:
    head = {"format": format_name, "version": version, "written_by": f"AsyShrink {__version__}"}
    return json.dumps(head | content, indent=1).encode("ascii") + b"\n"


def from_json(data: bytes, format_name: str, newest: int, file_name: str) -> dict[str, Any]:
    """Return the content. Raises a FileError for a newer version, and one of MALFORMED for anything else."""
    content: dict[str, Any] = json.loads(data)
    if content["format"] != format_name or content["version"] < 1:
        raise ValueError(format_name)
    if content["version"] > newest:
        raise FileError(
            tr("“{name}” was saved by a newer AsyShrink. Install the newer version to open it.", name=file_name)
        )
    return content


def unreadable(error: OSError, file_name: str) -> FileError:
    if isinstance(error, FileNotFoundError):
        return FileError(tr("“{name}” was not found. It may have been moved or renamed.", name=file_name))
    return FileError(tr("“{name}” cannot be opened ({cause}).", name=file_name, cause=error.strerror or error))
