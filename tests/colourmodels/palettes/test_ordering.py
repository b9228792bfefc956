"""Putting swatches in order."""

import colourmodels as cm
from colourmodels.palettes import ordering
from colourmodels.palettes.palette import Swatch


def test_ordering():
    swatches = [Swatch(cm.parse(text), name) for text, name in (("blue", "b 100"), ("gray", "B 50"), ("red", "a"))]

    def names(ordered):
        return [swatch.name for swatch in ordered]

    assert names(ordering.by_name(swatches)) == ["a", "B 50", "b 100"]
    assert names(ordering.by_channel(swatches, cm.model("hsl"), 2)) == ["B 50", "a", "b 100"]
    assert names(ordering.move_swatches(swatches, [0], 2)) == ["B 50", "b 100", "a"]
