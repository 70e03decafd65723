"""Signals that were sampled at a stated rate."""
