"""The pairs of colours that a palette's names say will be used together, and whether each has enough contrast."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from colourmodels.core.colour import Colour
from colourmodels.measures.contrast import LARGE_TEXT_RATIO, TEXT_RATIO, opaque_background, over
from colourmodels.palettes.modes import DARK, name_without_mode, parts_of, slug
from colourmodels.palettes.palette import Swatch
from colourmodels.systems import roles
from colourmodels.systems.conventions import find_meant
from colourmodels.systems.grounds import Grounds, ratio_of
from colourmodels.systems.mode_views import shown_by_mode
from colourmodels.systems.themes import names
from colourmodels.systems.uses import is_selector, uses_of

# What other systems call the page's roles.
_OTHER_NAMES = {
    roles.BACKGROUND: ("bg", "bg-default", "body-bg"),
    roles.SURFACE: ("card", "bg-muted", "tertiary-bg"),
    roles.TEXT: ("foreground", "fg", "fg-default", "on-background", "body-color"),
    roles.MUTED: ("muted-foreground", "fg-muted", "on-surface-variant", "secondary-color"),
    roles.BORDER: ("outline", "input"),
}
# `md-sys` is Material's, and `bs` is Bootstrap's.
_PREFIXES = re.compile(r"^(?:(?:colou?rs?|schemes?|themes?|md-sys|bs)-)+")


class Pair(NamedTuple):
    text: Swatch
    on: Swatch
    mode: str
    needs: float
    ratio: float
    ground: Colour
    """`on` as it looks, over whatever shows through it."""

    @property
    def ink(self) -> Colour:
        """`text` as it looks on that ground."""
        return Colour(over(self.text.colour, opaque_background(self.ground)))

    @property
    def passes(self) -> bool:
        return self.ratio >= self.needs


def by_role(swatches: Sequence[Swatch]) -> dict[str, Swatch]:
    """Index the swatches of one mode by their names without prefixes such as `color-`, and by the page's roles."""
    named: dict[str, Swatch] = {}
    # A component's own variables are no roles of the page.
    for swatch in (swatch for swatch in swatches if not swatch.step and not is_selector(swatch.group)):
        name = slug(name_without_mode(swatch))
        plain = _PREFIXES.sub("", name)
        if plain == name or plain not in named:
            named[plain] = swatch
    for role, others in _OTHER_NAMES.items():
        if role not in named and (found := next((named[other] for other in others if other in named), None)):
            named[role] = found
    return named


def names_of_text_on(name: str) -> tuple[str, ...]:
    """Return what shadcn/ui, Material and daisyUI call the text on a fill of this name."""
    return f"{name}-foreground", f"on-{name}", f"{name}-content"


def _rows_with_roles(named: dict[str, Swatch]) -> list[str]:
    suffix = f"-{roles.ON_SOLID}"
    rows = (name.removesuffix(suffix) for name in named if name.endswith(suffix))
    return [row for row in rows if f"{row}-{roles.SOLID}" in named]


def _promised_pairs(rows: Sequence[str]) -> Iterator[tuple[str, str, float]]:
    """Yield the text, ground and least ratio of each pair of the roles that Huewright assigns.

    Their `border` is for controls, so it needs contrast too.
    """
    page = roles.BACKGROUND, roles.SURFACE
    for role, needs in ((roles.TEXT, TEXT_RATIO), (roles.MUTED, TEXT_RATIO), (roles.BORDER, LARGE_TEXT_RATIO)):
        yield from ((role, ground, needs) for ground in page)
    for row in rows:
        solid, on_solid, subtle, text = (f"{row}-{role}" for role in roles.ROW_ROLES)
        yield on_solid, solid, TEXT_RATIO
        yield from ((solid, ground, LARGE_TEXT_RATIO) for ground in page)
        yield from ((text, ground, TEXT_RATIO) for ground in (*page, subtle))
        yield roles.TEXT, subtle, TEXT_RATIO


def pairs_in(swatches: Sequence[Swatch], mode: str) -> list[Pair]:
    """Find and measure the pairs among the swatches that hold in one mode."""
    uses = {use.swatch.id: use for use in uses_of(swatches)}
    grounds = Grounds(list(uses.values()), is_dark=DARK in parts_of(mode))
    named = by_role(swatches)
    rows = _rows_with_roles(named)
    is_theme = any(f"{row}-solid-pressed" in named for row in rows)
    promised = names.promised_pairs(rows, mode) if is_theme else _promised_pairs(rows)
    wanted = [
        (uses[named[text].id], uses[named[ground].id], needs)
        for text, ground, needs in (promised if rows else ())
        if text in named and ground in named
    ]
    # A row may have any name, even one such as `text` that the conventions would misread.
    row_roles = names.ROW_ROLES if is_theme else roles.ROW_ROLES
    assigned = {named[name].id for row in rows for role in row_roles if (name := f"{row}-{role}") in named}
    others = [use for use in uses.values() if use.swatch.id not in assigned]
    wanted.extend(find_meant(others, Grounds(others) if assigned else grounds))
    found: dict[tuple[str, str], Pair] = {}
    for text, ground, needs in wanted:
        if text.swatch is not ground.swatch:
            seen = grounds.seen(ground)
            pair = Pair(
                text=text.swatch,
                on=ground.swatch,
                mode=mode,
                needs=needs,
                ratio=ratio_of(text.swatch.colour, seen),
                ground=seen,
            )
            found.setdefault((text.swatch.id, ground.swatch.id), pair)
    return list(found.values())


def pairs_of(swatches: Sequence[Swatch]) -> list[Pair]:
    return [pair for mode, shown in shown_by_mode(swatches) for pair in pairs_in(shown, mode)]
