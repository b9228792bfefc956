"""Palette files. Each format is one file or folder here, and `read_write` is the way in and out."""
