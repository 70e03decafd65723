"""What stages and methods share about a series: checks, positions, the layout of its bins, its sampling."""
