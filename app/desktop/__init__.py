"""The desktop around the window: the eyedropper, the portal and menu entries."""

SAMPLE_SIZES = (1, 3, 5, 11)
"""The sides of the squares of pixels that the eyedropper can average."""
SYSTEM = "system"
"""The key that stands for whichever display profile the system names."""
