"""The form in which noise is fitted and a method works."""

from dataclasses import dataclass

from asyshrink_gui.arrays import Bools, Floats


@dataclass(frozen=True, eq=False)
class Sample:
    """At least 8 evenly spaced, finite values that are not all equal, centred and scaled to about ±1."""

    values: Floats  # gaps hold a provisional, noise-free guess
    observed: Bools | None = None  # False in gaps; None where there are none
    quiet: slice | None = None  # a stretch that the user says is only noise
