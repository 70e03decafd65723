"""Keeps what is slower than a frequency, without a delay and without bending at the ends."""

import numpy as np

from asyshrink_gui.arrays import Floats

_SAMPLES_PER_CYCLE = 128  # more than this are averaged first, so that any cut-off costs little
_MARGIN_CYCLES = 4
_ROUNDING = 1e-9  # a period of 12 samples may arrive as 11.999…, and must give the same curve


def low_pass(values: Floats, frequency: float) -> Floats:
    """`frequency` is in cycles per sample. Half of a wave of that frequency is kept, and 1/257 of one twice as fast."""
    from scipy.fft import irfft, next_fast_len, rfft, rfftfreq

    count = len(values)
    if (group := min(int(1 / (_SAMPLES_PER_CYCLE * frequency)), count // 16)) > 1:
        starts = np.arange(0, count, group)
        lengths = np.diff(starts, append=count)
        slow = low_pass(np.add.reduceat(values, starts) / lengths, frequency * group)
        return np.interp(np.arange(count), starts + (lengths - 1) / 2, slow)
    margin = min(int(_MARGIN_CYCLES / frequency + _ROUNDING) + 1, 8 * count)
    reach = int(np.clip(0.5 / frequency + _ROUNDING, 2, count))
    head, tail = (_continued(end, reach, margin) for end in (values, values[::-1]))
    padded = np.concatenate([head[::-1], values, tail])
    chord = np.linspace(padded[0], padded[-1], len(padded))
    padded -= chord
    length = next_fast_len(len(padded), real=True)
    spectrum = rfft(padded, length)
    spectrum *= low_pass_gain(rfftfreq(length) / frequency)
    return np.asarray((irfft(spectrum, length)[: len(padded)] + chord)[margin:-margin])


def low_pass_gain(relative: Floats) -> Floats:
    """Return the share of a wave that is kept, for frequencies in multiples of the cut-off."""
    return 1 / (1 + relative**8)


def _continued(values: Floats, reach: int, margin: int) -> Floats:
    """Return what lies before the start, going outward: the mirror image, tilted to keep the opening slope."""
    slope = np.polyfit(np.arange(reach), values[:reach], 1)[0]
    mirrored = np.pad(values[:margin], (0, max(margin - len(values), 0)), "symmetric")
    return np.asarray(mirrored - slope * (2 * np.arange(margin) + 1))
