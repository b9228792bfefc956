"""A named list of named colours."""

import os
from dataclasses import dataclass, field

from colourmodels.core.colour import Colour

MOST_COLOURS = 65535


def _new_id() -> str:
    return os.urandom(8).hex()


@dataclass(frozen=True, slots=True)
class Swatch:
    """`id` tells it from a twin of the same colour and name, and stays with it through edits."""

    colour: Colour
    name: str = ""
    id: str = field(default_factory=_new_id, compare=False)


@dataclass(frozen=True)
class Palette:
    name: str
    swatches: tuple[Swatch, ...] = ()
    id: str = field(default_factory=_new_id, compare=False)
