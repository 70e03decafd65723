"""From rows in any order, with ties and gaps, to evenly spaced cells, and back."""
