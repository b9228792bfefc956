"""What every part of the formats shares: their limits, their errors, and edits to a file's text."""
