"""The Image workspace, and picture files."""
