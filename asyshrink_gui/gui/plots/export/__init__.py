"""Figures as files and pictures."""
