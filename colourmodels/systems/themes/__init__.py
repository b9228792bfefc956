"""Themes for the web: a page, and fills, states, borders and text for each live scale, in light and in dark."""
