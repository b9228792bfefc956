"""A row of colours as a group of numbered swatches."""

from collections.abc import Container, Sequence
from dataclasses import replace

from colourmodels.core.colour import Colour
from colourmodels.palettes.palette import Swatch


def unused_name(word: str, taken: Container[str]) -> str:
    """Return the first of `word`, `word2`, `word3` and so on that is not taken."""
    name = word
    number = 1
    while name in taken:
        number += 1
        name = f"{word}{number}"
    return name


def number_swatches(colours: Sequence[Colour], word: str, beside: Sequence[Swatch] = ()) -> tuple[Swatch, ...]:
    """Make swatches named `word-1` and so on, or `word2-1` if those `beside` have that group or those names."""
    taken = {swatch.group for swatch in beside} | {swatch.name.rpartition("-")[0] for swatch in beside}
    group = unused_name(word, taken)
    return tuple(
        Swatch(colour, f"{group}-{step}", group=group, step=str(step)) for step, colour in enumerate(colours, 1)
    )


def renumber(swatch: Swatch, step: int) -> Swatch:
    """Give a swatch another step. Its name follows, unless it has one of its own."""
    is_plain = swatch.name == f"{swatch.group}-{swatch.step}"
    return replace(swatch, step=str(step), name=f"{swatch.group}-{step}" if is_plain else swatch.name)
