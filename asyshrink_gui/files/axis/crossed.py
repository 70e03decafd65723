"""Long tables in which two columns are crossed, such as every wavelength at every time. Either could be x."""

from collections.abc import Sequence

from asyshrink_gui.files.axis.choice import Axis, chosen_axis, is_named_x
from asyshrink_gui.files.axis.direction import NAMES, Way, axis_merit
from asyshrink_gui.files.axis.monotonicity import SHORTEST_RUN, restarts
from asyshrink_gui.files.common.candidates import Candidate, choose
from asyshrink_gui.files.common.findings import Step, offer_as_x
from asyshrink_gui.files.common.frames import FrameColumn
from asyshrink_gui.text import tr

_MAX_LABELS, _SAMPLED_SERIES = 6, 8
_IN_FILE_ORDER = 1.5  # most programs write one series after another


def best_of_crossed(axis: Axis | None, fields: Sequence[FrameColumn]) -> Step[Axis | None]:
    """`axis` may start again and again, while another column moves on each time. The rows are then a matrix."""
    numbers = [field for field in fields if field.is_number]
    if axis is None or not 2 < len(numbers) <= _MAX_LABELS or not len(starts := restarts(axis.values)):
        return axis
    inner, shape = axis.fields[0], (len(starts) + 1, int(starts[0]))
    if len(axis.values) != shape[0] * shape[1] or shape[0] < SHORTEST_RUN:
        return axis
    # Only a column that moves on with every round can be the other x. Those of a map come back to earlier values.
    rounds = {field: field.values.reshape(shape) for field in numbers[:-1]}
    outer = next((f for f, own in rounds.items() if (own == own[:, :1]).all() and axis_merit(own[:, 0])), None)
    if outer is None or (axis.values.reshape(shape) != axis.values[: shape[1]]).any():
        return axis
    matrix = numbers[-1].values.reshape(shape)
    ways = ((inner, axis.values[: shape[1]], matrix, _IN_FILE_ORDER), (outer, rounds[outer][:, 0], matrix.T, 0))
    candidates = []
    for field, x, series, lead in ways:
        merit = lead + axis_merit(x, field.name) + NAMES * is_named_x(field)
        score = Way(merit, len(x), series[:: 1 + len(series) // _SAMPLED_SERIES]).score
        text = tr("The series could also run along “{name}”.", name=field.label)
        offer = offer_as_x(text, field.label, field.place)
        candidates.append(Candidate(field, score, offer))
    return axis if (yield from choose(candidates)) is inner else chosen_axis(fields, outer.place + 1)
