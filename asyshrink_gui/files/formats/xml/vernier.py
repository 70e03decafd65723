"""Vernier's Logger Pro, LabQuest and Graphical Analysis files. The last keep their XML in a tar archive."""

import io
import tarfile
from dataclasses import replace
from typing import Any

import numpy as np

from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Step, doubt, each
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import HEAD_BYTES, Format, Source, parsing
from asyshrink_gui.files.formats.arrays.columns import Named, array_frames
from asyshrink_gui.files.formats.xml.texts import numbers_in
from asyshrink_gui.files.formats.xml.xml_text import root_name, tree_of
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.text import tr

_SUFFIXES = (".cmbl", ".qmbl", ".xmbl", ".ambl", ".gambl", ".smbl")


def _is_packed(source: Source) -> bool:
    return source.head.startswith(b"ustar", 257) and (b".udm\0" in source.head or source.suffix in _SUFFIXES)


def _recognises(source: Source) -> bool:
    is_ours = b"<DataColumn>" in source.head or source.suffix in _SUFFIXES
    return _is_packed(source) or (is_ours and root_name(source) == "Document")


def _unpacked(source: Source) -> Source:
    source.file.seek(0)
    with parsing("Vernier", tarfile.TarError), tarfile.open(fileobj=source.file, mode="r:") as archive:
        member, *_ = (each for each in archive if each.isfile() and each.name.endswith(".udm"))
        limits.check_markup(member.size)
        data = (archive.extractfile(member) or io.BytesIO()).read()
    return replace(source, file=io.BytesIO(data), size=len(data), head=data[:HEAD_BYTES])


def _read(source: Source) -> Step[list[Frame]]:
    root = tree_of(_unpacked(source) if _is_packed(source) else source, "Vernier")
    runs = yield from each(_run(run, source.options) for run in root.iter("DataSet"))
    return [frame for run in runs for frame in run]


def _run(run: Any, options: ImportOptions) -> Step[list[Frame]]:
    columns = [
        Named(
            column.findtext("DataObjectName", "").strip(),
            numbers_in(column.findtext("ColumnCells", "").strip().split("\n")),
            column.findtext("ColumnUnits", "").strip(),
        )
        for column in run.iter("DataColumn")
    ]
    columns = [column for column in columns if np.isfinite(column.values).any()]
    length = max((len(column.values) for column in columns), default=0)
    for column in columns:
        if len(column.values) < length and np.isnan(column.values[:-1]).any():
            yield doubt(tr("“{name}” has gaps and fewer values than x, so it may be shifted.", name=column.name))
    padded = [replace(one, values=np.append(one.values, np.full(length - len(one.values), np.nan))) for one in columns]
    return (yield from array_frames(run.findtext("DataSetName", "").strip(), padded, None, options))


FORMAT = Format(_SUFFIXES, _recognises, _read)
