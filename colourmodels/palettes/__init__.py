"""Palettes and their file formats."""
