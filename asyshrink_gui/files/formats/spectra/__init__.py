"""Spectrometers' and diffractometers' own formats."""
