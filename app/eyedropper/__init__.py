"""Taking a colour from the screen."""
