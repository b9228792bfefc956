"""A theme's roles in one mode, with every row and role that a framework may ask for."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from colourmodels.core.arrays import triple
from colourmodels.core.colour import Colour, from_bytes, in_gamut, to_byte
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.core.gamuts import SRGB
from colourmodels.design.scales import Recipe, neutral_key, shades_of
from colourmodels.design.shades import LIGHTNESSES, Shades, contrast_of, mix_shades, natural_shades, oklch_of
from colourmodels.measures.contrast import over
from colourmodels.palettes.aliases import shown_in
from colourmodels.palettes.modes import DARK, parts_of, slug
from colourmodels.palettes.palette import Palette
from colourmodels.systems.rows import NEUTRAL
from colourmodels.systems.themes.buttons import BLACK, GREY_CHROMA, WHITE
from colourmodels.systems.themes.choosing import Row, choose_colours
from colourmodels.systems.themes.following import modes_in
from colourmodels.systems.themes.names import BRAND_ROWS, GROUNDS, PAGE_ROLES, PRIMARY, ROW_ROLES, STATUS_ROWS, needs_in
from colourmodels.systems.themes.statuses import choose_status

# In Oklch. As in Material, a secondary is a quiet version of the brand, and a tertiary lies a sixth of a turn away.
_COMPANION_LIGHTNESS = 0.52
_SECONDARY_CHROMA = 0.05
_TERTIARY_CHROMA = 0.12
_TERTIARY_TURN = 60
_TERTIARY_HUE_FOR_GREYS = 245
# At a middle lightness, these hues are danger's red, brown, olive and success's green.
_UNFIT_HUES = (15, 175)


def as_hex(colour: Colour) -> Colour:
    """Return the colour that the nearest hex code stands for."""
    return from_bytes(*to_bytes(colour), to_byte(colour.alpha))


def laid_over(colour: Colour, opacity: float, ground: Colour) -> Colour:
    """Return what a browser shows for a colour at some opacity over a ground."""
    return as_hex(Colour(triple(np.array(over(replace(colour, alpha=opacity), ground.srgb)))))


@dataclass(frozen=True)
class Scheme:
    """The brand's rows are called primary, secondary and tertiary here, whatever the palette calls them."""

    mode: str
    roles: dict[str, Colour]
    recipes: dict[str, Recipe]
    own_rows: frozenset[str]
    """The rows that the palette has. The others were derived."""
    automatic: frozenset[str]
    """The statuses whose colours the user did not choose."""

    def __getitem__(self, role: str) -> Colour:
        return self.roles[role]

    @property
    def is_dark(self) -> bool:
        return DARK in parts_of(self.mode)

    @property
    def needs(self) -> float:
        """The least contrast of text."""
        return needs_in(self.mode).text

    @property
    def grounds(self) -> list[Colour]:
        return [self[role] for role in GROUNDS]

    def name_in_palette(self, role: str) -> str:
        row, _, rest = role.partition("-")
        return f"{slug(self.recipes[row].group)}-{rest}" if row in self.recipes else role

    def shades(self, row: str) -> Shades:
        return shades_of(self.recipes[row], self.recipes[row].keys[0])

    def is_readable(self, text: Colour, grounds: Sequence[Colour]) -> bool:
        return all(contrast_of(text, ground) >= self.needs for ground in grounds)

    def nearest_that(self, colour: Colour, will_do: Callable[[Colour], bool]) -> Colour:
        """Return the colour if it will do, or else its nearest shade away from the page that will, if any does."""
        if will_do(colour):
            return colour
        lightness = oklch_of(colour)[0]
        shades = natural_shades(replace(colour, alpha=1.0), SRGB)
        lighter = np.flatnonzero(lightness < LIGHTNESSES)[::-1]
        darker = np.flatnonzero(lightness > LIGHTNESSES)
        tried = (shades[place] for place in (lighter if self.is_dark else darker))
        return next(filter(will_do, tried), colour)

    def readable(self, text: Colour, grounds: Sequence[Colour]) -> Colour:
        return self.nearest_that(text, lambda shade: self.is_readable(shade, grounds))

    def label_for(self, fill: Colour, *liked: Colour) -> Colour:
        """Return the first of the liked colours that can be read on a fill, or else the better of white and black."""
        plain = max(WHITE, BLACK, key=lambda ink: contrast_of(ink, fill))
        return next((ink for ink in liked if self.is_readable(ink, [fill])), plain)


def _companion(chroma: float, hue: float) -> Colour:
    shades = mix_shades(np.full_like(LIGHTNESSES, chroma), np.full_like(LIGHTNESSES, hue), SRGB)
    return shades.at(_COMPANION_LIGHTNESS)


def _derive_key(row: str, brand: Colour) -> Colour:
    _, chroma, hue = oklch_of(brand)
    if row == NEUTRAL:
        return neutral_key(brand, natural=True)
    if row in STATUS_ROWS:
        return choose_status(row, (brand,), (), SRGB)
    if row == "secondary":
        hue_in_shade = oklch_of(natural_shades(brand, SRGB).at(_COMPANION_LIGHTNESS))[2]
        return _companion(min(chroma / 2, _SECONDARY_CHROMA), hue_in_shade)
    if chroma < GREY_CHROMA:
        return _companion(_TERTIARY_CHROMA / 2, _TERTIARY_HUE_FOR_GREYS)
    hues = [(hue + turns * _TERTIARY_TURN) % 360 for turns in (1, -1, 2)]
    clean = next(turned for turned in hues if not _UNFIT_HUES[0] < turned < _UNFIT_HUES[1])
    return _companion(min(max(chroma, _SECONDARY_CHROMA), _TERTIARY_CHROMA), clean)


def _own_rows(palette: Palette) -> dict[str, Recipe]:
    """Return the palette's live rows by their names here. Brand rows of other names fill the free places in turn."""
    known = (*BRAND_ROWS, NEUTRAL, *STATUS_ROWS)
    rows = {slug(recipe.group): recipe for recipe in palette.recipes if slug(recipe.group) in known}
    others = (recipe for recipe in palette.recipes if slug(recipe.group) not in known)
    return rows | dict(zip((row for row in BRAND_ROWS if row not in rows), others, strict=False))


def schemes_of(palette: Palette, in_srgb: bool = False) -> list[Scheme]:
    """Return a scheme for each of a theme's modes. Raises ValueError if the palette is no theme."""
    own = _own_rows(palette)
    if palette.theme is None or PRIMARY not in own:
        raise ValueError(
            "a framework's file is made from a theme with a live primary scale, or from a file that carries its recipe"
        )
    recipes = {
        row: own.get(row) or Recipe(group=row, keys=(_derive_key(row, own[PRIMARY].keys[0]),), natural=True)
        for row in (*BRAND_ROWS, NEUTRAL, *STATUS_ROWS)
    }
    rows = [Row(recipe, steps=()) for recipe in recipes.values()]
    names = {role: role for role in PAGE_ROLES}
    names |= {f"{row}-{role}": f"{slug(recipes[row].group)}-{role}" for row in recipes for role in ROW_ROLES}
    schemes = []
    for mode in modes_in(palette.theme):
        # A role that was deleted from one mode must not be filled from another.
        present = {
            swatch.name: swatch.colour for swatch in shown_in(palette.swatches, mode) if swatch.mode in (mode, "")
        }
        colours = choose_colours(rows, palette.theme, mode, present)
        chosen = {role: colours[name] for role, name in names.items()}
        roles = {role: as_hex(colour) if in_srgb or in_gamut(colour) else colour for role, colour in chosen.items()}
        schemes.append(
            Scheme(mode=mode, roles=roles, recipes=recipes, own_rows=frozenset(own), automatic=palette.theme.automatic)
        )
    return schemes
