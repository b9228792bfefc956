"""Making colours in a model: fitting, harmonies, scales and blends."""
