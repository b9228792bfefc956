"""ICC profiles: what a device's numbers mean, the gamuts of presses, and drawing for a display."""
