"""A last look at what was read, whatever the format: some results are more likely a misreading than data."""

from collections.abc import Sequence

import numpy as np

from asyshrink_gui.files.axis.direction import TOO_SHORT, offer_of
from asyshrink_gui.files.common.findings import Step, doubt
from asyshrink_gui.files.model import ImportOptions, Series
from asyshrink_gui.text import tr

_MANY_SERIES = 16


def doubt_the_absurd(
    series: Sequence[Series], preferred: int, options: ImportOptions, across: bool | None
) -> Step[None]:
    """What the user asked for is not doubted."""
    if options != ImportOptions():
        return
    if len(series) >= _MANY_SERIES and max(len(one.y) for one in series) <= TOO_SHORT:
        if across is None:
            yield doubt(tr("The file gave {count} series of only a few points each.", count=len(series)))
        else:
            yield offer_of(not across)
    elif len((best := series[preferred]).y) > TOO_SHORT and np.fmin.reduce(best.y) == np.fmax.reduce(best.y):
        yield doubt(tr("“{name}” never changes, so the data may lie elsewhere in the file.", name=best.name))
