"""The recipe that an export can carry, so that whoever opens the file gets live scales and the theme."""
