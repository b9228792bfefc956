"""A gradient as text: reading CSS, and writing CSS and SVG."""
