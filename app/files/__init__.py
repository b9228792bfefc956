"""Reading and writing palette and picture files. Nothing here needs a window."""
