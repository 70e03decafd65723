"""Trains the network of the automatic method on simulated series. See docs/automatic.md."""

import os

# NumPy reads these when it is first imported, and every process that training starts inherits them. Training has a
# process for each core, so more threads only wait for each other, and make it several times slower.
os.environ.update(dict.fromkeys(("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1"))
