"""The stationary transform of a segment, with its ends extended and the noise of each coefficient."""

from collections.abc import Sequence

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.segment import Segment
from asyshrink_gui.core.wavelets.catalogue import Wavelet
from asyshrink_gui.core.wavelets.stationary import filter_bank, filtered

# The shifts kept of each level of a long segment, by the wavelet's taps: more would cost time and gain
# little. A short wavelet needs more of them to place a jump.
_SHIFTS = {2: 64, 4: 8, 6: 8}
_FEWEST_SHIFTS = 4
_SHORTEST_BRIDGE = 4096
_NO_LIMIT = 64


class Pyramid:
    """Levels are listed from the finest. Each starts with the segment, and the extension follows it."""

    def __init__(self, segment: Segment, wavelet: Wavelet, deepest: int = _NO_LIMIT) -> None:
        self.count = len(segment.values)
        self.depths = min(self.count.bit_length() - (2 if segment.thorough else 4), deepest)
        self._taps, self._leads = filter_bank(wavelet)
        shifts = _SHIFTS.get(wavelet.dec_len, _FEWEST_SHIFTS)
        coarsest_step = 1 if segment.thorough else 2 ** (self.depths + 1) // shifts
        if segment.periodic:
            self._length = self.count
        elif segment.thorough:
            self._length = 2 * self.count
        else:
            self._length = -(-(self.count + _SHORTEST_BRIDGE) // coarsest_step) * coarsest_step
        coarsest_step = min(coarsest_step, self._length & -self._length)
        # One level more than is shrunk, since every level looks at its parent.
        self.steps = [min(max(2 ** (level + 1) // shifts, 1), coarsest_step) for level in range(self.depths + 1)]
        variances = segment.noise.level_variances(wavelet, self.depths + 1)
        assumed = segment.strength * np.maximum(np.sqrt(variances), segment.noise.floor)
        self.true_variances: list[float] = variances.tolist()
        self.sigmas: list[float] = assumed.tolist()
        self.profiles: list[Floats] | None = None
        if segment.variance is not None:
            self.profiles = [np.sqrt(part) for part in self._analyse(segment.variance, self._taps**2)]

    def inside(self, level: int) -> int:
        """Return how many coefficients of a level lie on the segment itself."""
        return -(-self.count // self.steps[level])

    def overlap(self, level: int) -> int:
        """Return how many coefficients it takes to get from one to the next that is orthogonal to it."""
        return int(2 ** (level + 1) // self.steps[level])

    def centre(self, level: int) -> float:
        """Return the sample at the centre of a level's first coefficient."""
        low, high = self._taps**2 @ np.arange(self._taps.shape[1]) - self._leads
        return float(low * (2**level - 1) + high * 2**level)

    def parent_offset(self, level: int) -> int:
        """Return how far ahead of a coefficient the first parent lies that is orthogonal to it."""
        return (self._leads[0] - self._leads[1]) % 2 * self.overlap(level) // 2

    def analyse(self, values: Floats) -> list[Floats]:
        """Return the details in units of the noise that is assumed in them."""
        levels = self._analyse(values, self._taps)
        for level, details in enumerate(levels):
            details *= 1 / self._sigma(level)
        return levels

    def synthesise(self, levels: Sequence[Floats]) -> Floats:
        """Return the series that has these details, in the units of `analyse`, and nothing coarser."""
        scaled = [details * self._sigma(level) for level, details in enumerate(levels)]
        return self._synthesise(scaled, self._taps / 2)

    def spread(self, variances: Sequence[Floats]) -> Floats:
        """Share out each coefficient's variance over the samples that it covers."""
        return self._synthesise(variances, self._taps**2 / 2)

    def _sigma(self, level: int) -> Floats | float:
        return self.sigmas[level] if self.profiles is None else self.sigmas[level] * self.profiles[level]

    def _analyse(self, values: Floats, taps: Floats) -> list[Floats]:
        smooth, levels = self._extended(values), []
        for level, step in enumerate(self.steps):
            skip = step // self.steps[max(level - 1, 0)]
            if skip > 1:
                smooth = smooth[::skip].copy()
            levels.append(filtered(smooth, taps[1], 2**level // step, self._leads[1]))
            if level < self.depths:
                smooth = filtered(smooth, taps[0], 2**level // step, self._leads[0])
        return levels

    def _synthesise(self, levels: Sequence[Floats], taps: Floats) -> Floats:
        total: Floats | None = None
        last = taps.shape[1] - 1
        for level in reversed(range(len(levels))):
            stride = 2**level // self.steps[level]
            part = filtered(levels[level], taps[1, ::-1], stride, last - self._leads[1])
            if total is not None:
                if len(total) < len(part):
                    total, thinned = np.zeros(len(part)), total
                    np.multiply(thinned, 2, out=total[::2])
                part += filtered(total, taps[0, ::-1], stride, last - self._leads[0])
            total = part
        assert total is not None
        return total[: self.count]

    def _extended(self, values: Floats) -> Floats:
        """Join the end to the start: by the whole mirror image, or by fading from one mirror to the other."""
        extra = self._length - self.count
        if extra in (0, self.count):
            return np.concatenate([values, values[::-1][:extra]])
        share = np.clip(np.linspace(-0.25, 1.25, extra), 0, 1)
        fade = share**3 * (10 - 15 * share + 6 * share * share)
        return np.concatenate([values, values[::-1][:extra] * (1 - fade) + values[:extra][::-1] * fade])
