"""The suffixes of all formats, listed apart so that the window can start without importing the readers."""

import re
from contextlib import suppress
from pathlib import Path

_LISTED = (
    ".csv .tsv .tab .txt .dat .asc .prn .lvm .xy .mpt .asp .dpt .spc .json .jsonl .ndjson .xrdml .jdx .dx .jcm "
    ".jcamp .mat .wdf .sp .spa .spg .0 .1 .2 .cdf .nc .h5 .hdf5 .hdf .nc4 .npy .npz .tdms .abf .edf .bdf .wav .xlsx "
    ".xlsm .xlsb .xls .ods .hea .zip .gz .bz2 .xz .gpx .cmbl .qmbl .xmbl .ambl .gambl .smbl .mseed .miniseed "
    ".seed .sac .nwb .xvg .log .xml"
)
READABLE_SUFFIXES = tuple(_LISTED.split())


def is_data_file(path: Path) -> bool:
    """Tell whether a file that was found in a folder, and not named by the user, is one to read."""
    suffix = path.suffix.lower()
    if not path.is_file() or path.name.startswith((".", "~$")):  # hidden files and Excel's lock files
        return False
    if suffix == ".json":  # recipes and templates are often kept beside the data
        with suppress(OSError), path.open("rb") as file:
            return b'"format": "asyshrink-' not in file.read(100)
    if suffix == ".dat" and path.with_suffix(".hea").is_file():
        return False  # a WFDB header stands for its signal file
    if suffix in (".log", ".xml"):
        return False  # most of these are records and settings that lie beside the data
    return suffix in READABLE_SUFFIXES or re.fullmatch(r"\.\d+", suffix) is not None  # OPUS numbers its files
