"""Files that people often try and that cannot be read, so that the refusal can say what they are."""

import re

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.intake.findings import Findings
from asyshrink_gui.files.intake.frames import Frame
from asyshrink_gui.files.intake.source import Format, Source
from asyshrink_gui.text import tr

_SIGNATURES = {
    "PDF": rb"%PDF-",
    "PNG": rb"\x89PNG",
    "JPEG": rb"\xff\xd8\xff",
    "gzip": rb"\x1f\x8b\x08",
    "7-Zip": rb"7z\xbc\xaf",
    "RAR": rb"Rar!\x1a",
    "HDF5": rb"\x89HDF",
    "NetCDF": rb"CDF[\x01\x02\x05]",
    "Parquet": rb"PAR1\x15",
    "SQLite": rb"SQLite format 3",
    "MP3": rb"ID3[\x02-\x04]",
    "FLAC": rb"fLaC",
    "RTF": rb"\{\\rtf",
    "XML": rb"\s*<\?xml",
    "JSON": rb'\s*(?:\[\s*)?\{\s*"|\s*\[\s*(?:\[|-?[\d.]+\s*,)',
}


def _kind(head: bytes) -> str:
    head = head.removeprefix(b"\xef\xbb\xbf")
    return next((kind for kind, signature in _SIGNATURES.items() if re.match(signature, head)), "")


def _refuse(source: Source, findings: Findings) -> list[Frame]:
    raise FileError(
        tr(
            "This is a file of the type {kind}, which cannot be read. "
            "Open it in another program and save the data as CSV or xlsx.",
            kind=_kind(source.head),
        )
    )


FORMAT = Format((), lambda head: bool(_kind(head)), _refuse)
