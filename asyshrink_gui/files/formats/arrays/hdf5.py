"""HDF5 files, through h5py, with those of netCDF 4 and MATLAB 7.3. Links to other files are never followed."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Note, Step
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.formats.arrays.columns import Named
from asyshrink_gui.files.formats.arrays.conventions import as_text, described, numeric_attributes
from asyshrink_gui.files.formats.arrays.cubes import can_be_series
from asyshrink_gui.files.formats.arrays.grouping import grouped_frames
from asyshrink_gui.files.formats.arrays.nwb import with_recordings
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import mark, tr

_SIGNATURE = b"\x89HDF\r\n\x1a\n"
_MATLAB = (b"\x00\x02IM", b"\x02\x00MI")
_MAX_DEPTH = 32
_MAX_OBJECTS = 100_000
_MAX_ATTRIBUTE_VALUES = 100
_FILTERS = {307: "bzip2", 32001: "Blosc", 32004: "LZ4", 32008: "Bitshuffle", 32013: "ZFP", 32015: "Zstandard"}


class _Walk:
    """Lists the arrays without reading them, so that their sizes can be checked first."""

    def __init__(self, file: Any, progress: Progress) -> None:
        self.problems: list[str] = []
        self.datasets: list[tuple[tuple[str, ...], Any]] = []
        self.scalars: list[Named] = []
        self.left_out: list[tuple[str, ...]] = []
        self._file, self._progress, self._objects = file, progress, 0

    def visit(self, node: Any, path: tuple[str, ...], inside: frozenset[Any] = frozenset()) -> None:
        import h5py

        self._progress(0.0)
        self._objects += 1
        limits.check_points(0, series=self._objects * limits.MAX_SERIES // _MAX_OBJECTS)
        attributes = _attributes(node)
        is_blank = "MATLAB_empty" in attributes or as_text(attributes.get("MATLAB_class")) == "char"
        if is_blank or node.id in inside or len(inside) > _MAX_DEPTH:
            return
        inside |= {node.id}
        if "MATLAB_object_decode" in attributes or "MATLAB_sparse" in attributes:
            self.left_out.append(path)
        elif isinstance(node, h5py.Group):
            self.scalars += numeric_attributes(attributes, path)
            for name in node:
                if isinstance(link := node.get(name, getlink=True), h5py.ExternalLink):
                    text = mark("“{name}” lies in another file, “{file}”, and was not read. Open that file too.")
                    self.problems.append(tr(text, name="/".join((*path, str(name))), file=link.filename))
                elif name not in ("#refs#", "#subsystem#") and isinstance(link, h5py.HardLink):
                    self.visit(node[name], (*path, str(name)), inside)
        elif not isinstance(node, h5py.Dataset) or not node.size:
            return
        elif node.is_virtual or node.external or not can_be_series(node.shape):
            self.left_out.append(path)
        elif compression := _unknown_compression(node):
            text = mark(
                "“{name}” is compressed with {method}, which cannot be read. Save it with gzip or uncompressed."
            )
            self.problems.append(tr(text, name="/".join(path), method=compression))
        elif h5py.check_ref_dtype(node.dtype) is h5py.Reference:
            self._visit_members(node, path, "MATLAB_class" in attributes, inside)
        elif not node.dtype.hasobject and not as_text(attributes.get("NAME")).startswith("This is a netCDF dimension"):
            self.datasets.append((path, node))
            self.scalars += numeric_attributes(attributes, path[:-1])

    def _visit_members(self, node: Any, path: tuple[str, ...], is_cell: bool, inside: frozenset[Any]) -> None:
        """MATLAB keeps the elements of a cell, and one field of all the structs in an array, behind references."""
        limits.check_points(0, series=node.size * limits.MAX_SERIES // _MAX_OBJECTS)
        place = len(path) - (1 if is_cell or len(path) < 2 else 2)
        for number, reference in enumerate(np.ravel(node[()]), 1):
            if reference:
                name = f"{path[place]}({number})" if node.size > 1 else path[place]
                self.visit(self._file[reference], (*path[:place], name, *path[place + 1 :]), inside)


def _attributes(node: Any) -> dict[str, Any]:
    """Return those that hold a few numbers or a text."""
    return {name: node.attrs[name] for name in node.attrs if _is_small(node.attrs.get_id(name))}


def _is_small(attribute: Any) -> bool:
    import h5py

    is_plain = attribute.dtype.kind in "iufS" or h5py.check_string_dtype(attribute.dtype) is not None
    return attribute.shape is not None and 0 < math.prod(attribute.shape) <= _MAX_ATTRIBUTE_VALUES and is_plain


def _unknown_compression(dataset: Any) -> str:
    import h5py

    settings = dataset.id.get_create_plist()
    codes = (settings.get_filter(place)[0] for place in range(settings.get_nfilters()))
    return next((_FILTERS.get(code, f"filter {code}") for code in codes if not h5py.h5z.filter_avail(code)), "")


def _dimensions(dataset: Any) -> tuple[str, ...]:
    if dataset.is_scale:
        return (dataset.name.rpartition("/")[2],) if dataset.ndim == 1 else ()
    names = tuple(side[0].name.rpartition("/")[2] for side in dataset.dims if len(side))
    return names if len(names) == dataset.ndim else ()


def _padded(arrays: list[Named]) -> list[Named]:
    """Along an unlimited dimension, netCDF 4 stores a variable only as far as it was written."""
    lengths = {one.name: len(one.values) for one in arrays if one.dimensions == (one.name,)}
    padded = []
    for one in arrays:
        lacking = [
            max(0, lengths.get(name, 0) - size) for name, size in zip(one.dimensions, one.values.shape, strict=False)
        ]
        if any(lacking) and one.values.dtype.kind in "iuf":
            limits.check_points(0, math.prod(np.add(one.values.shape, lacking).tolist()))
            one = replace(
                one, values=np.pad(one.values.astype(float), [(0, n) for n in lacking], constant_values=np.nan)
            )
        padded.append(one)
    return padded


def _recognises(source: Source) -> bool:
    """The signature may follow a block of the writer's own."""
    starts = (0, *(512 << doubling for doubling in range(7)))
    return source.head[124:128] in _MATLAB or any(source.head.startswith(_SIGNATURE, start) for start in starts)


def _read(source: Source) -> Step[list[Frame]]:
    import h5py

    is_matlab = source.head[124:128] in _MATLAB
    with parsing("MATLAB" if is_matlab else "HDF5", Exception), h5py.File(source.file, "r") as file:
        walk = _Walk(file, source.progress)
        walk.visit(file, ())
        nodes = [node for _, node in walk.datasets]
        limits.check_points(max((max(node.shape, default=0) for node in nodes), default=0), sum(n.size for n in nodes))
        # A compressed chunk is unpacked whole, however little of it is in use.
        source.budget.unpack(sum(max(node.size, math.prod(node.chunks or ())) * node.dtype.itemsize for node in nodes))
        is_netcdf = "_NCProperties" in file.attrs or source.suffix in (".nc", ".nc4")
        attributes = {}
        for done, (path, node) in enumerate(walk.datasets):
            source.progress(0.7 * done / len(nodes))
            values = np.asarray(node[()])
            if values.dtype.names == ("real", "imag"):
                values = values["real"] + 1j * values["imag"]
            array = Named(
                path[-1], values.T if is_matlab else values, "", path[:-1], _dimensions(node) if is_netcdf else ()
            )
            own = _attributes(node)
            attributes[(yield from described(array, own, is_netcdf))] = own
        arrays = _padded(list(attributes)) if is_netcdf else list(with_recordings(attributes))
    joint = "." if is_matlab else "/"
    frames = yield from grouped_frames(
        arrays + walk.scalars, [joint.join(path) for path in walk.left_out], joint, source
    )
    if walk.problems and not any(frame.series for frame in frames):
        raise FileError(walk.problems[0])
    for problem in walk.problems:
        yield Note(problem)
    return frames


FORMAT = Format((".h5", ".hdf5", ".hdf", ".nc4", ".nwb"), _recognises, _read)
