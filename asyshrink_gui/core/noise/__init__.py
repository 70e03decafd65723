"""How much noise a sample holds, and of what kind."""

from asyshrink_gui.core.noise.fitting import estimate_noise, paper_sigma
from asyshrink_gui.core.noise.model import NoiseModel

__all__ = ["NoiseModel", "estimate_noise", "paper_sigma"]
