"""The theme behind a framework's file, which holds neither its scales nor its roles, but only their recipe."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import count

from colourmodels.carrying.records import Carried
from colourmodels.core.colour import Colour, from_bytes
from colourmodels.formats.read_write import read_palette
from colourmodels.frameworks.declaration import DropIn
from colourmodels.frameworks.drop_ins import DROP_INS, choose_variables, pin, write_drop_in
from colourmodels.frameworks.scheme import schemes_of
from colourmodels.palettes.modes import LIGHT, slug
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.systems.live import apply_consequences
from colourmodels.systems.themes.following import key_of

_Key = tuple[str, str]
"""A name and a mode."""
_Place = tuple[str, str, str]


def _place_of(swatch: Swatch) -> _Place:
    return swatch.group, *key_of(swatch)


def _read(data: bytes, drop_in: DropIn) -> tuple[Swatch, ...]:
    return read_palette(data, f"theme.{drop_in.suffix}")[0].swatches


def _with_colours(palette: Palette, colours: dict[_Key, Colour]) -> Palette:
    swatches = (
        replace(swatch, colour=colours[key_of(swatch)], alias="") if key_of(swatch) in colours else swatch
        for swatch in palette.swatches
    )
    return replace(palette, swatches=tuple(swatches))


def _build(name: str, carried: Carried) -> Palette:
    if carried.theme is None:
        raise ValueError("it has no theme")
    recipes = tuple(replace(recipe, edited=frozenset()) for recipe in carried.recipes)
    bare = Palette(name, recipes=recipes, theme=replace(carried.theme, edited=frozenset()))
    plain = apply_consequences(Palette(name), bare)
    by_hand = {key_of(swatch): swatch.colour for swatch in carried.by_hand}
    deleted = carried.theme.edited - by_hand.keys()
    swatches = tuple(swatch for swatch in _with_colours(plain, by_hand).swatches if key_of(swatch) not in deleted)
    return apply_consequences(plain, replace(plain, swatches=swatches, theme=carried.theme))


def _find_variables(theme: Palette, drop_in: DropIn) -> dict[_Place, _Key]:
    """Find which variable each swatch of such a file is, by writing one in which each has a colour of its own."""
    numbers = count(1)
    marked = {
        mode: {name: from_bytes(*divmod(next(numbers), 256), 1) for name in variables}
        for mode, variables in choose_variables(theme, drop_in)[0].items()
    }
    keys = {colour: (name, mode) for mode, variables in marked.items() for name, colour in variables.items()}
    swatches = _read(drop_in.write(theme.name, marked), drop_in)
    return {_place_of(swatch): keys[swatch.colour] for swatch in swatches if swatch.colour in keys and not swatch.alias}


def _differing(theme: Palette, drop_in: DropIn, swatches: Sequence[Swatch]) -> list[Swatch]:
    """Return the swatches of a file that the theme's own file would not have."""
    written = {(_place_of(swatch), swatch.colour) for swatch in _read(write_drop_in(theme, drop_in)[0], drop_in)}
    return [swatch for swatch in swatches if (_place_of(swatch), swatch.colour) not in written]


def rebuild(file: Palette, carried: Carried) -> tuple[Palette, list[str]]:
    """Return the theme whose file this is, and any warnings. Raises ValueError if the recipe gives no such theme.

    A variable that was changed in the file is a hand edit of its role. Where it has none, or shares it with others
    that were not changed, it is pinned by a swatch of its own.
    """
    if (drop_in := DROP_INS.get(carried.drop_in)) is None:
        raise ValueError("it is for an unknown framework")
    theme = _build(file.name, carried)
    if not (changed := _differing(theme, drop_in, file.swatches)):
        return theme, []
    framework = drop_in.framework
    variables = _find_variables(theme, drop_in)
    scheme = schemes_of(theme)[0]
    edits = {}
    for swatch in changed:
        name, mode = variables.get(_place_of(swatch), ("", ""))
        # The first of the variables that share a role speaks for it.
        role = framework.roles.get(name)
        if role and name == next(other for other, shared in framework.roles.items() if shared == role):
            edits[scheme.name_in_palette(role), mode] = swatch.colour
    theme = apply_consequences(theme, _with_colours(theme, edits))

    def with_added(palette: Palette, added: Sequence[Swatch]) -> Palette:
        return replace(palette, swatches=(*palette.swatches, *added))

    known = [swatch for swatch in _differing(theme, drop_in, file.swatches) if _place_of(swatch) in variables]
    theme = with_added(theme, [pin(framework, *variables[_place_of(swatch)], swatch.colour) for swatch in known])
    # What is left is the file's own, and is kept under names that no role can have.
    others = [
        pin(framework, slug(f"{swatch.group} {swatch.name}"), swatch.mode or LIGHT, swatch.colour)
        if swatch.group and not swatch.step
        else pin(framework, slug(swatch.name), swatch.mode or LIGHT, swatch.colour)
        for swatch in _differing(theme, drop_in, file.swatches)
    ]
    return with_added(theme, others), ["Colours that differ from its recipe were kept as hand edits"]
