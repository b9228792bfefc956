"""A colour in the space that it was written in, and what CSS does with such colours: convert and mix them."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from colourmodels.core.colour import Colour, from_inks
from colourmodels.notation.css import to_srgb
from colourmodels.notation.css.syntax import require_bounded

if TYPE_CHECKING:
    from coloraide import Color

POLAR = ("hsl", "hwb", "lch", "oklch")
HUE_METHODS = ("shorter", "longer", "increasing", "decreasing")


class Written(NamedTuple):
    """A colour in its own space. A component that is `none` is NaN, because a mix fills it from the other colour."""

    space: str
    components: Sequence[float]
    alpha: float = 1.0
    inks: tuple[float, ...] = ()

    @staticmethod
    def of(colour: Colour) -> "Written":
        return Written("srgb", colour.srgb, colour.alpha)

    def colour(self) -> Colour:
        *components, alpha = (0.0 if math.isnan(value) else value for value in (*self.components, self.alpha))
        # The inks stand only if the colour has not been changed since it was made from them.
        if self.inks and (inked := from_inks(self.inks, alpha)).srgb == tuple(components):
            return inked
        return Colour(to_srgb(self.space, components), alpha)

    def converted(self, space: str) -> "Written":
        return self if space == self.space else _from_coloraide(_to_coloraide(self).convert(space))


def _to_coloraide(written: Written) -> "Color":
    from coloraide import Color

    return Color(written.space, [require_bounded(component) for component in written.components], written.alpha)


def _from_coloraide(color: "Color") -> Written:
    return Written(color.space(), color.coords(), color.alpha())


def mix(colours: Sequence[Written], percentages: Sequence[float | None], space: str, hue: str) -> Written:
    """Mix colours as CSS Color 5's color-mix() does. Those with no percentage share what the others leave."""
    given = sum(percentage for percentage in percentages if percentage is not None)
    rest = max(0.0, 100 - given) / max(1, percentages.count(None))
    shares = [rest if percentage is None else percentage for percentage in percentages]
    mixed = colours[0]
    total = shares[0]
    for colour, share in zip(colours[1:], shares[1:], strict=True):
        total += share
        mixed = _between(mixed, colour, share / total if total else 0.5, space, hue)
    return mixed._replace(alpha=mixed.alpha * min(1.0, total / 100))


def _between(first: Written, second: Written, fraction: float, space: str, hue: str) -> Written:
    start = _to_coloraide(first)
    return _from_coloraide(
        start.mix(_to_coloraide(second), fraction, space=space, hue=hue, carryforward=True, premultiplied=True)
    )
