"""Keeping the recipe in a palette's file true, as the file is opened, exported and saved back.

In a framework's file, a changed variable that has no role of its own is held by a swatch such as `shadcn-chart-2`,
until that is deleted.
"""

from dataclasses import replace

from colourmodels.carrying.embedding import add_recipe, read_recipe, replace_recipe
from colourmodels.carrying.records import MOST_SCALES, carried_by, is_built_in
from colourmodels.carrying.reviving import revive
from colourmodels.formats.saving.in_place import Saving
from colourmodels.formats.saving.save_back import Plan
from colourmodels.formats.style_sheets.writing import WITH_FALLBACK
from colourmodels.frameworks.drop_ins import DROP_INS
from colourmodels.palettes.changes import digest_of
from colourmodels.palettes.palette import Palette

_SHEETS = ("css", "scss")


def obstacle_to_recipe(palette: Palette, key: str, notation: str, mode: str) -> str:
    """Say why an export in this format cannot carry a recipe, or return "" if it can."""
    if not 1 <= len(palette.recipes) <= MOST_SCALES:
        return f"a recipe is for a palette with 1 to {MOST_SCALES} live scales"
    if key not in (*_SHEETS, "json", *DROP_INS):
        return "only CSS, SCSS, design tokens and the frameworks' own files can carry a recipe"
    if mode:
        return "a recipe needs every mode"
    # The second copy of each colour would not follow its scale.
    if key in _SHEETS and notation == WITH_FALLBACK:
        return "a recipe cannot go with Display P3 and its fallbacks; Oklch keeps wide colours too"
    return ""


def with_recipe(data: bytes, palette: Palette, key: str) -> tuple[bytes, list[str]]:
    """Add the palette's recipe to its export. Return that, and any warning."""
    drop_in = DROP_INS.get(key)
    carried = carried_by(palette, key if drop_in else "")
    warnings = []
    if not all(is_built_in(recipe.gamut) for recipe in palette.recipes):
        warnings.append("The recipe cannot name a profile on this computer, so it holds those scales to sRGB")
    return add_recipe(data, drop_in.suffix if drop_in else key, carried), warnings


def with_live_scales(palette: Palette, data: bytes) -> tuple[Palette, list[str]]:
    """Give a palette the scales and the theme whose recipe its file carries, where the file has their swatches."""
    carried, warnings = read_recipe(data)
    if carried is None or carried.drop_in:
        return palette, warnings
    return revive(palette, carried.recipes, carried.theme)


def with_recipe_kept(planned: Plan, palette: Palette, data: bytes) -> Plan:
    """Make each way of saving to a file that carries a recipe bring that recipe up to date."""
    old, _ = read_recipe(data)
    # A recipe that came to the file after it was opened is someone else's work.
    if old is None or old.drop_in or (planned.changed_on_disk and not palette.recipes):
        return planned
    new = carried_by(palette)

    def holding(saving: Saving, contents: bytes) -> Saving:
        assert saving.palette.link
        link = replace(saving.palette.link, digest=digest_of(contents))
        return replace(saving, data=contents, palette=replace(saving.palette, link=link))

    in_place = planned.in_place
    if in_place and new != old:
        in_place = holding(in_place, replace_recipe(in_place.data, new))
    whole = planned.whole
    if whole:
        whole = holding(whole, add_recipe(whole.data, "json" if whole.data.startswith(b"{") else "css", new))
    return replace(planned, in_place=in_place, whole=whole)
