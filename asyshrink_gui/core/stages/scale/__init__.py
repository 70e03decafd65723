"""The scale on which values are smoothed: logarithms, returns, angles, the floor at zero and normalisation."""
