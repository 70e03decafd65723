"""What a measure gives back."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.stages.stage import Curve


@dataclass(frozen=True, eq=False)
class DerivedSeries:
    """The base of a record that holds a further value for each row, such as a baseline."""

    values: Floats | None = None


class Measurement(NamedTuple):
    """Records and notes that are kept apart from the curve, so that each can be computed anew without the other."""

    records: tuple[object, ...] = ()
    notes: tuple[str, ...] = ()

    def added_to(self, curve: Curve) -> Curve:
        return replace(curve, records=(*self.records, *curve.records)).with_notes(*self.notes)
