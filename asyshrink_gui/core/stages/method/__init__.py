"""The last stage, where the chosen method runs."""
