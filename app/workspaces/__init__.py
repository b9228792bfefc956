"""The pages that fill the window. None imports another."""
