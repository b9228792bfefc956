"""A colour in the space that it was written in, and what CSS does with such colours: convert and mix them."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from colourmodels.core.colour import Colour, from_inks
from colourmodels.notation.css import to_srgb
from colourmodels.notation.css.syntax import bounded

if TYPE_CHECKING:
    from coloraide import Color

POLAR = ("hsl", "hwb", "lch", "oklch")
HUE_METHODS = ("shorter", "longer", "increasing", "decreasing")


class Written(NamedTuple):
    """A component that is `none` is NaN here, because a mix fills it from the other colour."""

    space: str
    components: Sequence[float]
    alpha: float = 1.0
    inks: tuple[float, ...] = ()

    @staticmethod
    def of(colour: Colour) -> "Written":
        return Written("srgb", colour.srgb, colour.alpha)

    def colour(self) -> Colour:
        *components, alpha = (0.0 if math.isnan(each) else each for each in (*self.components, self.alpha))
        # Unless it has been changed since.
        if self.inks and (inked := from_inks(self.inks, alpha)).srgb == tuple(components):
            return inked
        return Colour(to_srgb(self.space, components), alpha)

    def converted(self, space: str) -> "Written":
        return self if space == self.space else _written(_color(self).convert(space))


def _color(written: Written) -> "Color":
    from coloraide import Color

    return Color(written.space, [bounded(each) for each in written.components], written.alpha)


def _written(color: "Color") -> Written:
    return Written(color.space(), color.coords(), color.alpha())


def mix(colours: Sequence[Written], percentages: Sequence[float | None], space: str, hue: str) -> Written:
    """color-mix(), as CSS Color 5 defines it. Colours with no percentage share what the others leave."""
    given = sum(each for each in percentages if each is not None)
    rest = max(0.0, 100 - given) / max(1, percentages.count(None))
    shares = [rest if each is None else each for each in percentages]
    mixed = colours[0]
    total = shares[0]
    for colour, share in zip(colours[1:], shares[1:], strict=True):
        total += share
        mixed = _between(mixed, colour, share / total if total else 0.5, space, hue)
    return mixed._replace(alpha=mixed.alpha * min(1.0, total / 100))


def _between(first: Written, second: Written, fraction: float, space: str, hue: str) -> Written:
    start = _color(first)
    return _written(start.mix(_color(second), fraction, space=space, hue=hue, carryforward=True, premultiplied=True))
