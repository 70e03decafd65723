"""The table of peaks above the baseline."""
