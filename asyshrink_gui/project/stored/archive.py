"""The .asyshrink file: a zip of project.json and one .npy per array. It holds no pickle."""

import zipfile
import zlib
from pathlib import Path
from typing import Any

from asyshrink_gui.core.options import make_settings
from asyshrink_gui.errors import FileError
from asyshrink_gui.files import atomic_write
from asyshrink_gui.progress import Progress, unwatched
from asyshrink_gui.project.model import Project, Selection, Source, Variant
from asyshrink_gui.project.stored.arrays import ArrayReader, ArrayWriter
from asyshrink_gui.project.stored.documents import plain_document, stored_document
from asyshrink_gui.project.stored.head import MALFORMED, from_json, to_json, unreadable
from asyshrink_gui.text import tr

PROJECT_SUFFIX = ".asyshrink"
_FORMAT, _VERSION = "asyshrink-project", 1
_HEAD = "project.json"
_MOST_GROWTH = 100  # of the unpacked size over the file's; we store without compression

View = dict[str, Any]  # plain values that the window saves and restores


def save_project(project: Project, view: View, path: Path, progress: Progress = unwatched) -> None:
    arrays = ArrayWriter()
    content = {
        "sources": [_plain_source(source, arrays) for source in project.sources],
        "selection": None if (at := project.selection) is None else [at.source, at.series, at.variant],
        "view": view,
        "loose": _plain_variant(project.loose),
    }
    with atomic_write(path) as file, zipfile.ZipFile(file, "w") as archive:
        archive.writestr(_HEAD, to_json(_FORMAT, _VERSION, content))
        arrays.write(archive, progress)


def load_project(path: Path, progress: Progress = unwatched) -> tuple[Project, View]:
    try:
        file = path.open("rb")
    except OSError as error:
        raise unreadable(error, path.name) from error
    try:
        with file, zipfile.ZipFile(file) as archive:
            if sum(member.file_size for member in archive.infolist()) > _MOST_GROWTH * path.stat().st_size:
                raise ValueError("unpacked size")
            content = from_json(archive.read(_HEAD), _FORMAT, _VERSION, path.name)
            return _project(content, ArrayReader(archive, progress)), dict(content["view"])
    except FileError:
        raise
    except (*MALFORMED, zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, MemoryError) as error:
        raise FileError(tr("“{name}” is not an AsyShrink project, or it is damaged.", name=path.name)) from error


def _project(saved: dict[str, Any], arrays: ArrayReader) -> Project:
    sources = tuple(_source(each, arrays) for each in saved["sources"])
    at = None
    if sources:
        source, series, variant = saved["selection"]
        at = Selection(source=source, series=series, variant=variant)
        if min(at) < 0 or variant >= len(sources[source].variants[series]):
            raise ValueError("selection")
    return Project(sources=sources, selection=at, loose=_variant(saved["loose"]))


def _plain_source(source: Source, arrays: ArrayWriter) -> dict[str, Any]:
    return {
        "document": plain_document(source.document, arrays),
        "variants": [[_plain_variant(variant) for variant in each] for each in source.variants],
        "truth": None if source.truth is None else arrays.name(source.truth),
        "pasted": source.pasted,
        "key": source.key,
    }


def _source(saved: dict[str, Any], arrays: ArrayReader) -> Source:
    document = stored_document(saved["document"], arrays)
    variants = tuple(tuple(map(_variant, each)) for each in saved["variants"])
    if len(variants) != len(document.series) or not all(variants):
        raise ValueError("results")
    truth = None if saved["truth"] is None else arrays.read(saved["truth"])
    return Source(document=document, variants=variants, truth=truth, pasted=saved["pasted"], key=str(saved["key"]))


def _plain_variant(variant: Variant) -> dict[str, Any]:
    return {"name": variant.name, "settings": variant.settings.options()}


def _variant(saved: dict[str, Any]) -> Variant:
    return Variant(settings=make_settings(saved["settings"]), name=str(saved["name"]))
