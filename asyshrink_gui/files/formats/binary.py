"""What the readers of binary formats share."""

from collections.abc import Sequence

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.files.axis.framing import frames_from
from asyshrink_gui.files.axis.stated import Sampling
from asyshrink_gui.files.intake import limits
from asyshrink_gui.files.intake.findings import Findings
from asyshrink_gui.files.intake.frames import Field, Frame
from asyshrink_gui.text import tr


def note_cut_short(findings: Findings) -> None:
    findings.note(tr("The file is shorter than its header says. The part that is there was read."))


def as_floats(values: AnyArray) -> Floats:
    floats = values.astype(float)
    floats[np.isinf(floats)] = np.nan
    return floats


def named_columns(name: str, matrix: AnyArray) -> list[tuple[str, AnyArray]]:
    """Return the series of a vector or a matrix, which run along its longer side."""
    if matrix.ndim == 1:
        columns = [(name, matrix)]
    else:
        limits.check_points(max(matrix.shape), matrix.size, min(matrix.shape))
        rows = matrix.T if matrix.shape[0] >= matrix.shape[1] else matrix
        columns = [(f"{name} {number}" if name else "", row) for number, row in enumerate(rows, 1)]
    if matrix.dtype.kind != "c":
        return columns
    return [
        pair
        for label, values in columns
        for pair in (
            (tr("{name} (real)", name=label).strip(), values.real),
            (tr("{name} (imaginary)", name=label).strip(), values.imag),
        )
    ]


def array_frames(
    name: str, columns: Sequence[tuple[str, AnyArray]], sampling: Sampling | None, findings: Findings
) -> list[Frame]:
    """Return the table of arrays that have the same length."""
    if not columns or len(columns[0][1]) < 2:
        return []
    fields = [Field(place, label, _plain(values)) for place, (label, values) in enumerate(columns)]
    return frames_from(name, fields, np.arange(len(columns[0][1])), lambda place: sampling, findings)


def _plain(values: AnyArray) -> AnyArray:
    if values.dtype.kind == "M":
        return values.astype("datetime64[us]")
    if values.dtype.kind not in "SU":
        return as_floats(values)
    # NumPy's own conversion fails badly on a damaged character.
    codec = "latin-1" if values.dtype.kind == "S" else "utf-32-be" if values.dtype.str[0] == ">" else "utf-32-le"
    data, size = values.tobytes(), values.itemsize
    texts = (data[row * size : (row + 1) * size].decode(codec, "replace") for row in range(len(values)))
    return np.array([text.rstrip("\0") for text in texts], dtype=object)
