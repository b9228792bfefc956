"""A palette's colours as coordinates of one model, to be moved alone or together."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from colourmodels.core.arrays import Array, Triple, triple
from colourmodels.core.colour import Colour
from colourmodels.core.gamuts import Gamut
from colourmodels.design.harmonies import turn_hues, turns_into_scheme
from colourmodels.ideas.points import points_of, split
from colourmodels.palettes.palette import Swatch
from colourmodels.spaces.base import Model


class Shift(NamedTuple):
    """A move of all the colours together."""

    turn: float = 0
    """In degrees."""
    lighten: float = 0
    """The share of the way to white, or to black if it is negative."""
    strengthen: float = 0
    """The share of its chroma that each colour gains, or loses if it is negative."""


@dataclass(frozen=True, eq=False)
class Handles:
    """Each move returns new handles. A swatch that a move does not reach stays exactly as it was."""

    model: Model
    gamut: Gamut
    swatches: tuple[Swatch, ...]
    coordinates: Array
    locked: Collection[str]

    @staticmethod
    def of(swatches: Sequence[Swatch], locked: Collection[str], model: Model, gamut: Gamut) -> "Handles":
        coordinates = np.nan_to_num(model.from_rgb([swatch.colour.srgb for swatch in swatches]))
        return Handles(model, gamut, tuple(swatches), coordinates, locked)

    def by_vividness(self) -> list[int]:
        """Return the places of the swatches, with the one that looks most colourful first."""
        _, chroma, _ = split(points_of([swatch.colour for swatch in self.swatches]))
        order: list[int] = np.argsort(-chroma, kind="stable").tolist()
        return order

    def _free(self, lead: int | None = None) -> list[int]:
        return [at for at in self.by_vividness() if at != lead and self.swatches[at].id not in self.locked]

    def _moved(self, places: Sequence[int], coordinates: Array) -> "Handles":
        swatches = list(self.swatches)
        moved = self.coordinates.copy()
        for at, point, srgb in zip(places, coordinates, self.model.to_rgb(coordinates), strict=True):
            if np.isfinite(srgb).all() and not np.array_equal(point, moved[at]):
                moved[at] = point
                swatches[at] = replace(swatches[at], colour=Colour(triple(srgb), swatches[at].colour.alpha))
        return replace(self, swatches=tuple(swatches), coordinates=moved)

    def _turned(self, places: list[int], coordinates: Array, turns: Array | float) -> "Handles":
        return self._moved(places, turn_hues(self.model, coordinates, turns, self.gamut)) if places else self

    def dragged(self, lead: int, to: Triple, linked: bool) -> "Handles":
        """Move one colour. If they are `linked`, the others that are not locked turn as far as it does."""
        turn = to[2] - self.coordinates[lead, 2]
        followers = self._free(lead) if linked and turn else []
        return self._turned(followers, self.coordinates[followers], turn)._moved([lead], np.array([to]))

    def in_scheme(self, lead: int, turns: Sequence[float]) -> "Handles":
        """Turn the colours that are not locked on to one of `HARMONIES`, round the lead's hue."""
        followers = self._free(lead)
        coordinates = self.coordinates[followers]
        return self._turned(
            followers, coordinates, turns_into_scheme(coordinates[:, 2], self.coordinates[lead, 2], turns)
        )

    def shifted(self, shift: Shift) -> "Handles":
        """Move all the colours that are not locked. Lightening keeps their order of light and dark."""
        free = self._free() if any(shift) else []
        lightness, chroma, hue = self.coordinates[free].T
        end = self.model.channels[0].maximum if shift.lighten > 0 else 0
        lightness = lightness + abs(shift.lighten) * (end - lightness)
        return self._turned(free, np.column_stack([lightness, chroma * (1 + shift.strengthen), hue]), shift.turn)
