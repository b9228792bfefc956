"""Palettes written in a line."""

from colourmodels import parse
from colourmodels.palettes.groups import with_groups
from colourmodels.palettes.palette import Palette, Swatch


def swatches(text, **fields):
    """From `name=colour name=colour`."""
    entries = (entry.split("=") for entry in text.split())
    return with_groups([Swatch(parse(colour), name, **fields) for name, colour in entries])


def palette(*parts):
    return Palette("theme", tuple(swatch for part in parts for swatch in part))
