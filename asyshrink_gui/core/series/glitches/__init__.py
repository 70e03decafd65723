"""Faulty readings, told from real peaks and steps by their shape."""
