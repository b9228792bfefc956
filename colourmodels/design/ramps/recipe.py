"""What a heat-map scale is made from, and what came of it."""

from dataclasses import dataclass

from colourmodels.core.colour import Colour

STEP_COUNTS = range(3, 257)
USUAL_COUNT = 9
MOST_KEYS = 8


@dataclass(frozen=True)
class RampRecipe:
    """Raises ValueError if it has too few or too many keys or steps."""

    keys: tuple[Colour, ...]
    """A sequential scale takes them in order of lightness. A diverging one has two, for its ends."""
    count: int = USUAL_COUNT
    diverging: bool = False
    reverse: bool = False
    """Whether the steps run from the dark end, or from the second key's."""
    gamut: str = "srgb"
    sequential_keys: tuple[Colour, ...] = ()
    sequential_reverse: bool = False
    """What a diverging scale had while it was sequential, and has again if it goes back."""

    def __post_init__(self) -> None:
        if self.count not in STEP_COUNTS:
            raise ValueError(f"a scale has {STEP_COUNTS[0]} to {STEP_COUNTS[-1]} steps, not {self.count}")
        if self.diverging and len(self.keys) != 2:
            raise ValueError(f"a diverging scale takes the colours of its two ends, not {len(self.keys)}")
        if not 1 <= len(self.keys) <= MOST_KEYS:
            raise ValueError(f"a scale is made from 1 to {MOST_KEYS} colours, not {len(self.keys)}")


@dataclass(frozen=True)
class Ramp:
    recipe: RampRecipe
    colours: tuple[Colour, ...]
    """The steps as they were made. A swatch that differs from its step was edited by hand."""
    notes: tuple[str, ...] = ()
    """What became of each key that is not one of the steps."""
    summary: str = ""
    """The notes in brief, if there are too many to take in."""
