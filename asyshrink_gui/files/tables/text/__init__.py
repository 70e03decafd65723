"""A text as lines, and its lines as cells."""
