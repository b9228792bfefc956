"""What a view shows. Two equal specifications draw the same picture."""

from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property
from typing import TypeVar

from colourmodels.core.arrays import Array, Triple
from colourmodels.core.gamuts import SRGB, Gamut
from colourmodels.measures.hue_order import red_and_sense
from colourmodels.profiles.display import SRGB_DISPLAY, Display
from colourmodels.spaces.base import Model

LIGHTNESS, CHROMA, HUE = range(3)
_Hue = TypeVar("_Hue", float, Array)


class Kind(StrEnum):
    WHEEL = "wheel"
    DISK = "disk"
    SLICE = "slice"
    STRIP = "strip"


class Overlay(StrEnum):
    PATTERN = "pattern"
    DIM = "dim"
    OFF = "off"


@dataclass(frozen=True)
class TextBackground:
    """An opaque background that the view's colours are to be read on."""

    srgb: Triple
    text_alpha: float = 1.0


@dataclass(frozen=True)
class Shading:
    """How coordinates become pixels."""

    model: Model
    gamut: Gamut = SRGB
    overlay: Overlay = Overlay.PATTERN
    vision: str = "normal"
    background: TextBackground | None = None
    display: Display = SRGB_DISPLAY

    @cached_property
    def working_gamut(self) -> Gamut:
        return self.model.working_gamut(self.gamut)

    @cached_property
    def searches(self) -> bool:
        """Whether each new lightness or hue needs a search for its valid chroma."""
        base = self.model.absolute
        return base is not self.model and base.bound(self.model.relative_to or self.working_gamut).searched

    @cached_property
    def without_overlay(self) -> "Shading":
        return replace(self, overlay=Overlay.OFF)

    @cached_property
    def extents(self) -> tuple[float, float, float]:
        return self.model.extents(self.gamut)


@dataclass(frozen=True)
class Orientation:
    """Where a hue lies: at `offset` + `sense` * hue degrees, anticlockwise from three o'clock."""

    offset: float = 0.0
    sense: int = 1

    def place(self, hue: _Hue) -> _Hue:
        place: _Hue = (self.offset + self.sense * hue) % 360
        return place

    @staticmethod
    def aligned(model: Model) -> "Orientation":
        """Return the orientation that puts a model's red at three o'clock, with yellow anticlockwise from it."""
        red, sense = red_and_sense(model)
        return Orientation(-sense * red, sense)


@dataclass(frozen=True)
class ViewSpec:
    shading: Shading
    kind: Kind = Kind.WHEEL
    segments: bool = False
    orientation: Orientation = Orientation()
