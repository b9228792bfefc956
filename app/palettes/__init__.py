"""Palettes in the window and on disk."""
