"""What the keys of a document say about the colours under them."""

import re
from typing import Any

from colourmodels.palettes.groups import group_label
from colourmodels.palettes.modes import DARK, LIGHT, mode_named, slug, theme_mode

_THEME_HOLDER = re.compile(r"(?:colou?r-)?(?:theme|scheme|mode|flavou?r)s?")


def holds_themes(key: str) -> bool:
    """Whether a key is a word such as `themes`, `mode` or `colorSchemes`."""
    return bool(_THEME_HOLDER.fullmatch(slug(key[:40])))


def mode_of(key: str, parent: dict[str, Any], parent_key: str | None, is_colour: bool) -> str:
    """Return the mode that a key names, or "". `dark` may only be a shade, as beside `main`, or a scale of greys."""
    mode = theme_mode(key.rpartition("/")[2])
    if not mode or "$root" in parent:
        return ""
    siblings = {theme_mode(name.rpartition("/")[2]).partition("-")[0] for name in parent if not name.startswith("$")}
    if is_colour:
        return mode if siblings == {LIGHT, DARK} and parent_key is not None else ""
    numbered = isinstance(parent[key], list) or all(name.isdecimal() or name.startswith("$") for name in parent[key])
    named = siblings >= {LIGHT, DARK} or holds_themes(parent_key or "")
    return mode if named or (parent_key is None and not numbered) else ""


def group_of(parents: list[str], mode: str) -> str:
    """Return the group named by the keys above a colour, without the key that names its mode."""
    return group_label(".".join(key for key in parents if not mode or mode_named(key.rpartition("/")[2]) != mode))
