"""Artwork on the screen, alone or in a grid of colourways."""
