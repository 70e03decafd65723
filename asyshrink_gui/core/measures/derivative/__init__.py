"""The curve's rate of change."""
