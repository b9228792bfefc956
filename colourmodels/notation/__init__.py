"""Colours as text, in and out."""
