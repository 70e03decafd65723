"""Tables as readers build them, before they are gathered in a document."""

from collections.abc import Sequence
from dataclasses import dataclass

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.files.model import Column, Coordinate, Series
from asyshrink_gui.text import tr


@dataclass(frozen=True, eq=False)
class FrameColumn:
    """A column whose role, x or signal, is still open."""

    place: int  # among the file's columns, from 0
    name: str  # empty where the file gives none
    values: AnyArray  # float, datetime64[us] or object
    unit: str = ""
    clock: bool = False  # the values are seconds, written like 12:30:05
    coordinates: tuple[Coordinate, ...] = ()
    block: str = ""

    @property
    def label(self) -> str:
        return self.name or tr("Column {number}", number=self.place + 1)

    @property
    def is_number(self) -> bool:
        return self.values.dtype.kind == "f" and not self.clock

    @property
    def is_text(self) -> bool:
        return self.values.dtype.kind == "O"

    @property
    def is_date(self) -> bool:
        return self.values.dtype.kind == "M"


@dataclass(frozen=True, eq=False)
class Frame:
    """A table with its series. A series shares its `y` with one of the columns."""

    name: str
    columns: Sequence[Column]
    series: Sequence[Series]
    aside: bool = False  # hidden or auxiliary: listed, but not opened first


def signal_frame(name: str, series: Sequence[Series]) -> Frame:
    """Return the table of a format that holds nothing but signals."""
    return Frame(name, [Column(one.name, one.y) for one in series], series)
