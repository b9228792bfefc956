"""A board to show a client: palettes set out on pages, with their values, readable pairs and artwork."""
