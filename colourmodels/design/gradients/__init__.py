"""A gradient as a designer makes it: its stops, the colours between them, its shape, and its pixels."""
