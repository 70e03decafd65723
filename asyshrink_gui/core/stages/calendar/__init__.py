"""Patterns that repeat by the calendar."""
