"""Valid chroma: how far a ray of constant lightness and hue reaches before it leaves a gamut for good."""
