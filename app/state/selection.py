"""The current colour: the coordinates last edited, in their own model. All else is derived from them."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from colourmodels.core.arrays import Triple, triple
from colourmodels.core.colour import Colour, InkColour, in_gamut
from colourmodels.core.gamut_mapping import clip, css_fit
from colourmodels.core.gamuts import SRGB, Gamut, RgbGamut
from colourmodels.design.fitting import reduce_chroma
from colourmodels.profiles.press import Press
from colourmodels.spaces import model as find_model
from colourmodels.spaces.base import Model
from colourmodels.spaces.rgb import RGB

# All three are differences in sRGB channels, which run from 0 to 1.
_ROUND_TRIP_TOLERANCE = 1e-6
_SAME_COLOUR_TOLERANCE = 1e-9
_GREY_TOLERANCE = 1e-12


def _can_name(model: Model, coordinates: Triple, colour: Colour) -> bool:
    """Whether the coordinates convert back to the colour. CIELUV has none for some with negative channels."""
    return bool(
        np.allclose(model.to_rgb(coordinates), colour.srgb, rtol=_ROUND_TRIP_TOLERANCE, atol=_ROUND_TRIP_TOLERANCE)
    )


class _EarlierColour(NamedTuple):
    model: Model
    coordinates: Triple
    srgb: Triple

    def in_model(self, model: Model) -> Triple:
        return self.coordinates if model is self.model else triple(model.from_rgb(self.srgb))


@dataclass(frozen=True)
class _Memory:
    """The earlier hue and saturation that a grey, black or white keeps, having none of its own."""

    hued: _EarlierColour | None = None
    """The last colour that had a hue."""
    lit: _EarlierColour | None = None
    """The last colour that was neither black nor white."""
    set_by_hand: Mapping[Model, Triple] = field(default_factory=dict)
    """Coordinates edited since the colour turned grey, newest last."""


@dataclass(frozen=True)
class Selection:
    model: Model
    coordinates: Triple
    alpha: float = 1.0
    _memory: _Memory = field(default=_Memory(), compare=False, repr=False)
    inked: InkColour | None = None
    """The colour with its inks, if it was given as inks."""
    wanted_chroma: float | None = field(default=None, compare=False)
    """The chroma to return to when there is room, if some has been given up to keep in gamut."""

    @staticmethod
    def of(colour: Colour) -> "Selection":
        return Selection(RGB, colour.srgb, colour.alpha, inked=colour if isinstance(colour, InkColour) else None)

    @cached_property
    def colour(self) -> Colour:
        """The colour that the coordinates name. It is not clamped, so it may lie outside every gamut."""
        if self.inked:
            return replace(self.inked, alpha=self.alpha)
        return Colour(triple(self.model.to_rgb(self.coordinates)), self.alpha)

    @cached_property
    def shown(self) -> Colour:
        """The colour if sRGB has it, else its fallback."""
        return self._fit_into(SRGB)

    @cached_property
    def _is_in_unit_cube(self) -> bool:
        return min(self.colour.srgb) >= 0 and max(self.colour.srgb) <= 1

    def _fit_into(self, gamut: Gamut) -> Colour:
        if in_gamut(self.colour, gamut):
            # In gamut only to within rounding, beside white or black, a colour has all but infinite saturation.
            return self.colour if self._is_in_unit_cube else clip(self.colour, gamut)
        return self.with_less_chroma(gamut).colour if self._reduces_in_own_model(gamut) else css_fit(self.colour, gamut)

    @cached_property
    def _derived(self) -> dict[Model, Triple]:
        return {self.model: self.coordinates}

    @cached_property
    def _named_exactly(self) -> set[Model]:
        return {self.model}

    def srgb_in(self, model: Model) -> Triple | None:
        """Return the colour's sRGB if `in_model(model)` is known to name it exactly, and otherwise None."""
        self.in_model(model)
        return self.colour.srgb if model in self._named_exactly else None

    def in_model(self, model: Model) -> Triple:
        """Return the colour's coordinates in `model`, or its fallback's if the model cannot name it."""
        if model not in self._derived:
            edge = SRGB if len(model.gamuts) == 1 and model is not RGB else model.relative_to
            screen = edge if isinstance(edge, RgbGamut) else None
            if screen is None:
                colour = self.colour
            elif screen is SRGB:
                colour = self.shown
            else:
                colour = self._fit_into(screen)
            coordinates = colour.srgb if model is RGB else triple(model.from_rgb(colour.srgb))
            if isinstance(model.relative_to, Press):
                coordinates = coordinates[0], min(coordinates[1], 1), coordinates[2]
            elif self._is_in_unit_cube:
                self._named_exactly.add(model)
            if edge is None and not self._is_in_unit_cube and not _can_name(model, coordinates, colour):
                coordinates = triple(model.from_rgb(self.shown.srgb))
            self._derived[model] = (
                self._recall(model, coordinates[0]) if model is not RGB and coordinates[1] == 0 else coordinates
            )
        return self._derived[model]

    @property
    def is_grey(self) -> bool:
        return max(self.colour.srgb) - min(self.colour.srgb) < _GREY_TOLERANCE

    def _recall(self, model: Model, lightness: float) -> Triple:
        """Return the coordinates of this grey in `model`, with the remembered hue and saturation."""
        memory = self._next_memory
        hue = memory.hued.in_model(model)[2] if memory.hued else 0.0
        for edited, coordinates in memory.set_by_hand.items():
            if edited.absolute is model.absolute:
                hue = coordinates[2]
        earlier = memory.set_by_hand.get(model) or (memory.lit.in_model(model) if memory.lit else None)
        if earlier and model.relative_to is not None:
            # Saturation is free only where it makes no difference: HSL's white, but not HSV's.
            kept = (lightness, min(earlier[1], 1.0), hue)
            if np.allclose(model.to_rgb(kept), self.shown.srgb, rtol=0, atol=_SAME_COLOUR_TOLERANCE):
                return kept
        return lightness, 0.0, hue

    @cached_property
    def _next_memory(self) -> _Memory:
        here = _EarlierColour(self.model, self.coordinates, self.colour.srgb)
        if not self.is_grey:
            return _Memory(here, here)
        by_hand = {model: kept for model, kept in self._memory.set_by_hand.items() if model is not self.model}
        if self.model is not RGB:
            by_hand[self.model] = self.coordinates
        if _SAME_COLOUR_TOLERANCE < here.srgb[0] < 1 - _SAME_COLOUR_TOLERANCE:
            return _Memory(self._memory.hued, here, {model: (l, 0.0, h) for model, (l, _, h) in by_hand.items()})
        return _Memory(self._memory.hued, self._memory.lit, by_hand)

    def wanted_in(self, model: Model) -> float:
        return self.wanted_chroma if model is self.model and self.wanted_chroma else self.in_model(model)[1]

    def with_coordinates(self, model: Model, coordinates: Triple, wanted_chroma: float | None = None) -> "Selection":
        wanted = wanted_chroma if wanted_chroma and wanted_chroma > coordinates[1] else None
        return Selection(model, coordinates, self.alpha, self._next_memory, wanted_chroma=wanted)

    def with_colour(self, colour: Colour) -> "Selection":
        return replace(Selection.of(colour), _memory=self._next_memory)

    def with_alpha(self, alpha: float) -> "Selection":
        return replace(self, alpha=alpha)

    def _reduces_in_own_model(self, gamut: Gamut) -> bool:
        return self.model is not RGB and self.model.reaches(gamut)

    def with_less_chroma(self, gamut: Gamut) -> "Selection":
        """Fit into `gamut` at the same lightness and hue: in the model being edited if it can, else in Oklch."""
        model = self.model if self._reduces_in_own_model(gamut) else find_model("oklch")
        return self.with_coordinates(model, reduce_chroma(model, self.in_model(model), gamut))

    def fallback_method(self, gamut: Gamut) -> str:
        """Say in a few words how the fallback in `gamut` is found."""
        if self.inked:
            return "by clipping"
        return f"chroma reduced in {self.model.name}" if self._reduces_in_own_model(gamut) else "by CSS gamut mapping"

    def clipped(self, gamut: Gamut) -> "Selection":
        """Return the selection clipped to `gamut`, or for a press the nearest colour that prints."""
        if isinstance(gamut, Press):
            from colourmodels.design.printing import nearest_printable

            return self.with_colour(nearest_printable(self.colour, gamut))
        return self.with_colour(clip(self.colour, gamut))
