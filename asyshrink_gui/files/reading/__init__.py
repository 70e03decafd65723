"""From a path or a paste, through the format that fits, to a document."""
