"""What a designer should know about a gradient: how text reads on it, and which of its colours never show."""

from typing import NamedTuple

import numpy as np

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.design.gradients.curve import Curve
from colourmodels.design.gradients.design import Design
from colourmodels.measures.contrast import contrast_ratios

_SAMPLES = 512
# The distance from a stop at which each side of a sharp edge is looked at.
_HAIR = 1e-9
_BLACK = (0, 0, 0)


class WorstContrast(NamedTuple):
    """WCAG's lowest ratio for each colour of text."""

    white: float
    black: float


def worst_contrast(design: Design) -> WorstContrast:
    """Measure text against every part of a gradient. A translucent one is taken to lie on a white page."""
    stops = np.array(design.positions)
    positions = np.concatenate([np.linspace(0, design.reach, _SAMPLES), stops - _HAIR, stops + _HAIR])
    rgba = Curve(design).rgba(positions.clip(_HAIR, design.reach - _HAIR)).clip(0, 1)
    seen = 1 + (rgba[:, :3] - 1) * rgba[:, 3:]
    return WorstContrast(
        white=float(contrast_ratios(seen, np.ones(3)).min()), black=float(contrast_ratios(seen, np.zeros(3)).min())
    )


def unseen_colours(design: Design) -> list[Colour]:
    """Return, made opaque, the colour of each fully clear stop that is not just a neighbour's colour fading out.

    Clear black is left out too, since it is CSS's `transparent`.
    """
    unseen = []
    for index, colour in enumerate(design.colours):
        if colour.alpha == 0:
            neighbours = design.colours[max(index - 1, 0) : index + 2]
            if to_bytes(colour) not in (_BLACK, *(to_bytes(other) for other in neighbours if other.alpha > 0)):
                unseen.append(Colour(colour.srgb))
    return unseen
