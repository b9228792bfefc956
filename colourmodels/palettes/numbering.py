"""A row of colours as a group of numbered swatches."""

from collections.abc import Sequence
from itertools import count

from colourmodels.core.colour import Colour
from colourmodels.palettes.palette import Swatch


def numbered(colours: Sequence[Colour], word: str, beside: Sequence[Swatch] = ()) -> tuple[Swatch, ...]:
    """Named `word-1` and so on; or `word2-1`, if the swatches `beside` have that group or any of those names."""
    taken = {each.group for each in beside} | {each.name.rpartition("-")[0] for each in beside}
    group = next(each for n in count(1) if (each := word + str(n) * (n > 1)) not in taken)
    return tuple(Swatch(each, f"{group}-{step}", group=group, step=str(step)) for step, each in enumerate(colours, 1))
