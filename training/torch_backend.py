"""The network's array operations in PyTorch, which adds their gradients."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
import torch

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.backend import Array, Backend, Linear, with_neighbours
from asyshrink_gui.core.methods.automatic.rule import removed_part


class _LinearMap(torch.autograd.Function):  # type: ignore[misc]
    @staticmethod
    def forward(context: Any, values: Array, function: Linear, transposed: Linear) -> Array:
        context.transposed = transposed
        return torch.from_numpy(function(values.detach().numpy()))

    @staticmethod
    def backward(context: Any, gradient: Array) -> tuple[Array, None, None]:
        return torch.from_numpy(context.transposed(gradient.numpy())), None, None


class _Product(torch.autograd.Function):  # type: ignore[misc]
    """Multiplies with NumPy's BLAS, which on some processors is twice as quick as PyTorch's."""

    @staticmethod
    def forward(context: Any, values: Array, matrix: Array) -> Array:
        context.rows, context.matrix = values.detach().numpy().reshape(-1, len(matrix)), matrix.detach().numpy()
        return torch.from_numpy((context.rows @ context.matrix).reshape(*values.shape[:-1], -1))

    @staticmethod
    def backward(context: Any, gradient: Array) -> tuple[Array | None, Array]:
        rows = gradient.numpy().reshape(len(context.rows), -1)
        of_matrix = torch.from_numpy(context.rows.T @ rows)
        if not context.needs_input_grad[0]:
            return None, of_matrix
        return torch.from_numpy((rows @ context.matrix.T).reshape(*gradient.shape[:-1], -1)), of_matrix


def _with_neighbours_gradient(gradient: Floats) -> Floats:
    before, own, after = np.split(gradient, 3, axis=2)
    total = own.copy()
    total[:, :-1] += before[:, 1:]
    total[:, 1:] += after[:, :-1]
    return total


class TorchBackend(Backend):
    xp = torch

    def __init__(self, compiled: bool) -> None:
        """Compiling the rule takes a minute and a C++ compiler, and makes training much quicker."""
        rule = partial(removed_part, torch)
        self._rule = torch.compile(rule, dynamic=True) if compiled else rule

    def constant(self, values: Floats) -> Array:
        return torch.from_numpy(np.ascontiguousarray(values))

    def plain(self, values: Array) -> Floats:
        return np.asarray(values.detach().numpy())

    def linear(self, values: Array, function: Linear, transposed: Linear) -> Array:
        return _LinearMap.apply(values, function, transposed)

    def split(self, values: Array, lengths: Sequence[int], axis: int) -> Sequence[Array]:
        return list(values.split(list(lengths), axis))

    def transposed(self, values: Array) -> Array:
        return values.swapaxes(1, 2)

    def mean(self, values: Array) -> Array:
        return values.mean(1)

    def hard_swish(self, values: Array) -> Array:
        return torch.nn.functional.hardswish(values)

    def softmax(self, values: Array, axis: int) -> Array:
        return values.softmax(axis)

    def product(self, values: Array, matrix: Array) -> Array:
        return _Product.apply(values, matrix)

    def convolve(self, values: Array, matrix: Array) -> Array:
        return self.product(self.linear(values, with_neighbours, _with_neighbours_gradient), matrix)

    def removed_part(self, d: Array, pilot: Array, priors: Array) -> Array:
        # Fresh flat tensors let one compiled kernel serve every batch.
        flat = [each.reshape(-1).clone() for each in (d, pilot)]
        return self._rule(*flat, *priors.reshape(len(priors), -1).unbind()).reshape(d.shape)
