"""What readers share: the file that is being read, references, and the count of what was left out."""
