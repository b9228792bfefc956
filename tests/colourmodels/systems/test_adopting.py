"""Making a theme round scales that a palette already has."""

import random

from colourmodels.core.colour import from_bytes
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.systems.adopting import theme_round_scales


def test_no_colour_of_the_palette_changes():
    chance = random.Random(1)
    made = 0
    for _ in range(12):
        swatches = []
        for row in ("sea", "neutral", "danger"):
            # Two steps may be almost alike, which can move the key colour to another step.
            levels = sorted([230, 30, *chance.choices(range(112, 116), k=3)], reverse=True)
            for step, level in zip(("100", "300", "500", "700", "900"), levels, strict=True):
                colour = from_bytes(level, level, level + chance.randrange(4))
                swatches.append(Swatch(colour, f"{row}-{step}", group=row, step=step))
        if theme := theme_round_scales(Palette("", tuple(swatches)), "srgb"):
            made += 1
            assert set(swatches) <= set(theme.swatches)
            assert {"sea-solid", "danger-solid", "info-solid"} <= {swatch.name for swatch in theme.swatches}
    assert made
