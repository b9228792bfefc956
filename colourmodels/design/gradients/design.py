"""Everything that says what a gradient looks like, as values."""

import math
from dataclasses import dataclass

from colourmodels.core.colour import Colour

MOST_STOPS = 100
FARTHEST = 1000
"""How far from 0 a stop or a centre may lie, where 1 is the gradient's length."""
MOST_REACH = 10
"""How far out a radial gradient's stops are followed, where 1 is its radius."""

STRAIGHT = "straight"
HUE_ROUTES = ("shorter", "longer", "increasing", "decreasing")
SRGB_SPACE = "srgb"
LINEAR_SPACE = "srgb-linear"
RGB_SPACES = (SRGB_SPACE, LINEAR_SPACE)
EASINGS = ("none", "soft", "in", "out", "in-out")

LINEAR = "linear"
RADIAL = "radial"
CONIC = "conic"
CORNERS = {"top right": (1, -1), "bottom right": (1, 1), "bottom left": (-1, 1), "top left": (-1, -1)}
"""Each corner's direction, across and down."""
USUAL_EXTENT = "farthest-corner"
EXTENTS = (USUAL_EXTENT, "farthest-side", "closest-corner", "closest-side")
MIDDLE = (0.5, 0.5)


def _require(holds: bool, fault: str) -> None:
    if not holds:
        raise ValueError(fault)


@dataclass(frozen=True)
class Place:
    """Where a stop stands, from 0 to 1 if it is in sight."""

    position: float
    midpoint: float = 0.5
    """The share of the way to the next stop at which the two are mixed equally. CSS calls it a hint."""

    def __post_init__(self) -> None:
        _require(abs(self.position) <= FARTHEST, f"a stop must lie between -{FARTHEST:,.0%} and {FARTHEST:,.0%}")
        _require(0 <= self.midpoint <= 1, "a midpoint must lie between its two stops")


@dataclass(frozen=True)
class Blending:
    """How the colours between two stops are found. The default is a straight line through Oklab."""

    space: str = "oklch"
    """The key of a model, or one of `RGB_SPACES`, which have no hue to go round."""
    route: str = STRAIGHT
    relative: bool = False
    """Whether the model's chroma is a share of what the gamut allows."""
    easing: str = "none"

    def __post_init__(self) -> None:
        routes = (STRAIGHT,) if self.space in RGB_SPACES else (STRAIGHT, *HUE_ROUTES)
        _require(self.route in routes, f"a blend in {self.space} cannot take the route {self.route!r}")
        _require(self.easing in EASINGS, f"there is no easing {self.easing!r}")


@dataclass(frozen=True)
class Shape:
    """How a gradient lies in its box, in CSS's terms. Each kind keeps its settings while another is chosen."""

    kind: str = LINEAR
    angle: float = 90
    """The direction of a linear gradient, in degrees clockwise from straight up."""
    corner: str = ""
    """If it is one of `CORNERS`, a linear gradient heads there instead, at an angle that depends on the box."""
    start: float = 0
    """The angle at which a conic gradient starts."""
    centre: tuple[float, float] = MIDDLE
    """As shares of the box's width and height."""
    circle: bool = False
    extent: str = USUAL_EXTENT
    radii: tuple[float, float] | None = None
    """An ellipse's own size, as shares of the box's width and height. It overrules `extent`."""

    def __post_init__(self) -> None:
        _require(self.kind in (LINEAR, RADIAL, CONIC), f"there is no {self.kind!r} gradient")
        _require(self.corner in ("", *CORNERS), f"there is no corner {self.corner!r}")
        _require(self.extent in EXTENTS, f"there is no size {self.extent!r}")
        _require(math.isfinite(self.angle + self.start), "the angle must be a finite number")
        _require(all(abs(share) <= FARTHEST for share in self.centre), "the centre is too far from the box")
        _require(
            all(0 < share <= FARTHEST for share in self.radii or ()),
            f"a radius must be above 0% and at most {FARTHEST:,.0%}",
        )

    @property
    def has_own_size(self) -> bool:
        """Whether it is a radial gradient that may end short of the box's corners."""
        return self.kind == RADIAL and (self.radii is not None or self.extent != USUAL_EXTENT)


@dataclass(frozen=True)
class Design:
    """A whole gradient. There is a place for each colour, and their positions never fall."""

    colours: tuple[Colour, ...]
    places: tuple[Place, ...]
    blending: Blending = Blending()
    shape: Shape = Shape()

    def __post_init__(self) -> None:
        count = len(self.colours)
        _require(0 < count <= MOST_STOPS, f"a gradient has up to {MOST_STOPS} stops, not {count:,}")

    @property
    def positions(self) -> list[float]:
        return [place.position for place in self.places]

    @property
    def reach(self) -> float:
        """The last position that can make a difference to what is seen."""
        return min(max(1.0, self.places[-1].position), MOST_REACH) if self.shape.has_own_size else 1.0


def even_places(count: int) -> tuple[Place, ...]:
    return tuple(Place(index / max(count - 1, 1)) for index in range(count))
