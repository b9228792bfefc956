"""Telling from their names which swatches are a theme's roles, and in which row and column each belongs."""

from collections.abc import Sequence
from typing import NamedTuple

from colourmodels.palettes.palette import Swatch
from colourmodels.systems.themes.names import PAGE_ROLES, ROW_ROLES

PAGE = "page"
# Each state stands beside its fill, and so needs only one word.
COLUMN_HEADINGS = tuple(role.removeprefix("solid-").removeprefix("subtle-") for role in ROW_ROLES)
_ONLY_IN_THEMES = ("-solid-pressed", "-subtle-hover")


class RolePlace(NamedTuple):
    row: str
    column: int | None
    """The page's roles have none."""


def place_roles(swatches: Sequence[Swatch]) -> list[RolePlace | None]:
    """Return the place of each swatch that is one of a theme's roles, and None for each other."""
    names = [swatch.name for swatch in swatches if not swatch.step]
    rows = {name.removesuffix(ending) for name in names for ending in _ONLY_IN_THEMES if name.endswith(ending)}
    places = {f"{row}-{role}": RolePlace(row, column) for row in rows for column, role in enumerate(ROW_ROLES)}
    if rows:
        places |= dict.fromkeys(PAGE_ROLES, RolePlace(PAGE, None))
    return [None if swatch.step else places.get(swatch.name) for swatch in swatches]
