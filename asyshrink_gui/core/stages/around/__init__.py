"""The stages of the job around the smoothing: what to leave out, what order to follow, and what to derive."""
