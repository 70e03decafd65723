"""Replacing a file all at once or not at all."""

import errno
import os
import secrets
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.writers.windows_names import MAX_NAME, MAX_PATH, is_reserved
from asyshrink_gui.text import tr


@contextmanager
def atomic_write(path: str | Path) -> Iterator[BinaryIO]:
    """Yield a binary file that takes the place of `path` only once it is complete."""
    if sys.platform == "win32" and is_reserved(name := Path(path).name):
        raise FileError(tr("“{name}” was not saved: Windows does not allow that name. Choose another.", name=name))
    target = Path(os.path.realpath(path))  # a link keeps pointing at the file
    draft = target.parent / f".asyshrink-{secrets.token_hex(6)}.tmp"
    try:
        if len(target.name) > MAX_NAME:  # not every drive reports this
            raise OSError(errno.ENAMETOOLONG, os.strerror(errno.ENAMETOOLONG))
        _refuse_protected(target)
        with draft.open("xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):  # there may be no old file, and some drives keep no permissions
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        raise FileError(_cause(error, Path(path))) from error
    finally:
        with suppress(OSError):
            draft.unlink()


def _refuse_protected(target: Path) -> None:
    """Renaming would get round a read-only mark, and would replace a device or a pipe."""
    if not target.exists():
        return
    if not target.is_file():
        raise FileError(tr("“{name}” is a folder or a device. Choose a file name.", name=target.name))
    if not os.access(target, os.W_OK) or not target.stat().st_mode & 0o222:
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))


def _cause(error: OSError, path: Path) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return tr("“{name}” was not saved: the disk is full. Free some space and try again.", name=path.name)
    if _is_too_long(error, path):
        return tr(
            "“{name}” was not saved: its name or its path is too long. Choose a shorter name or another folder.",
            name=path.name,
        )
    if error.errno in (errno.ENOENT, errno.ENOTDIR):
        return tr(
            "“{name}” was not saved: the folder “{folder}” does not exist. Choose another folder.",
            name=path.name,
            folder=path.parent,
        )
    if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS, errno.EBUSY):
        return tr(
            "“{name}” was not saved: it is read-only or open in another program. "
            "Close it there, or choose another name or folder.",
            name=path.name,
        )
    return tr(
        "“{name}” was not saved ({cause}). Choose another name or folder.",
        name=path.name,
        cause=error.strerror or error,
    )


def _is_too_long(error: OSError, path: Path) -> bool:
    """Windows reports that as a missing folder, or as an invalid name."""
    longest = max(len(str(path.absolute())), len(str(error.filename)))
    is_long = longest > MAX_PATH and os.path.isdir(path.parent)  # noqa: PTH112
    return error.errno == errno.ENAMETOOLONG or (is_long and error.errno in (errno.ENOENT, errno.EINVAL))
