"""The steps between a user's rows and a method. Each file holds one stage: its way down, its way up and its notes."""
