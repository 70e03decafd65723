"""A simulation's scores as a table."""

from collections.abc import Sequence

import numpy as np

from asyshrink_gui.core.studies.simulation import Score
from asyshrink_gui.files import Column
from asyshrink_gui.text import tr


def study_columns(scores: Sequence[Score]) -> list[Column]:
    figures = np.array([score.summary() for score in scores]).T
    return [
        Column(tr("signal"), np.array([score.case.signal for score in scores], dtype=object)),
        Column("n", np.array([score.case.size for score in scores])),
        Column("snr", np.array([score.case.snr for score in scores], dtype=float)),
        Column(tr("method"), np.array([score.method for score in scores], dtype=object)),
        *map(Column, ("amse", "amse_sd", "amae", "amae_sd"), figures),
    ]
