"""Sliders, fields, buttons and swatches."""
