"""Scales for heat maps, whose steps look even and whose lightness runs one way for every reader."""
