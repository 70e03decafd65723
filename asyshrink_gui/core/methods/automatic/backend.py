"""The array operations of the network. The trainer replaces them with PyTorch's, and shares all other code."""

from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise
from typing import Any

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.rule import removed_part

Array = Any  # NumPy's or PyTorch's
Linear = Callable[[Floats], Floats]

# Multiplications up to which BLAS stays on one thread. Its own threads would fight with those of the segments.
_SMALL_PRODUCT = 2**18
_BLOCK = 16  # rows; BLAS's kernels are quickest on a multiple of this
_CHUNK = 2**16  # coefficients that are shrunk at once: few enough to stay in the processor's cache


class Backend:
    xp: Any = np

    def constant(self, values: Floats) -> Array:
        return values

    def plain(self, values: Array) -> Floats:
        """Return a NumPy array, through which no gradient flows."""
        return np.asarray(values)

    def linear(self, values: Array, function: Linear, transposed: Linear) -> Array:
        return function(values)

    def split(self, values: Array, lengths: Sequence[int], axis: int) -> Sequence[Array]:
        return split_into(values, lengths, axis)

    def transposed(self, values: Array) -> Array:
        """Swap the last two axes, in memory too."""
        return np.ascontiguousarray(values.swapaxes(1, 2))

    def mean(self, values: Array) -> Array:
        """Along the middle axis, where NumPy's own is slow."""
        return np.einsum("rpc->rc", values) / values.shape[1]

    def hard_swish(self, values: Array) -> Array:
        """The activation. It may overwrite its argument."""
        gate = values * (1 / 6)
        gate += 0.5
        values *= gate.clip(0, 1, out=gate)
        return values

    def softmax(self, values: Array, axis: int) -> Array:
        weights = np.exp(values - values.max(axis, keepdims=True))
        return weights / weights.sum(axis, keepdims=True)

    def product(self, values: Array, matrix: Array) -> Array:
        """Multiply along the last axis. Each row goes to BLAS alone, so its rounding does not depend on the others."""
        rows, width = values.reshape(len(values), -1, len(matrix)), matrix.shape[1]
        step = max(_SMALL_PRODUCT // matrix.size // _BLOCK * _BLOCK, 1)
        whole, result = rows.shape[1] // step * step, np.empty((*rows.shape[:2], width), np.float32)
        if whole:
            pieces = rows[:, :whole].reshape(len(rows), -1, step, len(matrix))
            np.matmul(pieces, matrix, out=result[:, :whole].reshape(len(rows), -1, step, width))
        np.matmul(rows[:, whole:], matrix, out=result[:, whole:])
        return result.reshape(*values.shape[:-1], width)

    def convolve(self, values: Array, matrix: Array) -> Array:
        """Multiply each place, with the one before and the one after it, by a matrix. Zeros lie beyond the ends."""
        return self.product(with_neighbours(values), matrix)

    def removed_part(self, d: Array, pilot: Array, priors: Array) -> Array:
        removed, width = np.empty_like(d), max(_CHUNK // len(d), 1)
        for start in range(0, d.shape[1], width):
            piece = np.s_[..., start : start + width]
            removed[piece] = removed_part(np, d[piece], pilot[piece], *priors[piece])
        return removed


def split_into(values: Floats, lengths: Sequence[int], axis: int) -> list[Floats]:
    """Cut into parts of these lengths. On small arrays, NumPy's `split` takes longer than the work on the parts."""
    before = (slice(None),) * (axis % values.ndim)
    return [values[*before, start:stop] for start, stop in pairwise(accumulate(lengths, initial=0))]


def with_neighbours(values: Floats) -> Floats:
    rows, places, width = values.shape
    padded = np.zeros((rows, places + 2, width), values.dtype)
    padded[:, 1:-1] = values
    return np.ndarray((rows, places, 3 * width), values.dtype, padded, strides=padded.strides).copy()
