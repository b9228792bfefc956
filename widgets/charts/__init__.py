"""Views of a set of chart colours."""
