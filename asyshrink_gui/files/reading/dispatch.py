"""Handing a file to the reader of its format, after taking it out of whatever it is packed in."""

from functools import partial

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Step
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Reader, Source, damaged
from asyshrink_gui.files.formats import FORMATS, compressed, delimited, unsupported
from asyshrink_gui.files.reading.suffixes import READABLE_SUFFIXES
from asyshrink_gui.text import tr


def read_frames(source: Source, depth: int = 0) -> Step[list[Frame]]:
    found = _reader_of(source, depth)(source)
    return found if isinstance(found, list) else (yield from found)


def _reader_of(source: Source, depth: int) -> Reader:
    if unsupported.is_closed(source):
        return unsupported.FORMAT.read
    for candidate in FORMATS:
        if candidate is unsupported.FORMAT and compressed.recognises(source):
            if depth == limits.DEEPEST_PACKING:
                raise limits.TooLarge(tr("The file is packed too many times over. Unpack it first."))
            return partial(compressed.read, read_inner=partial(read_frames, depth=depth + 1))
        if candidate.recognises(source):
            return candidate.read
    if source.options.encoding:
        return delimited.FORMAT.read
    if source.suffix == ".dat":
        raise FileError(tr("This .dat file is not text. If it is a WFDB recording, put its .hea file beside it."))
    if source.suffix in READABLE_SUFFIXES and source.suffix not in delimited.FORMAT.suffixes:
        raise damaged(source.suffix)
    raise FileError(tr("The file is neither text nor of a type that can be read. Export the data as CSV or xlsx."))
