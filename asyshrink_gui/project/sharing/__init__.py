"""Results as they are handed in: as one table, with the record of how they were made."""
