"""Swatches in grids and on sheets."""
