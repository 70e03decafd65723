"""Error bars, which give each point its weight."""
