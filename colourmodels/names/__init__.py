"""Colours in words: plain descriptions, everyday names, and the nearest colours in any list."""
