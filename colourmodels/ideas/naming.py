"""Names for a suggested palette's colours, in a file that needs some."""

from collections.abc import Sequence

from colourmodels.core.colour import Colour
from colourmodels.names.everyday import everyday_finder
from colourmodels.palettes.palette import Swatch


def name_swatches(colours: Sequence[Colour]) -> tuple[Swatch, ...]:
    """Give each colour the nearest everyday name that no earlier one has taken."""
    named: dict[str, Swatch] = {}
    for colour in colours:
        nearest = (neighbour.swatch.name for neighbour in everyday_finder().find(colour, len(named) + 1))
        name = next(name for name in nearest if name not in named)
        named[name] = Swatch(colour, name)
    return tuple(named.values())
