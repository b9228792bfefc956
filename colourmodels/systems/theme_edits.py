"""Making a theme, and the edits that only a theme has. Pass the result of an edit to `apply_consequences`."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from colourmodels.core.colour import Colour
from colourmodels.design.scales import USUAL_CONTRASTS, Recipe, step_names, usual_model
from colourmodels.palettes.modes import slug
from colourmodels.palettes.palette import Palette, ThemeRecipe
from colourmodels.systems import roles
from colourmodels.systems.building import FIRST_STATUSES, with_new_scale
from colourmodels.systems.live import apply_consequences, has_roles
from colourmodels.systems.rows import NEUTRAL
from colourmodels.systems.themes.following import key_of
from colourmodels.systems.themes.names import BRAND_ROWS, PAGE_ROLES, PRIMARY, STATUS_ROWS, check_row_name

_OTHER_NAMES = {"error": "danger", "destructive": "danger", "grey": NEUTRAL, "gray": NEUTRAL}


def _complete(recipes: Sequence[Recipe]) -> tuple[tuple[Recipe, ...], frozenset[str]]:
    """Add the neutral and the status rows that are missing. Return all the rows, and the statuses that were added."""
    first = next((recipe for recipe in recipes if recipe.group not in (NEUTRAL, *STATUS_ROWS)), recipes[0])
    like = replace(first, keys=first.keys[:1], hue_drift=0, vividness=1, edited=frozenset(), tint_of="")
    given = {recipe.group: recipe for recipe in recipes}
    missing = frozenset(STATUS_ROWS) - given.keys()
    brands = [recipe for recipe in recipes if recipe.group not in (NEUTRAL, *STATUS_ROWS)]
    neutral = given.get(NEUTRAL) or replace(like, group=NEUTRAL, tint_of=first.group)
    statuses = [given.get(row) or replace(like, group=row) for row in STATUS_ROWS]
    return (*brands, neutral, *statuses), missing


def name_rows(rows: Sequence[str], other_names: Mapping[str, str]) -> dict[str, str]:
    """Return a theme's name for each row that it calls otherwise, such as `danger` for `error`.

    `other_names` adds to those that are known. If no row is primary, the first that may be a brand's becomes so.
    """
    renamed: dict[str, str] = {}
    for row in rows:
        ours = {**_OTHER_NAMES, **other_names}.get(row)
        if ours and ours not in rows and ours not in renamed.values():
            renamed[row] = ours
    brands = [row for row in rows if renamed.get(row, row) not in (NEUTRAL, *STATUS_ROWS)]
    if brands and PRIMARY not in rows:
        renamed[brands[0]] = PRIMARY
    return renamed


def build_theme(
    name: str,
    keys: Mapping[str, Sequence[Colour]],
    model: str = "",
    gamut: str = "srgb",
    contrasts: Sequence[float] = USUAL_CONTRASTS,
    theme: ThemeRecipe | None = None,
) -> Palette:
    """Build a theme from the key colours of some rows. Raises ValueError if none of them is primary.

    The scales are natural unless a `model` is given.
    """
    if PRIMARY not in keys:
        raise ValueError("a theme needs a brand colour, as in primary=#0b5fff")
    for row in keys:
        check_row_name(row)
    given = [
        Recipe(
            group=row,
            keys=tuple(keys[row]),
            model=model or usual_model(gamut),
            gamut=gamut,
            contrasts=tuple(contrasts),
            steps=step_names(len(contrasts)),
            natural=not model,
        )
        for row in sorted(keys, key=lambda row: row != PRIMARY)
    ]
    recipes, automatic = _complete(given)
    wanted = Palette(name, recipes=recipes, theme=replace(theme or ThemeRecipe(), automatic=automatic))
    return apply_consequences(Palette(name), wanted)


def can_become_theme(palette: Palette) -> bool:
    return palette.theme is None and any(recipe.group not in (NEUTRAL, *STATUS_ROWS) for recipe in palette.recipes)


def as_theme(palette: Palette) -> Palette:
    """Give a palette with live scales the roles of a theme, in place of any that it was given before.

    Its key colours and the steps that were edited by hand stay. So do colours of its own that have a role's name.
    """
    old_roles = set(roles.choose_roles(palette)) if has_roles(palette.swatches) else set()
    kept = [swatch for swatch in palette.swatches if not (swatch.alias and key_of(swatch) in old_roles)]
    in_use = {swatch.alias for swatch in kept}
    if old_roles:
        kept = [swatch for swatch in kept if swatch.name in in_use or roles.PLAIN.get(swatch.name) != swatch.colour]
    untouched = {recipe.group for recipe in palette.recipes if recipe.keys == (FIRST_STATUSES.get(recipe.group),)}
    recipes, missing = _complete([replace(recipe, natural=True) for recipe in palette.recipes])
    # A row that came from a file, and is not live, is not written over.
    held = {swatch.group for swatch in kept} - {recipe.group for recipe in palette.recipes}
    prefixes = tuple(f"{slug(recipe.group)}-" for recipe in recipes)
    own = (
        swatch for swatch in kept if not swatch.step and (swatch.name in PAGE_ROLES or swatch.name.startswith(prefixes))
    )
    return replace(
        palette,
        swatches=tuple(kept),
        recipes=tuple(recipe for recipe in recipes if recipe.group not in held),
        theme=ThemeRecipe(automatic=missing | untouched, edited=frozenset(map(key_of, own))),
    )


def with_brand_colour(palette: Palette, key: Colour, gamut: str) -> Palette:
    """Add a row to a theme: secondary, then tertiary, and after those one that is named for its hue."""
    *others, added = with_new_scale(palette, key, gamut).recipes
    taken = {swatch.group for swatch in palette.swatches}
    added = replace(added, group=next((row for row in BRAND_ROWS if row not in taken), added.group), natural=True)
    brands = [recipe for recipe in others if recipe.group not in (NEUTRAL, *STATUS_ROWS)]
    return replace(palette, recipes=(*brands, added, *(recipe for recipe in others if recipe not in brands)))


def with_theme(palette: Palette, theme: ThemeRecipe) -> Palette:
    return replace(palette, theme=theme)


def reset_all_roles(palette: Palette) -> Palette:
    """Drop the hand edits of every role, which also brings back those that were deleted."""
    return replace(palette, theme=palette.theme and replace(palette.theme, edited=frozenset()))
