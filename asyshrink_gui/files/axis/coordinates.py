"""Where each series stands among like ones: its time in a reaction, say, or its place on a map."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.files.axis.monotonicity import is_counter, is_monotonic
from asyshrink_gui.files.common.words import mentions, vocabulary, words
from asyshrink_gui.files.model import Coordinate
from asyshrink_gui.units import unit_in_name

SOURCE_WORDS = vocabulary(
    "well row column col poco channel canal ch sensor probe device node station chamber port valve animal roi"
)
PLACE_WORDS = vocabulary("x y z lat latitude lon longitude")
QUANTITY_WORDS = vocabulary(
    "t time tempo zeit delay day days dia hour hours year ano age temp temperature temperatura ph conc concentration "
    "concentracao dose depth profundidade height distance position angle wavelength pressure pressao voltage field"
)
# A number under such a name tells the series apart, but does not measure anything.
_LABEL_WORDS = vocabulary(
    "id no nr number index code codigo run rep replicate repeat sample amostra subject patient well plate channel "
    "class label group type station site sensor device batch lot"
)
_ORDERED_BY_CHANCE = 3  # so few numbers are often in order


@dataclass(frozen=True, eq=False)
class Quantity:
    """A number or a date for each series, NaN or NaT where one has none. It may or may not be their coordinate."""

    values: AnyArray
    name: str = ""
    unit: str = ""

    @classmethod
    def under(cls, heading: str, values: AnyArray, unit: str = "") -> "Quantity":
        """Take the unit out of a heading such as "Time (s)" or "time_s"."""
        written = unit_in_name(heading)
        name = re.sub(rf"[\s_]*[(\[]?\s*{re.escape(written)}\s*[)\]]?\s*$", "", heading, flags=re.IGNORECASE)
        return cls(values, ((written and name) or heading).lstrip("# "), unit or written)

    @property
    def known(self) -> AnyArray:
        known: AnyArray = self.values[~np.isnan(self.values)]
        return known


def coordinates_from(quantities: Sequence[Quantity], count: int) -> list[tuple[Coordinate, ...]]:
    """Return the coordinates of `count` series: the two quantities that span a map, or else the most telling one."""
    varying = [one for one in quantities if _distinct(one) > 1 and not _numbers_the_series(one)]
    pairs = sorted(combinations(varying, 2), key=lambda pair: not all(mentions(q.name, PLACE_WORDS) for q in pair))
    singles = sorted(filter(_can_stand_alone, varying), key=lambda one: -_distinct(one))
    chosen = next(filter(_spans_a_map, pairs), None) or singles[:1]
    return as_coordinates(chosen) if chosen else [()] * count


def as_coordinates(quantities: Sequence[Quantity]) -> list[tuple[Coordinate, ...]]:
    columns = [
        [Coordinate(value, one.name, one.unit) for value in (one.values if _is_dates(one) else one.values.tolist())]
        for one in quantities
    ]
    missing = np.any([np.isnan(one.values) for one in quantities], axis=0)
    return [() if lacks else row for lacks, row in zip(missing, zip(*columns, strict=True), strict=True)]


def _is_dates(quantity: Quantity) -> bool:
    return quantity.values.dtype.kind == "M"


def _distinct(quantity: Quantity) -> int:
    return len(np.unique(quantity.known))


def _is_measured(quantity: Quantity) -> bool:
    """A lone letter does not say so, since T1, T2 and T3 are more often three probes than three times."""
    said = [word for word in words(quantity.name) if len(word) > 1]
    return bool(quantity.unit) or _is_dates(quantity) or not QUANTITY_WORDS.isdisjoint(said)


def _numbers_the_series(quantity: Quantity) -> bool:
    counts = is_counter(quantity.known) and quantity.known[0] in (0, 1)
    return not _is_measured(quantity) and (counts or mentions(quantity.name, _LABEL_WORDS))


def _can_stand_alone(quantity: Quantity) -> bool:
    """Under an unknown name, numbers in no order are a result or a code, such as that of a class or a patient."""
    known = quantity.known
    if _is_measured(quantity) or mentions(quantity.name, QUANTITY_WORDS | PLACE_WORDS):
        return True
    if not quantity.name:
        return is_monotonic(known) or bool((known % 1).any())
    return is_monotonic(known) and len(known) > _ORDERED_BY_CHANCE


def _spans_a_map(pair: Sequence[Quantity]) -> bool:
    if any(_is_dates(one) or is_monotonic(one.known) for one in pair):
        return False
    places = np.column_stack([one.values for one in pair])
    places = places[~np.isnan(places).any(axis=1)]
    distinct = len(np.unique(places, axis=0))
    # Points that are scattered over a map have no x twice, so only the names can show that it is one.
    are_places = all(not one.name or mentions(one.name, PLACE_WORDS) for one in pair)
    return distinct > len(places) / 2 and (are_places or distinct >= 2 * max(map(_distinct, pair)))
