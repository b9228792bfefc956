"""The frameworks' files, and a theme's way into them. Every refusal is a ValueError of one line."""

from colourmodels.core.colour import Colour, in_gamut
from colourmodels.frameworks import bootstrap, daisyui, material, material_android, shadcn
from colourmodels.frameworks.declaration import ByMode, DropIn, Framework
from colourmodels.frameworks.scheme import as_hex, schemes_of
from colourmodels.palettes.groups import with_groups
from colourmodels.palettes.modes import LIGHT, slug
from colourmodels.palettes.palette import Palette, Swatch

_ALL = (shadcn.CSS, daisyui.CSS, bootstrap.CSS, material.CSS, material_android.XML, material_android.COMPOSE)
DROP_INS = {drop_in.key: drop_in for drop_in in _ALL}
"""A framework's style sheet has the framework's own key."""


def drop_in_for(framework: str, suffix: str) -> DropIn | None:
    return next((known for known in _ALL if (known.framework.key, known.suffix) == (framework, suffix)), None)


def pin(framework: Framework, variable: str, mode: str, colour: Colour) -> Swatch:
    """Make the swatch that holds one of a framework's variables to a colour, whatever the theme would give it."""
    return Swatch(colour, f"{framework.key}-{variable}", group=framework.key, mode=mode)


def choose_variables(palette: Palette, drop_in: DropIn) -> tuple[ByMode, list[str]]:
    """Return the variables of each of the theme's modes, and what their owner should know about them."""
    framework = drop_in.framework
    pins = [swatch for swatch in palette.swatches if swatch.group == framework.key and not swatch.step]
    by_mode = {}
    remarks = []
    schemes = schemes_of(palette, drop_in.only_srgb)
    for scheme in schemes:
        variables = framework.choose(scheme)
        variables |= {
            name: swatch.colour
            for swatch in pins
            if (swatch.mode or LIGHT) == scheme.mode and (name := slug(swatch.name).removeprefix(f"{framework.key}-"))
        }
        by_mode[scheme.mode] = {
            name: as_hex(colour) if drop_in.only_srgb or in_gamut(colour) else colour
            for name, colour in variables.items()
        }
        remarks += framework.remark(scheme, by_mode[scheme.mode])
    if pins:
        names = ", ".join(list(dict.fromkeys(swatch.name for swatch in pins))[:8])
        remarks.append(
            f"These swatches hold their variables, which follow the theme only once you delete them: {names}"
        )
    used = {recipe.group for scheme in schemes for recipe in scheme.recipes.values()}
    if left := [recipe.group for recipe in palette.recipes if recipe.group not in used]:
        remarks.append(f"The framework has no place for these rows: {', '.join(left[:8])}")
    if palette.theme and palette.theme.translucent:
        remarks.append("The framework has no place for translucent twins, which an export as CSS variables has")
    if drop_in.only_srgb and not all(in_gamut(swatch.colour) for swatch in palette.swatches):
        remarks.append("Colours outside sRGB were mapped into it, as this file cannot hold them")
    return by_mode, remarks


def under_own_names(palette: Palette, drop_in: DropIn) -> tuple[Palette, list[str]]:
    """Return a theme as a plain palette of the framework's variables, and any remarks."""
    by_mode, remarks = choose_variables(palette, drop_in)
    swatches = [Swatch(colour, name, mode=mode) for mode in by_mode for name, colour in by_mode[mode].items()]
    return Palette(palette.name, tuple(with_groups(swatches))), remarks


def write_drop_in(palette: Palette, drop_in: DropIn) -> tuple[bytes, list[str]]:
    by_mode, remarks = choose_variables(palette, drop_in)
    return drop_in.write(palette.name, by_mode), remarks
