"""Results for others: as tables with their provenance, or as a script or command that reproduces them."""
