"""What the figures are built from."""
