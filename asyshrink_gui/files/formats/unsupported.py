"""Files that people often try and that cannot be read, so that the refusal can say what they are."""

import re

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common.encoding import is_markup, is_text
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source
from asyshrink_gui.text import tr

_SIGNATURES = {
    "PDF": rb"%PDF-",
    "PNG": rb"\x89PNG",
    "JPEG": rb"\xff\xd8\xff",
    "TIFF": rb"II\*\x00|MM\x00\*",
    "7-Zip": rb"7z\xbc\xaf",
    "RAR": rb"Rar!\x1a",
    "tar": rb"(?s:.{257})ustar",
    "NetCDF 5": rb"CDF\x05",
    "Parquet": rb"PAR1\x15",
    "SQLite": rb"SQLite format 3",
    "MP3": rb"ID3[\x02-\x04]",
    "FLAC": rb"fLaC",
    "RTF": rb"\{\\rtf",
    "XML": rb"\s*<(\?xml|!DOCTYPE|[A-Za-z][\w:]*(\s[^<>]*)?>(?s:.*)</[A-Za-z])",
}
# Closed formats, with the program that can export each.
_PROGRAMS = {
    ".acq": "Biopac AcqKnowledge",
    ".adicht": "LabChart",
    ".ch": "Agilent ChemStation",
    ".dta": "Stata",
    ".gcd": "Shimadzu LabSolutions",
    ".ibw": "Igor Pro",
    ".jws": "JASCO Spectra Manager",
    ".l6s": "Horiba LabSpec",
    ".lcd": "Shimadzu LabSolutions",
    ".mpr": "BioLogic EC-Lab",
    ".ngs": "Horiba LabSpec",
    ".opj": "Origin",
    ".opju": "Origin",
    ".rdata": "R",
    ".rds": "R",
    ".sav": "SPSS",
    ".smr": "Spike2",
    ".spe": "LightField / WinSpec",
    ".srs": "Thermo OMNIC",
    ".uv": "Agilent ChemStation",
}


def belongs_to(program: str) -> FileError:
    return FileError(
        tr(
            "This file is in a format of {program} that cannot be read. Open it there and export it as text or CSV.",
            program=program,
        )
    )


def is_closed(source: Source) -> bool:
    return source.suffix in _PROGRAMS and not is_text(source.head)


def _kind(source: Source) -> str:
    head = source.head.removeprefix(b"\xef\xbb\xbf")
    kind = next((kind for kind, signature in _SIGNATURES.items() if re.match(signature, head)), "")
    return kind if kind != "XML" or is_markup(head) else ""


def _refuse(source: Source) -> list[Frame]:
    if is_closed(source):
        raise belongs_to(_PROGRAMS[source.suffix])
    raise FileError(
        tr(
            "This is a file of the type {kind}, which cannot be read. "
            "Open it in another program and save the data as CSV or xlsx.",
            kind=_kind(source),
        )
    )


FORMAT = Format((), lambda source: bool(_kind(source)), _refuse)
