"""The magnifier with which a pixel of the screen is chosen."""
