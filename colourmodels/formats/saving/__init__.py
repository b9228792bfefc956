"""Saving a palette back to the file that it came from, and saying first what that would lose."""
