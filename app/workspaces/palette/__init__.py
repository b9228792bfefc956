"""The Palette workspace."""
