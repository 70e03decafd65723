"""The arrays of a project, each a member of its zip: numbers as .npy, text as JSON, and never a pickle."""

import json
import zipfile

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.progress import Progress


class ArrayWriter:
    def __init__(self) -> None:
        self._members: dict[int, tuple[str, AnyArray]] = {}

    def name(self, values: AnyArray) -> str:
        """Series and tables share their arrays, and so do their saved forms."""
        suffix = "json" if values.dtype.kind in "OT" else "npy"
        return self._members.setdefault(id(values), (f"arrays/{len(self._members)}.{suffix}", values))[0]

    def write(self, archive: zipfile.ZipFile, progress: Progress) -> None:
        for done, (name, values) in enumerate(self._members.values()):
            progress(done / len(self._members))
            with archive.open(name, "w", force_zip64=True) as stream:
                if name.endswith(".json"):
                    stream.write(json.dumps(values.tolist(), default=str).encode("ascii"))
                else:
                    np.lib.format.write_array(stream, values, allow_pickle=False)


class ArrayReader:
    def __init__(self, archive: zipfile.ZipFile, progress: Progress) -> None:
        self._archive, self._progress = archive, progress
        self._arrays: dict[str, AnyArray] = {}

    def read(self, name: str) -> AnyArray:
        if name not in self._arrays:
            self._progress(len(self._arrays) / len(self._archive.filelist))
            with self._archive.open(name) as stream:
                if name.endswith(".json"):
                    values = np.array(json.load(stream), dtype=object)
                else:
                    values = np.lib.format.read_array(stream, allow_pickle=False)
                    if stream.read(1):  # reading to the end also makes zipfile check the checksum
                        raise ValueError(name)
            values.flags.writeable = False
            self._arrays[name] = values
        return self._arrays[name]
