"""Mains hum and other steady tones."""
