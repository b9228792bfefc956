"""Suggesting palettes: from nothing, from colours that must stay, from a picture's colours, or from words."""
