"""Smooths many like series together, and follows their peaks. A matrix here has a series in each row."""
