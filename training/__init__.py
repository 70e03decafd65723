"""Trains the network of the automatic method on simulated series. See docs/automatic.md."""
