"""Counts as they are reported: days without a report, and values below a limit of detection."""
