"""Colours in JSON and YAML: design tokens, Figma variables, and any other data that holds some."""
