"""What widgets share when they paint: the greys, the display's profile, marks and figures."""
