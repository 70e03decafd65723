"""The wavelets on offer, their two transforms, and the ends of a series."""
