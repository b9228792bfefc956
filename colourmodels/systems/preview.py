"""The colours that a small interface is drawn in, for one mode of any palette."""

from typing import NamedTuple

from colourmodels.core.colour import Colour
from colourmodels.palettes.aliases import shown_in
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.systems import roles
from colourmodels.systems.pairs import by_role, names_of_text_on
from colourmodels.systems.rows import NEUTRAL

_MOST_ACCENTS = 4
_MOST_SERIES = 12
_ACCENTS = ("primary", "success", "warning", "danger", "destructive", "error", "secondary", "tertiary")


class Accent(NamedTuple):
    name: str
    solid: Colour
    on_solid: Colour
    subtle: Colour
    text: Colour


class Scheme(NamedTuple):
    page: dict[str, Colour]
    """The colour of each of `PAGE_ROLES`."""
    accents: list[Accent]
    chart: list[Colour]


def _accents(named: dict[str, Swatch]) -> list[Accent]:
    found = []
    for name in named:
        stem = name.removesuffix(f"-{roles.SOLID}")
        ours = [named.get(f"{stem}-{role}") for role in roles.ROW_ROLES]
        if stem != name and all(ours):
            found.append(Accent(stem, *(swatch.colour for swatch in ours if swatch)))
    # Other systems name a fill and the text on it, and Material a quieter pair too.
    for name in _ACCENTS:
        if name not in named or f"{name}-{roles.SOLID}" in named:
            continue
        fill = named[name]
        text = next(filter(None, map(named.get, names_of_text_on(name))), named[roles.BACKGROUND])
        container = named.get(f"{name}-container", fill)
        on_container = named.get(f"on-{name}-container", text)
        found.append(
            Accent(
                name=name, solid=fill.colour, on_solid=text.colour, subtle=container.colour, text=on_container.colour
            )
        )
    return [accent for accent in found if accent.name != NEUTRAL] or found


def scheme_of(palette: Palette, mode: str) -> Scheme | None:
    """Pick the colours for a preview of one mode, or return None if no names tell of a background and a text."""
    shown = shown_in(palette.swatches, mode)
    named = by_role(shown)
    if roles.BACKGROUND not in named or roles.TEXT not in named:
        return None
    usual = {role: named[roles.BACKGROUND if role == roles.SURFACE else roles.TEXT] for role in roles.PAGE_ROLES}
    page = {role: named.get(role, stand_in).colour for role, stand_in in usual.items()}
    accents = _accents(named)
    plain = Accent(
        name="",
        solid=page[roles.TEXT],
        on_solid=page[roles.BACKGROUND],
        subtle=page[roles.SURFACE],
        text=page[roles.TEXT],
    )
    chart = [swatch.colour for swatch in shown if swatch.group == "chart"] or [accent.solid for accent in accents]
    return Scheme(page, accents[:_MOST_ACCENTS] or [plain], list(dict.fromkeys(chart))[:_MOST_SERIES])
