"""Choosing the colour of every role in one mode. Each is worked out from those before it, hand edits included."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from colourmodels.core.colour import Colour
from colourmodels.design.scales import Recipe, shades_of
from colourmodels.design.shades import Shades, contrast_of, nearest_passing_shade, oklch_of, pale_shades, quiet_shades
from colourmodels.measures.contrast import LARGE_TEXT_RATIO
from colourmodels.palettes.modes import DARK, parts_of, slug
from colourmodels.palettes.palette import ThemeRecipe
from colourmodels.profiles.catalogue import find_gamut
from colourmodels.systems.rows import NEUTRAL
from colourmodels.systems.themes import buttons
from colourmodels.systems.themes.buttons import BLACK, WHITE
from colourmodels.systems.themes.names import GROUNDS, PAGE_ROLES, ROW_ROLES, STATUS_ROWS, SUBTLES, needs_in
from colourmodels.systems.themes.statuses import keep_clear

_PLAIN_GREYS = Recipe(group=NEUTRAL, keys=(Colour((0.5, 0.5, 0.5)),), natural=True)


class Row(NamedTuple):
    recipe: Recipe
    steps: Sequence[Colour]
    """As they are now, from light to dark."""


class _Lightness(NamedTuple):
    """The Oklch lightness that a role aims for."""

    light: float
    dark: float


_GROUNDS = (_Lightness(light=1, dark=0.175), _Lightness(light=0.98, dark=0.21), _Lightness(light=1, dark=0.245))
_DIVIDER = _Lightness(light=0.915, dark=0.32)
_BORDER = _Lightness(light=0.66, dark=0.5)
_TEXT = _Lightness(light=0.22, dark=0.95)
_MUTED = _Lightness(light=0.5, dark=0.74)
_DISABLED = _Lightness(light=0.72, dark=0.48)
_SUBTLES = (_Lightness(light=0.955, dark=0.27), _Lightness(light=0.925, dark=0.31))
_NEUTRAL_SUBTLES = (_Lightness(light=0.955, dark=0.285), _Lightness(light=0.925, dark=0.325))
_NEUTRAL_SOLID = _Lightness(light=0.32, dark=0.9)
_NEUTRAL_TEXT = _Lightness(light=0.42, dark=0.82)
# On a dark page, coloured text is at least and at most so light.
_ROW_TEXT_IN_DARK = (0.77, 0.89)
# In high contrast, quiet text and dividers move this far towards the text.
_HIGH_CONTRAST_SHIFT = 0.12


class _Chooser:
    def __init__(self, theme: ThemeRecipe, mode: str, fixed: Mapping[str, Colour]) -> None:
        self.roles: dict[str, Colour] = {}
        self._theme = theme
        self._fixed = fixed
        self._brand_solids: list[Colour] = []
        self._is_dark = DARK in parts_of(mode)
        self._needs = needs_in(mode)
        self._is_high_contrast = self._needs != needs_in("")
        self._ink = WHITE if self._is_dark else BLACK

    def _give(self, role: str, colour: Colour) -> Colour:
        self.roles[role] = self._fixed.get(role, colour)
        return self.roles[role]

    def _aim(self, lightness: _Lightness) -> float:
        return lightness.dark if self._is_dark else lightness.light

    def _stronger_aim(self, lightness: _Lightness) -> float:
        shift = _HIGH_CONTRAST_SHIFT if self._is_high_contrast else 0
        return lightness.dark + shift if self._is_dark else lightness.light - shift

    def _passing(self, shades: Shades, lightness: float, grounds: Sequence[Colour], needs: float) -> Colour:
        return nearest_passing_shade(shades, lightness, tuple(grounds), needs) or self._ink

    @property
    def _grounds(self) -> list[Colour]:
        return [self.roles[role] for role in GROUNDS]

    def choose_grounds(self, greys: Shades) -> None:
        for role, lightness in zip(GROUNDS, _GROUNDS, strict=True):
            self._give(role, WHITE if self._aim(lightness) == 1 else greys.at(self._aim(lightness)))
        self._give("border-subtle", greys.at(self._stronger_aim(_DIVIDER)))
        self._give("border", self._passing(greys, self._aim(_BORDER), self._grounds, self._needs.outline))

    def choose_texts(self, greys: Shades, rows: Sequence[str]) -> None:
        fills = [*self._grounds, *(self.roles[f"{row}-{role}"] for row in rows for role in SUBTLES)]
        self._give("text", self._passing(greys, self._aim(_TEXT), fills, self._needs.text))
        self._give("text-muted", self._passing(greys, self._stronger_aim(_MUTED), fills, self._needs.text))
        self._give("text-disabled", greys.at(self._stronger_aim(_DISABLED)))
        brand = next((row for row in rows if row != NEUTRAL), None)
        self._give("focus", self.roles[f"{brand}-border" if brand else "text"])

    def _choose_solid(self, recipe: Recipe) -> Colour:
        gamut = find_gamut(recipe.gamut)
        key = recipe.keys[0]
        if recipe.group == NEUTRAL:
            return shades_of(recipe, key).at(self._aim(_NEUTRAL_SOLID))
        if self._is_dark and recipe.group in self._theme.white_in_dark:
            return buttons.near_white(key, gamut)
        if recipe.group in self._theme.white_labels:
            key = buttons.shade_for_white_text(key, gamut)
        page = self.roles["background"]
        solid = buttons.choose_solid(key, gamut, page, self._is_dark, self._needs.text)
        if recipe.group not in self._theme.automatic:
            return solid
        on_page = LARGE_TEXT_RATIO if self._is_dark else 1
        return keep_clear(recipe.group, solid, tuple(self._brand_solids), gamut, (page, on_page), self._needs.text)

    def _choose_text(self, row: Row, grounds: Sequence[Colour]) -> Colour:
        key = row.recipe.keys[0]
        shades = shades_of(row.recipe, key)
        lightness, chroma, _ = oklch_of(key)
        needs = self._needs.text
        if row.recipe.group == NEUTRAL or chroma < buttons.GREY_CHROMA:
            return self._passing(shades, self._stronger_aim(_NEUTRAL_TEXT), grounds, needs)
        if self._is_dark:
            darkest, lightest = _ROW_TEXT_IN_DARK
            return self._passing(shades, min(max(lightness, darkest), lightest), grounds, needs)
        # The lightest step that passes has the most of the brand's colour.
        steps = (step for step in row.steps if all(contrast_of(step, ground) >= needs for ground in grounds))
        return next(steps, None) or self._passing(shades, 1, grounds, needs)

    def _choose_border(self, recipe: Recipe, solid: Colour) -> Colour:
        if recipe.group == NEUTRAL:
            return self.roles["border"]
        if all(contrast_of(solid, ground) >= self._needs.outline for ground in self._grounds):
            return solid
        return self._passing(shades_of(recipe, solid), oklch_of(solid)[0], self._grounds, self._needs.outline)

    def choose_row(self, row: Row) -> None:
        recipe = row.recipe
        name = slug(recipe.group)
        gamut = find_gamut(recipe.gamut)
        key = recipe.keys[0]
        solid = self._give(f"{name}-solid", self._choose_solid(recipe))
        if recipe.group not in (NEUTRAL, *STATUS_ROWS):
            self._brand_solids.append(solid)
        label = self._fixed.get(f"{name}-on-solid")
        button = buttons.choose_button(solid, gamut, self._is_dark, self._needs.text, label)
        self._give(f"{name}-solid-hover", button.hover)
        self._give(f"{name}-solid-pressed", button.pressed)
        self._give(f"{name}-on-solid", button.label)
        is_grey = recipe.group == NEUTRAL or oklch_of(key)[1] < buttons.GREY_CHROMA
        mix_fills = quiet_shades if self._is_dark else pale_shades
        fills = shades_of(recipe, key) if recipe.group == NEUTRAL else mix_fills(key, gamut)
        subtles = [
            self._give(f"{name}-{role}", fills.at(self._aim(lightness)))
            for role, lightness in zip(SUBTLES, _NEUTRAL_SUBTLES if is_grey else _SUBTLES, strict=True)
        ]
        self._give(f"{name}-border", self._choose_border(recipe, solid))
        self._give(f"{name}-text", self._choose_text(row, [*self._grounds, *subtles]))


def choose_colours(
    rows: Sequence[Row], theme: ThemeRecipe, mode: str, fixed: Mapping[str, Colour]
) -> dict[str, Colour]:
    """Return the colour of each role in a mode, the page's first. The roles in `fixed` keep the colours given there."""
    neutral = next((row.recipe for row in rows if row.recipe.group == NEUTRAL), _PLAIN_GREYS)
    greys = shades_of(neutral, neutral.keys[0])
    names = [slug(row.recipe.group) for row in rows]
    chooser = _Chooser(theme, mode, fixed)
    chooser.choose_grounds(greys)
    # The statuses come last, to keep clear of the others.
    for row in sorted(rows, key=lambda row: row.recipe.group in theme.automatic):
        chooser.choose_row(row)
    chooser.choose_texts(greys, names)
    order = [*PAGE_ROLES, *(f"{name}-{role}" for name in names for role in ROW_ROLES)]
    return {role: chooser.roles[role] for role in order}
