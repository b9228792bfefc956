"""The colours that a small interface is drawn in, for one mode of any palette."""

from typing import NamedTuple

from colourmodels.core.colour import Colour
from colourmodels.palettes.aliases import shown_in
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.systems import roles
from colourmodels.systems.pairs import by_role, names_of_text_on
from colourmodels.systems.rows import NEUTRAL

_MOST_ACCENTS = 4
_ACCENTS = ("primary", "success", "warning", "danger", "destructive", "error", "secondary", "tertiary")


class Accent(NamedTuple):
    name: str
    solid: Colour
    on_solid: Colour
    subtle: Colour
    text: Colour


class Scheme(NamedTuple):
    page: dict[str, Colour]
    """By each of `PAGE_ROLES`."""
    accents: list[Accent]
    chart: list[Colour]


def _accents(named: dict[str, Swatch]) -> list[Accent]:
    found = []
    for name in named:
        stem = name.removesuffix(f"-{roles.SOLID}")
        ours = [named.get(f"{stem}-{role}") for role in roles.ROW_ROLES]
        if stem != name and all(ours):
            found.append(Accent(stem, *(each.colour for each in ours if each)))
    # Other systems name a fill and the text on it, and Material a quieter pair too.
    for name in (each for each in _ACCENTS if each in named and f"{each}-{roles.SOLID}" not in named):
        fill = named[name]
        text = next(filter(None, map(named.get, names_of_text_on(name))), named[roles.BACKGROUND])
        quiet = named.get(f"{name}-container", fill), named.get(f"on-{name}-container", text)
        found.append(Accent(name, fill.colour, text.colour, *(each.colour for each in quiet)))
    return [each for each in found if each.name != NEUTRAL] or found


def scheme_of(palette: Palette, mode: str) -> Scheme | None:
    """None if its names tell of no background and text."""
    shown = shown_in(palette.swatches, mode)
    named = by_role(shown)
    if roles.BACKGROUND not in named or roles.TEXT not in named:
        return None
    usual = {role: named[roles.BACKGROUND if role == roles.SURFACE else roles.TEXT] for role in roles.PAGE_ROLES}
    page = {role: named.get(role, each).colour for role, each in usual.items()}
    accents = _accents(named)
    plain = Accent("", page[roles.TEXT], page[roles.BACKGROUND], page[roles.SURFACE], page[roles.TEXT])
    chart = [each.colour for each in shown if each.group == "chart"] or [each.solid for each in accents]
    return Scheme(page, accents[:_MOST_ACCENTS] or [plain], list(dict.fromkeys(chart))[:12])
