"""Projects and recipes on disk. Each field is written and read by name, so the code may rename its own."""
