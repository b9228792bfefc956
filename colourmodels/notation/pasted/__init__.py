"""Colour text that is not strict CSS, as people paste it from programs, pickers and documents."""
