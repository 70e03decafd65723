"""A simulation's scores as a table, with all that is needed to run it again."""

from collections.abc import Mapping, Sequence

import numpy as np

from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.parameters import Value
from asyshrink_gui.core.studies.simulation import Score, Study
from asyshrink_gui.files import Column
from asyshrink_gui.project.description import value_text
from asyshrink_gui.text import parameter_symbol, tr


def study_columns(study: Study, scores: Sequence[Score]) -> list[Column]:
    figures = np.array([score.summary() for score in scores]).T
    return [
        Column(tr("signal"), np.array([score.case.signal for score in scores], dtype=object)),
        Column("n", np.array([score.case.size for score in scores])),
        Column("snr", np.array([score.case.snr for score in scores], dtype=float)),
        Column(tr("method"), np.array([score.method for score in scores], dtype=object)),
        *map(Column, ("amse", "amse_sd", "amae", "amae_sd"), figures),
        Column(tr("parameters"), np.array([_as_arguments(score) for score in scores], dtype=object)),
        Column(tr("wavelet"), np.array([score.settings.wavelet or "" for score in scores], dtype=object)),
        Column(tr("replications"), np.full(len(scores), study.replications)),
        Column(tr("seed"), np.full(len(scores), study.seed)),
    ]


def rival_name(method: str, parameters: Mapping[str, Value], fitted: bool) -> str:
    """Return a name for a reader, such as “Beta prior (a = 5; b = 1)”."""
    declared = {each.name: each for each in METHODS[method].parameters}
    listed = [
        parameter_symbol(name) + ("" if value is True else f" = {value_text(declared[name], value)}")
        for name, value in parameters.items()
    ]
    listed += [tr("fitted")] * fitted
    return tr(METHODS[method].label) + (f" ({'; '.join(listed)})" if listed else "")


def _as_arguments(score: Score) -> str:
    """Write the parameters as `simulate --prior` takes them."""
    values = {**score.parameters(), **({"fitted": True} if score.rival.fitted else {})}
    return " ".join(f"{name}={str(value).lower().removesuffix('.0')}" for name, value in values.items())
