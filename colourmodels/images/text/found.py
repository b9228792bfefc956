"""A piece of text that has been found, and what can be said of its contrast."""

from dataclasses import dataclass
from enum import Enum
from functools import lru_cache

from colourmodels.core.colour import Colour
from colourmodels.images.picture import Region
from colourmodels.measures.contrast import LARGE_TEXT_RATIO, TEXT_RATIO, Contrast

# A page has many lines, and few pairs of colours.
_measure_contrast = lru_cache(maxsize=8192)(Contrast.between)


class Doubt(Enum):
    """Why a figure is uncertain. Each value is the reason in words."""

    THIN = "the strokes are too thin to show their full colour, so the contrast may be higher"
    NOISY = "the letters are not one clean colour, as happens in a JPEG or a resized picture"
    BUSY = "the background is busy, so the contrast may be lower in places, and fainter text may be missed"


@dataclass(frozen=True)
class FoundText:
    box: Region
    colour: Colour
    ground: Colour
    is_worst_part: bool = False
    """Whether the text's colour or its ground varies, in which case they are given where the contrast is least."""
    doubt: Doubt | None = None

    @property
    def contrast(self) -> Contrast:
        return _measure_contrast(self.colour, self.ground)

    @property
    def fails(self) -> bool:
        """Whether it fails WCAG's level AA as text of ordinary size."""
        return self.contrast.ratio < TEXT_RATIO

    @property
    def fails_when_large(self) -> bool:
        return self.contrast.ratio < LARGE_TEXT_RATIO

    @property
    def verdict(self) -> str:
        """Level AA for both sizes of text, since a screenshot does not tell its scale."""
        if self.fails_when_large:
            return "fails at any size"
        return "fails if small, passes if large" if self.fails else "passes at any size"
