"""The automatic method: the paper's kind of prior, with its hyperparameters set by a small network."""

from asyshrink_gui.core.methods.automatic.method import estimate_noise, roughly_removed, smooth_automatically

__all__ = ["estimate_noise", "roughly_removed", "smooth_automatically"]
