"""Putting other colours on artwork: which of its colours takes which swatch, and what becomes of each pixel."""
