"""The automatic method: the paper's kind of prior, with its hyperparameters set by a small network."""

from asyshrink_gui.core.methods.automatic.method import estimate_noise, roughly_removed, smooth_automatically
from asyshrink_gui.core.methods.automatic.shared_runs import groups_of, side_by_side

__all__ = ["estimate_noise", "groups_of", "roughly_removed", "side_by_side", "smooth_automatically"]
