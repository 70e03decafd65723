"""Other readings of a series. Each file looks for one kind of evidence, and `listing.py` chooses among them."""
