"""A palette as a value: its swatches, groups, modes and aliases, and edits to those. It knows no file format."""
