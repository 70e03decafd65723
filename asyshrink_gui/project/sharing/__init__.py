"""Results as they are handed in: as tables, with the record of how they were made, or as text that makes them again."""
