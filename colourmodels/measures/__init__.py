"""Contrast, difference, colour vision, and how a model behaves as its hue turns."""
