"""SOAP (Vyas and others, 2024): Adam in the eigenvectors of each matrix's gradient covariances.

It needs far fewer steps than Adam, and for matrices this small a step costs little more.
"""

from collections.abc import Mapping, Sequence
from typing import Any

import torch

from asyshrink_gui.core.methods.automatic.backend import Array

_MOMENTUM, _MEMORY, _DECAY = 0.95, 0.99, 0.02
_REFRESH = 20  # steps between two updates of the eigenvectors


class _State:
    def __init__(self, weights: Array) -> None:
        rows, columns = torch.atleast_2d(weights).shape
        self.mean, self.square = torch.zeros(rows, columns), torch.zeros(rows, columns)
        self.covariances = [torch.zeros(size, size) for size in (rows, columns)]
        self.bases = [torch.eye(size) for size in (rows, columns)]

    def direction(self, gradient: Array, step: int) -> Array:
        self.covariances[0].addmm_(gradient, gradient.T, beta=_MEMORY)
        self.covariances[1].addmm_(gradient.T, gradient, beta=_MEMORY)
        left, right = self.bases
        self.mean.lerp_(gradient, 1 - _MOMENTUM)
        self.square.lerp_((left.T @ gradient @ right).square(), 1 - _MEMORY)
        correction = (1 - _MEMORY**step) ** 0.5 / (1 - _MOMENTUM**step)
        direction = left @ (left.T @ self.mean @ right / (self.square.sqrt() + 1e-9)) @ right.T * correction
        if step % _REFRESH == 0:
            self._turn_bases()
        return direction

    def _turn_bases(self) -> None:
        """One step of subspace iteration. The variances are carried over into the new bases."""
        turns = []
        for side, (covariance, basis) in enumerate(zip(self.covariances, self.bases, strict=True)):
            image = covariance @ basis + 1e-6 * (covariance.trace() + 1e-20) * basis
            self.bases[side] = torch.linalg.qr(image[:, (basis * image).sum(0).argsort(descending=True)]).Q
            turns.append((basis.T @ self.bases[side]).square())
        self.square = turns[0].T @ self.square @ turns[1]


class Optimiser:
    def __init__(self, weights: Sequence[Array]) -> None:
        self._weights, self._states, self._steps = weights, [_State(each) for each in weights], 0

    def state(self) -> dict[str, Any]:
        """Return all that the next step depends on, as plain containers of tensors."""
        return {"steps": self._steps, "matrices": [vars(each) for each in self._states]}

    def restore(self, state: Mapping[str, Any]) -> None:
        self._steps = state["steps"]
        for own, saved in zip(self._states, state["matrices"], strict=True):
            vars(own).update(saved)

    def step(self, rate: float) -> None:
        self._steps += 1
        with torch.no_grad():
            for weights, state in zip(self._weights, self._states, strict=True):
                direction = state.direction(torch.atleast_2d(weights.grad), self._steps).reshape(weights.shape)
                weights.sub_(direction.add_(weights, alpha=_DECAY), alpha=rate)
