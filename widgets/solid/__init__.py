"""The gamut as a body in a model's cylinder: its shape, its drawing and its widget."""
