"""The arrays of a project, as members of its zip: numbers as .npy, text as JSON, and never a pickle.

Arrays of one length and type are the rows of one matrix, so a stack is a few members and not thousands. The name
"arrays/3.npy#17" stands for row 17 of the member "arrays/3.npy".
"""

import json
import zipfile
from tokenize import TokenError

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.progress import Progress

_MAX_ROW_LENGTH = 2**17  # a longer array is a member by itself, so that it can be freed by itself


class ArrayWriter:
    def __init__(self) -> None:
        self._names: dict[int, str] = {}
        self._members: dict[object, tuple[str, bool, list[AnyArray]]] = {}  # its name, whether it has rows, and those

    def name(self, values: AnyArray) -> str:
        """Series and tables share their arrays, and so do their saved forms."""
        if id(values) not in self._names:
            is_text = values.dtype.kind in "OT"
            is_row = not is_text and values.ndim == 1 and len(values) <= _MAX_ROW_LENGTH
            new = f"arrays/{len(self._members)}.{'json' if is_text else 'npy'}", is_row, list[AnyArray]()
            member, _, rows = self._members.setdefault((values.dtype.str, len(values)) if is_row else id(values), new)
            self._names[id(values)] = f"{member}#{len(rows)}" if is_row else member
            rows.append(values)
        return self._names[id(values)]

    def write(self, archive: zipfile.ZipFile, progress: Progress) -> None:
        done = 0
        for name, has_rows, rows in self._members.values():
            with archive.open(name, "w", force_zip64=True) as stream:
                if has_rows:
                    header = np.lib.format.header_data_from_array_1_0(rows[0])
                    np.lib.format.write_array_header_1_0(stream, header | {"shape": (len(rows), len(rows[0]))})
                for values in rows:
                    progress((done := done + 1) / len(self._names))
                    if has_rows:
                        stream.write(values.tobytes())
                    elif name.endswith(".json"):
                        stream.write(json.dumps(values.tolist(), default=str).encode("ascii"))
                    else:
                        np.lib.format.write_array(stream, values, allow_pickle=False)


class ArrayReader:
    def __init__(self, archive: zipfile.ZipFile, progress: Progress) -> None:
        self._archive, self._progress = archive, progress
        self._members: dict[str, AnyArray] = {}
        self._rows: dict[str, AnyArray] = {}

    def read(self, name: str) -> AnyArray:
        self._progress(len(self._members) / len(self._archive.filelist))
        member, is_row, row = name.partition("#")
        if member not in self._members:
            self._members[member] = self._member(member)
        if not is_row:
            return self._members[member]
        if self._members[member].ndim != 2:
            raise ValueError(name)
        return self._rows.setdefault(name, self._members[member][int(row)])

    def _member(self, name: str) -> AnyArray:
        with self._archive.open(name) as stream:
            if name.endswith(".json"):
                values = np.array(json.load(stream), dtype=object)
            else:
                try:
                    values = np.lib.format.read_array(stream, allow_pickle=False)
                except (TokenError, SyntaxError) as error:  # NumPy parses the header as Python
                    raise ValueError(name) from error
                if stream.read(1):  # reading to the end also makes zipfile check the checksum
                    raise ValueError(name)
        values.flags.writeable = False
        return values
