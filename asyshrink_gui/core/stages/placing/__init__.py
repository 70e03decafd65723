"""From rows in any order, with ties and gaps, to evenly spaced bins, and back."""
