"""The page on which a palette's ideas are tried, and the start that leads to it."""
