"""The desktop around the window: the eyedropper, the portal and menu entries."""

SAMPLE_SIZES = (1, 3, 5, 11)
"""The sides of the squares of pixels that the eyedropper can average."""
SYSTEM = "system"
"""In place of a display profile: the one that the system names."""
