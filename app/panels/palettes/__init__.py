"""The palette column."""
