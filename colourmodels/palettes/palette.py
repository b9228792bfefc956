"""A named list of named colours, which may stand in groups, belong to modes and refer to each other."""

import os
from dataclasses import dataclass, field

from colourmodels.core.colour import Colour
from colourmodels.design.gradients.design import Blending, Place, Shape
from colourmodels.design.ramps.recipe import Ramp
from colourmodels.design.scales import Recipe

MOST_COLOURS = 65535


def new_id() -> str:
    return os.urandom(8).hex()


@dataclass(frozen=True, slots=True)
class Swatch:
    """A named colour. `id` tells it from a twin of the same colour and name, and stays with it through edits."""

    colour: Colour
    name: str = ""
    id: str = field(default_factory=new_id, compare=False)
    group: str = ""
    step: str = ""
    """Its place in a scale, such as 500."""
    mode: str = ""
    """Such as light, dark, p3 or dark-p3. With none, it holds in every mode that has no swatch of this name."""
    alias: str = ""
    """The name of the swatch whose colour this one takes."""
    shared_name: str = ""
    """Where its name spells its mode, as `primaryDark` does, the name that it shares with its other versions."""
    spot: bool = False
    """Whether it is printed with an ink of its own."""


@dataclass(frozen=True)
class FileLink:
    """The file that a palette came from, as it was when it was last opened or saved."""

    path: str
    digest: str
    swatches: tuple[Swatch, ...]
    """The file's swatches in its own order, with the ids that they have in the palette."""


@dataclass(frozen=True)
class LastExport:
    """Where and how a palette that came from no file was last exported, so that saving can do so again."""

    path: str
    format: str
    notation: str
    mode: str
    digest: str
    """The digest of the file as it was written."""


@dataclass(frozen=True)
class ThemeRecipe:
    """The choices from which, with its live scales, a theme's roles are made. Most fields are sets of rows' names."""

    automatic: frozenset[str] = frozenset()
    """The status rows whose key colours are chosen for the user, to keep clear of the brand."""
    white_labels: frozenset[str] = frozenset()
    """The rows whose solid is darkened until it takes white text."""
    white_in_dark: frozenset[str] = frozenset()
    """The rows whose solid is near white in the dark theme, as suits a black brand."""
    translucent: frozenset[str] = frozenset()
    """The rows that have translucent twins."""
    high_contrast: bool = False
    edited: frozenset[tuple[str, str]] = frozenset()
    """The name and mode of each role that was changed or deleted by hand, and so is left alone."""


@dataclass(frozen=True)
class Brief:
    """What a palette's ideas are to be like."""

    words: str = ""
    locked: frozenset[str] = frozenset()
    """The ids of the swatches that stay."""
    picture: tuple[Colour, ...] = ()
    """The colours of the picture that ideas are drawn from, if there is one."""
    readable: bool = True
    apart: bool = False


@dataclass(frozen=True)
class ArtworkChoice:
    """The artwork that a palette is shown on, and how its swatches are dealt."""

    source: str
    """A file's path, or the name of one of our own drawings."""
    variant: int = 0
    """Variant 0 keeps the artwork's order of light and dark. Each shuffle adds one."""
    fixed: tuple[tuple[str, str], ...] = ()
    """The hex code of each of the artwork's colours that must take a certain swatch, and that swatch's id."""
    kept_variants: tuple[tuple[str, int], ...] = ()
    """The kept versions that have variants of their own, each known by its hex codes."""
    only_fixed: bool = False
    """Whether the other colours stay, as on the SVG that the palette was read from. It is worked out, never stored."""


@dataclass(frozen=True)
class GradientRecipe:
    """What makes a gradient of a palette's swatches, which are its stops."""

    places: tuple[tuple[str, Place], ...] = ()
    """Each swatch's id and place. A swatch that was added from elsewhere has none yet."""
    blending: Blending = field(default_factory=Blending)
    shape: Shape = field(default_factory=Shape)


@dataclass(frozen=True)
class ChartRecipe:
    """How a palette of chart colours is chosen."""

    background: Colour
    gamut: str = "srgb"
    seed: int = 0
    unlocked: frozenset[Colour] = frozenset()
    """The colours that the next search may replace. Any other is locked, and so is one that was edited by hand."""


@dataclass(frozen=True)
class StepEdit:
    """What was done by hand to a step of a heat-map scale."""

    share: float
    """How far along the scale it was done, on 0..1."""
    colour: Colour | None
    name: str | None


@dataclass(frozen=True)
class Palette:
    name: str
    swatches: tuple[Swatch, ...] = ()
    id: str = field(default_factory=new_id, compare=False)
    link: FileLink | None = None
    recipes: tuple[Recipe, ...] = ()
    """There is one for each group that is a live scale."""
    last_export: LastExport | None = None
    theme: ThemeRecipe | None = None
    """If there is one, the palette is a theme, and its roles follow its scales."""
    kept: tuple[tuple[Swatch, ...], ...] = ()
    """Other versions of the palette, which are kept to compare with it."""
    brief: Brief | None = None
    """If there is one, the palette was made for trying ideas, and so its colours may be replaced."""
    artwork: ArtworkChoice | None = None
    gradient: GradientRecipe | None = None
    ramp: Ramp | None = None
    """If there is one, the palette is a heat-map scale, and its steps follow the recipe."""
    step_edits: tuple[StepEdit, ...] = ()
    """The hand edits as they were when the steps were last laid out, so that rounding their places never adds up."""
    chart: ChartRecipe | None = None
