"""The controls for trying ideas: large swatches with locks, kept versions, handles, and a field for words."""
