"""What the window shows and remembers, apart from any widget."""
