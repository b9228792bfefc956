"""The names of a theme's rows, roles and modes, and the contrast that each pair of roles is promised."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from colourmodels.measures.contrast import ENHANCED_TEXT_RATIO, LARGE_TEXT_RATIO, TEXT_RATIO
from colourmodels.palettes.modes import DARK, LIGHT, join_modes, parts_of, slug

PRIMARY = "primary"
BRAND_ROWS = (PRIMARY, "secondary", "tertiary")
STATUS_ROWS = ("success", "warning", "danger", "info")
GROUNDS = ("background", "surface", "surface-raised")
PAGE_ROLES = (*GROUNDS, "border", "border-subtle", "focus", "text", "text-muted", "text-disabled")
SOLIDS = ("solid", "solid-hover", "solid-pressed")
SUBTLES = ("subtle", "subtle-hover")
ROW_ROLES = (*SOLIDS, "on-solid", *SUBTLES, "border", "text")
HIGH_CONTRAST = "high-contrast"
PLAIN_MODES = (LIGHT, DARK)
HIGH_CONTRAST_MODES = tuple(join_modes(mode, HIGH_CONTRAST) for mode in PLAIN_MODES)


class Needs(NamedTuple):
    """The least contrast of text, and of the outline of a control."""

    text: float
    outline: float


def needs_in(mode: str) -> Needs:
    if HIGH_CONTRAST in parts_of(mode):
        return Needs(text=ENHANCED_TEXT_RATIO, outline=TEXT_RATIO)
    return Needs(text=TEXT_RATIO, outline=LARGE_TEXT_RATIO)


def twin_group(group: str) -> str:
    """Return the name of the group that holds a row's translucent twins."""
    return f"{group}-alpha"


def promised_pairs(rows: Sequence[str], mode: str) -> Iterator[tuple[str, str, float]]:
    """Yield the text or outline, the ground and the least ratio of each pair of roles.

    A solid is promised none: WCAG asks for 3 only of what identifies a control, and a button's label does that.
    """
    needs = needs_in(mode)
    for ground in GROUNDS:
        yield from ((text, ground, needs.text) for text in ("text", "text-muted"))
        yield from ((outline, ground, needs.outline) for outline in ("border", "focus"))
    for row in rows:
        subtles = [f"{row}-{role}" for role in SUBTLES]
        yield from ((f"{row}-on-solid", f"{row}-{role}", needs.text) for role in SOLIDS)
        yield from ((f"{row}-text", ground, needs.text) for ground in (*GROUNDS, *subtles))
        yield from ((f"{row}-border", ground, needs.outline) for ground in GROUNDS)
        yield from (("text", ground, needs.text) for ground in subtles)


def check_row_name(row: str) -> None:
    """Raise ValueError if a row of this name would have roles that could be taken for the page's."""
    if slug(row) in PAGE_ROLES:
        raise ValueError(f"a theme's row cannot be called {row}, since one of its roles has that name")
