"""Colour text out, in every notation."""
