"""The pairs of colours that a palette's names say will be used together, and whether each has enough contrast."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from colourmodels.measures.contrast import AA, LARGE_AA, Contrast
from colourmodels.palettes.aliases import shown_in
from colourmodels.palettes.modes import every_mode, name_without_mode, slug
from colourmodels.palettes.palette import Swatch
from colourmodels.palettes.systems import roles

# What other systems call the page's roles.
_OTHER_NAMES = {
    roles.BACKGROUND: ("bg", "bg-default", "body-bg"),
    roles.SURFACE: ("card", "bg-muted", "tertiary-bg"),
    roles.TEXT: ("foreground", "fg", "fg-default", "on-background", "body-color"),
    roles.MUTED: ("muted-foreground", "fg-muted", "on-surface-variant", "secondary-color"),
    roles.BORDER: ("outline", "input"),
}


class Pair(NamedTuple):
    text: Swatch
    on: Swatch
    mode: str
    needs: float
    ratio: float

    @property
    def passes(self) -> bool:
        return self.ratio >= self.needs


def by_role(swatches: Sequence[Swatch]) -> dict[str, Swatch]:
    """The swatches of one mode by their plain names, without prefixes such as `color-`, and by the page's roles."""
    named: dict[str, Swatch] = {}
    # A component's own variables are no roles of the page.
    for each in (each for each in swatches if not each.step and not re.match(r"[.#\[@:]", each.group)):
        name = slug(name_without_mode(each))
        plain = re.sub(r"^(?:(?:colou?rs?|schemes?|themes?|md-sys|bs)-)+", "", name)
        if plain == name or plain not in named:
            named[plain] = each
    for role, others in _OTHER_NAMES.items():
        if role not in named and (found := next((named[each] for each in others if each in named), None)):
            named[role] = found
    return named


def names_of_text_on(name: str) -> tuple[str, ...]:
    """As shadcn/ui, Material and daisyUI have them."""
    return f"{name}-foreground", f"on-{name}", f"{name}-content"


def _wanted(names: Sequence[str]) -> Iterator[tuple[str, str, float]]:
    page = roles.BACKGROUND, roles.SURFACE
    for role, needs in ((roles.TEXT, AA), (roles.MUTED, AA), (roles.BORDER, LARGE_AA)):
        yield from ((role, ground, needs) for ground in page)
    for name in names:
        if name.endswith(f"-{roles.SOLID}") and not name.endswith(roles.ON_SOLID):
            on_solid, subtle, text = (name.removesuffix(roles.SOLID) + each for each in roles.ROW_ROLES[1:])
            yield on_solid, name, AA
            yield from ((name, ground, LARGE_AA) for ground in page)
            yield from ((text, ground, AA) for ground in (*page, subtle))
            yield roles.TEXT, subtle, AA
        yield from ((text, name, AA) for text in names_of_text_on(name))


def pairs_in(swatches: Sequence[Swatch], mode: str) -> list[Pair]:
    """`swatches` are those that hold in the mode."""
    named = by_role(swatches)
    wanted = {
        (named[a].id, named[b].id): (named[a], named[b], needs)
        for a, b, needs in _wanted(list(named))
        if a in named and b in named
    }
    return [
        Pair(a, b, mode, needs, Contrast.between(a.colour, b.colour).ratio)
        for a, b, needs in wanted.values()
        if a is not b
    ]


def pairs_of(swatches: Sequence[Swatch]) -> list[Pair]:
    return [pair for mode in every_mode(swatches) for pair in pairs_in(shown_in(swatches, mode), mode)]
