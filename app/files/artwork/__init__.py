"""Artwork in other colours: opening it, drawing it and saving it. It needs no display, and may run on a worker."""

from app.files.artwork.base import Artwork, stamp_of
from app.files.artwork.colourways import (
    DRAWINGS,
    assignment_for,
    choice_for,
    colours_for,
    draw_colourway,
    open_artwork,
)

__all__ = [
    "DRAWINGS",
    "Artwork",
    "assignment_for",
    "choice_for",
    "colours_for",
    "draw_colourway",
    "open_artwork",
    "stamp_of",
]
