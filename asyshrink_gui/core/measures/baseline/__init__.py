"""The baseline under the curve: slow drift, or the background of peaks."""
