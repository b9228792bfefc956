"""A gradient's first page: its preview, its stops, how it blends, and the ways to take it away."""
