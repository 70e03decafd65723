"""Runs a familiar filter in place of a wavelet method, and says what size it had."""

import math
from dataclasses import replace

import numpy as np

from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.core.stages.stage import Curve, Given, Onward
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import number, tr

_GLANCE = 4096


def at_once_if_plain(given: Given, onward: Onward, progress: Progress) -> Curve:
    """Skip the stages below where none has work to do: rescaling alone takes longer than a moving average."""
    settings, values = given.settings, given.values
    if not METHODS[settings.method].filter or given.layout.drift is not None:
        return onward(given)
    if any((settings.noise, settings.hum, settings.hum_frequency, settings.faster_than, settings.noise_range)):
        return onward(given)
    glance = values[:: len(values) // _GLANCE + 1].copy()
    if not 1e-6 * np.abs(glance).max() < np.ptp(glance) < 1e100 or np.ptp(glance) < 1e-100 or math.isnan(values.min()):
        return onward(given)
    curve = by_filter(given, onward, progress)
    return replace(curve, snr=float(np.std(glance, ddof=1)) / curve.noise.sigma)


def by_filter(given: Given, onward: Onward, progress: Progress) -> Curve:
    method = METHODS[given.settings.method]
    if not method.filter:
        return onward(given)
    settings = replace(given.settings, rate=1 / given.clock.step)
    estimate = method.smooth(Sample(given.values, given.observed), settings, progress)
    name = method.parameters[0].name
    size = float(estimate.sizes[name])
    notes = [] if name in settings.parameters else [_choice_note(name, size, given.clock.unit)]
    if name == "window" and size % 2 == 0:
        notes.append(tr("An even window shifts the curve by half a point. An odd one keeps it centred."))
    return Curve(
        smoothed=estimate.smoothed,
        noise=estimate.noise,
        notes=(*estimate.noise.notes, *notes),
        freedom=estimate.freedom,
        filter_sizes=estimate.sizes,
    )


def _choice_note(name: str, size: float, unit: str) -> str:
    if name == "window":
        return tr("A window of {size} points was chosen from the data.", size=int(size))
    if name == "stiffness":
        return tr("A stiffness of {size} was chosen from the data.", size=number(size, 3))
    return {
        "second": tr("A cut-off of {size} Hz was chosen from the data.", size=number(size, 3)),
        "day": tr("A cut-off of {size} cycles a day was chosen from the data.", size=number(size, 3)),
        "x": tr("A cut-off of {size} cycles per unit of x was chosen from the data.", size=number(size, 3)),
        "sample": tr("A cut-off of {size} cycles per point was chosen from the data.", size=number(size, 3)),
    }[unit]
