"""The Image workspace."""
