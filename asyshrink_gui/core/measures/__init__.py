"""What is read from the data and its curve, and changes neither: the baseline, peaks and the rate of change."""
