"""Contrast and harmonies."""
