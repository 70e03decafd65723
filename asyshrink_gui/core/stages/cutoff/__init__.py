"""The cut-off beyond which the user says that all is noise."""
