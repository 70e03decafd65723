"""Reusable widgets, and their support: theme, language, input parsing and background jobs. None knows the session."""
