"""The description of noise, and simple measures of it."""

from asyshrink_gui.core.noise.model import NoiseModel

__all__ = ["NoiseModel"]
