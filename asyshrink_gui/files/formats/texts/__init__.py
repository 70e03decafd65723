"""Text that is no table as it stands."""
