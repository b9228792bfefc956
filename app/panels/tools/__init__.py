"""Contrast, harmonies and nearest colours."""
