"""The pairs in which each role takes part, kept so that a drag can measure a few again without finding them all."""

from collections.abc import Sequence

from colourmodels.palettes.palette import Swatch
from colourmodels.systems.grounds import ratio_of
from colourmodels.systems.pairs import Pair, pairs_in


class RoleContrasts:
    def __init__(self, shown: Sequence[Swatch], mode: str) -> None:
        self.mode = mode
        self.pairs = pairs_in(shown, mode)
        """As they were when they were found."""
        self._pairs_of: dict[str, list[Pair]] = {}
        for pair in self.pairs:
            for member in (pair.text, pair.on):
                self._pairs_of.setdefault(member.id, []).append(pair)
        self.swatches: dict[str, Swatch] = {}
        self.follow(shown)

    def follow(self, shown: Sequence[Swatch]) -> None:
        """Take the colours that the same swatches have now."""
        self.swatches = {swatch.id: swatch for swatch in shown}

    def is_paired(self, role: Swatch) -> bool:
        return role.id in self._pairs_of

    def _measure(self, pair: Pair) -> Pair:
        text = self.swatches.get(pair.text.id, pair.text)
        on = self.swatches.get(pair.on.id, pair.on)
        if (text.colour, on.colour) == (pair.text.colour, pair.on.colour):
            return pair
        # What shows through a translucent ground is not known until the pairs are found again.
        ground = on.colour if on.colour.alpha == 1 else pair.ground
        return pair._replace(text=text, on=on, ground=ground, ratio=ratio_of(text.colour, ground))

    def pairs_with(self, role: Swatch) -> list[Pair]:
        return list(map(self._measure, self._pairs_of.get(role.id, ())))

    def worst_as_text(self, role: Swatch) -> Pair | None:
        """Return the pair in which a text or an outline has least to spare."""
        pairs = (self._measure(pair) for pair in self._pairs_of.get(role.id, ()) if pair.text.id == role.id)
        return min(pairs, key=lambda pair: pair.ratio / pair.needs, default=None)
