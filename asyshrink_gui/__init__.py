"""AsyShrink takes the noise out of a series. The names in `__all__` are public; all else is internal."""

from asyshrink_gui.core.pipeline import denoise
from asyshrink_gui.core.priors.rules import shrinkage_rule
from asyshrink_gui.core.stack_pipeline import align_stack, denoise_stack
from asyshrink_gui.files import read_series, read_stack
from asyshrink_gui.version import __version__

__all__ = ["__version__", "align_stack", "denoise", "denoise_stack", "read_series", "read_stack", "shrinkage_rule"]
