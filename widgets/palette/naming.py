"""What the window calls a swatch."""

from colourmodels.names.everyday import everyday_name
from colourmodels.palettes.modes import name_without_mode
from colourmodels.palettes.palette import Swatch

_LONGEST = 200


def shown_name(swatch: Swatch) -> str:
    """Return a swatch's name on one line. One that has no name goes by its colour's everyday name."""
    return " ".join(swatch.name[:_LONGEST].split()) or everyday_name(swatch.colour)


def name_in_its_row(swatch: Swatch) -> str:
    """Return the shown name without the mode and the group, which a table shows beside it."""
    return " ".join(name_without_mode(swatch).split()).removeprefix(f"{swatch.group}.") or shown_name(swatch)
