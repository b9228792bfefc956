"""What all else builds on: arrays, angles, transfer curves, gamuts and the colour value."""
