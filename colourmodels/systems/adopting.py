"""Making a theme round scales that a palette already has, without changing any of their colours."""

from dataclasses import replace

from colourmodels.palettes.palette import Palette
from colourmodels.systems import editing
from colourmodels.systems.live import apply_consequences
from colourmodels.systems.rows import NEUTRAL, main_step, neutral_of, scales_of
from colourmodels.systems.theme_edits import as_theme, can_become_theme
from colourmodels.systems.themes.names import BRAND_ROWS, PAGE_ROLES, STATUS_ROWS

_BRAND_NAMES = (*BRAND_ROWS, "brand", "accent")


def _with_rows_live(palette: Palette, gamut: str) -> Palette:
    """Make the brand's, the neutral and the status scales live. Their steps count as edited by hand, and so stay."""
    scales = scales_of(palette)
    others = [row for row in scales if row not in (NEUTRAL, *STATUS_ROWS, *PAGE_ROLES)]
    coloured = [row for row in others if not neutral_of({row: scales[row]})]
    brands = [row for row in _BRAND_NAMES if row in scales] or (coloured or others)[:1]
    for row in (*brands, NEUTRAL, *STATUS_ROWS):
        if row in scales and editing.recipe_of(palette, row) is None:
            steps = scales[row]
            try:
                palette = editing.make_row_live(palette, steps, main_step(palette, steps), gamut)
            except ValueError:
                continue
            palette = editing.with_recipe(palette, row, edited=frozenset(swatch.step for swatch in steps))
    return palette


def theme_round_scales(palette: Palette, gamut: str) -> Palette | None:
    """Return the palette as a finished theme, or None if none of its scales can be the brand's as it stands."""
    live = palette if can_become_theme(palette) else _with_rows_live(palette, gamut)
    if not can_become_theme(live):
        return None
    wanted = as_theme(live)
    # A theme's scales are natural, which would change those that were live already.
    were_live = {recipe.group: recipe for recipe in palette.recipes}
    wanted = replace(wanted, recipes=tuple(were_live.get(recipe.group, recipe) for recipe in wanted.recipes))
    try:
        theme = apply_consequences(palette, wanted)
    except ValueError:
        return None
    colours = {swatch.id: swatch.colour for swatch in theme.swatches}
    return theme if all(colours.get(swatch.id) == swatch.colour for swatch in palette.swatches) else None
