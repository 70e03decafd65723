"""The .asyshrink file: a zip of project.json and .npy files, in which arrays of one length are the rows of a matrix.

It holds no pickle.
"""

import zipfile
import zlib
from dataclasses import replace
from pathlib import Path
from typing import Any

from asyshrink_gui.core.options import make_settings
from asyshrink_gui.errors import FileError
from asyshrink_gui.files import Series, atomic_write
from asyshrink_gui.progress import Progress, no_progress
from asyshrink_gui.project.model import OpenFile, Project, Selection, Variant
from asyshrink_gui.project.naming import Naming
from asyshrink_gui.project.stored.arrays import ArrayReader, ArrayWriter
from asyshrink_gui.project.stored.curves import plain_curve, stored_curve
from asyshrink_gui.project.stored.documents import plain_coordinate, plain_document, stored_coordinate, stored_document
from asyshrink_gui.project.stored.head import MALFORMED_ERRORS, from_json, to_json, unreadable
from asyshrink_gui.text import tr

PROJECT_SUFFIX = ".asyshrink"
_FORMAT, _VERSION = "asyshrink-project", 3
_HEAD = "project.json"
_MAX_GROWTH = 100  # of the unpacked size over the file's; we store without compression

View = dict[str, Any]  # plain values that the window saves and restores
WITHOUT_CURVES = "without_curves"  # in the view of a project whose format had none


def save_project(project: Project, view: View, path: Path, progress: Progress = no_progress) -> None:
    arrays = ArrayWriter()
    content = {
        "sources": [_plain_source(source, arrays) for source in project.sources],
        "selection": None if (at := project.selection) is None else [at.source, at.series, at.variant],
        "group": [list(place) for place in project.group],
        "view": view,
        "loose": _plain_variant(project.loose, arrays),
    }
    with atomic_write(path) as file, zipfile.ZipFile(file, "w") as archive:
        archive.writestr(_HEAD, to_json(_FORMAT, _VERSION, content))
        arrays.write(archive, progress)


def load_project(path: Path, progress: Progress = no_progress) -> tuple[Project, View]:
    try:
        file = path.open("rb")
    except OSError as error:
        raise unreadable(error, path.name) from error
    try:
        with file, zipfile.ZipFile(file) as archive:
            if sum(member.file_size for member in archive.infolist()) > _MAX_GROWTH * path.stat().st_size:
                raise ValueError("unpacked size")
            content = from_json(archive.read(_HEAD), _FORMAT, _VERSION, path.name)
            view = dict(content["view"]) | ({WITHOUT_CURVES: True} if content["version"] == 1 else {})
            return _project(content, ArrayReader(archive, progress)), view
    except FileError:
        raise
    except (*MALFORMED_ERRORS, zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, MemoryError) as error:
        raise FileError(tr("“{name}” is not an AsyShrink project, or it is damaged.", name=path.name)) from error


def _project(saved: dict[str, Any], arrays: ArrayReader) -> Project:
    sources = tuple(_source(each, arrays) for each in saved["sources"])
    project = Project(sources=sources, loose=_variant(saved["loose"]))
    if not sources:
        return project
    at, *others = (Selection(*place) for place in (saved["selection"], *saved.get("group", ())))
    if not {at, *others} <= set(project.places()):
        raise ValueError("selection")
    return project.selected(at, others)


def _plain_source(source: OpenFile, arrays: ArrayWriter) -> dict[str, Any]:
    return {
        "document": plain_document(source.document, arrays),
        "variants": [[_plain_variant(variant, arrays) for variant in each] for each in source.variants],
        "truth": None if source.truth is None else arrays.name(source.truth),
        "pasted": source.pasted,
        "key": source.key,
        "names": [
            {"series": place, "name": own.name, "unit": own.unit, "x_name": own.x_name, "x_unit": own.x_unit}
            for place, own in source.namings.items()
        ],
        "coordinates": [
            {"series": place, "values": list(map(plain_coordinate, own))} for place, own in source.coordinates.items()
        ],
        "derived": source.derived,
    }


def _source(saved: dict[str, Any], arrays: ArrayReader) -> OpenFile:
    document = stored_document(saved["document"], arrays)
    variants = tuple(
        tuple(_variant_of(series, each, arrays) for each in results)
        for series, results in zip(document.series, saved["variants"], strict=True)
    )
    if not all(variants):
        raise ValueError("results")
    return OpenFile(
        document=document,
        variants=variants,
        truth=None if saved["truth"] is None else arrays.read(saved["truth"]),
        pasted=saved["pasted"],
        key=str(saved["key"]),
        namings={
            int(own["series"]): Naming(*(str(own[key]) for key in ("name", "unit", "x_name", "x_unit")))
            for own in saved.get("names", ())
        },
        coordinates={
            int(own["series"]): tuple(map(stored_coordinate, own["values"])) for own in saved.get("coordinates", ())
        },
        derived=bool(saved.get("derived")),
    )


def _plain_variant(variant: Variant, arrays: ArrayWriter) -> dict[str, Any]:
    curve = None if variant.curve is None else plain_curve(variant.curve, arrays)
    return {"name": variant.name, "settings": variant.settings.options(), "curve": curve, "stack": variant.stack}


def _variant(saved: dict[str, Any]) -> Variant:
    return Variant(
        settings=make_settings(saved["settings"]), name=str(saved["name"]), stack=str(saved.get("stack", ""))
    )


def _variant_of(series: Series, saved: dict[str, Any], arrays: ArrayReader) -> Variant:
    variant, curve = _variant(saved), saved.get("curve")
    return variant if curve is None else replace(variant, saved=stored_curve(curve, series, variant.settings, arrays))
