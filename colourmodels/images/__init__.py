"""Reading and changing pictures held as arrays."""
