"""Building blocks that know nothing of a session: widgets, the theme, language, background work."""
