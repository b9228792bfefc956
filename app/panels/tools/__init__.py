"""Contrast, harmonies, ramps and the colour-vision check."""
