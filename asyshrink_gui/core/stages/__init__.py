"""The steps between a user's rows and a method. A folder holds one subject: stage, mathematics, notes, suggestion."""
