"""The trend over a span of x that the user states, and the trailing mean."""
