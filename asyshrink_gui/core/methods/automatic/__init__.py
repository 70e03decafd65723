"""The automatic method: the paper's prior fitted to the data and blended over several wavelets."""

from asyshrink_gui.core.methods.automatic.method import smooth_automatically

__all__ = ["smooth_automatically"]
