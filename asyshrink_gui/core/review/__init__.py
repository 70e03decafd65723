"""Describes a result: its notes, the verdict, checks of the residuals, spectra and comparisons."""
