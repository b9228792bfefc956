"""The picture canvas, and plots of what is in a picture."""
