"""What the keys of a document say about the colours under them."""

from typing import Any

from colourmodels.palettes.groups import group_label
from colourmodels.palettes.modes import DARK, LIGHT, mode_named, slug, theme_mode

_THEME_HOLDERS = {"theme", "themes", "scheme", "schemes", "mode", "modes", "color-scheme", "color-schemes"}


def mode_of(key: str, parent: dict[str, Any], parent_key: str | None, is_colour: bool) -> str:
    """The mode that a key names. `dark` may only be a shade, as beside `main`, or the name of a scale of greys."""
    if not (mode := theme_mode(key.rpartition("/")[2])):
        return ""
    siblings = {theme_mode(each.rpartition("/")[2]).partition("-")[0] for each in parent if not each.startswith("$")}
    if is_colour:
        return mode * (siblings == {LIGHT, DARK} and parent_key is not None)
    numbered = isinstance(parent[key], list) or all(each.isdecimal() or each.startswith("$") for each in parent[key])
    named = siblings >= {LIGHT, DARK} or slug(parent_key or "") in _THEME_HOLDERS
    return mode * (named or (parent_key is None and not numbered))


def group_of(parents: list[str], mode: str) -> str:
    """The keys above a colour, without the one that names its mode."""
    return group_label(".".join(each for each in parents if not mode or mode_named(each.rpartition("/")[2]) != mode))
