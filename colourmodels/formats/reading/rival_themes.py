"""Telling rival themes from other groups that merely have the same keys, such as scales and components.

Groups are themes if something shows it: a key above them such as `themes`, a setting such as `"dark": true`, a name
such as `dawn`, or the same hues in each. A terminal's `normal` and `bright` stay groups.
"""

import re
from collections.abc import Mapping
from itertools import islice
from typing import Any

from colourmodels.formats.reading.keys import holds_themes
from colourmodels.notation.css import named_colours
from colourmodels.palettes.modes import DARK, LIGHT, mode_named, slug, theme_mode

_THEME_NAME = re.compile(r"dawn|dusk|moon|noon|midnight|twilight|sepia|latte|mocha|amoled|(?:high-)?contrast|.*-theme")
_PART_OF_A_THEME = re.compile(
    r"""
      [0-9]+ | normal | regular | bright | dim | faint | intense | bold | ansi | brights | base | default  # strengths
    | (?:light|dark)(?:er|est) | pale | pastel | muted | soft | subtle | vivid | vibrant | deep | strong | medium
    | hover | active | focus | pressed | selected | selection | disabled | cursor                          # states
    | text | fill | stroke | border | icon | surface | [bf]g | (?:back|fore)ground | accents? | neutrals?  # roles
    | primary | secondary | tertiary | success | warning | error | danger | info | colou?rs | palette
    """,
    re.VERBOSE,
)
_SHADE = re.compile(r"a?[0-9]+|main|default|base|(?:light|dark)(?:er|est)?|hover|active|contrast-text|x*[sml]")
_APPEARANCE_KEYS = ("appearance", "type", "variant", "mode", "polarity", "color-scheme")
MOST_THEMES = 1000
_FEWEST_KEYS = 2
# Real themes gain and lose a few keys.
_SHARE_IN_COMMON = 0.8
_KEYS_SAMPLED = 200


def _keys_of(group: dict[str, Any]) -> set[str]:
    return set(islice(group, _KEYS_SAMPLED))


def _says_its_appearance(group: dict[str, Any]) -> bool:
    if isinstance(group.get("dark", group.get("isDark")), bool):
        return True
    return any(group.get(key) in (LIGHT, DARK) for key in _APPEARANCE_KEYS)


def _is_mostly_hues(keys: set[str]) -> bool:
    return 2 * sum(key.lower() in named_colours() for key in keys) >= len(keys)


def theme_modes(siblings: Mapping[str, Any], parent_key: str) -> dict[str, str]:
    """Map each sibling that is a theme to its mode. Having the same keys is not enough: something must say so."""
    groups = {name: node for name, node in siblings.items() if isinstance(node, dict) and len(node) >= _FEWEST_KEYS}
    if not 2 <= len(groups) <= MOST_THEMES:
        return {}
    keys = _keys_of(next(iter(groups.values())))
    for group in groups.values():
        own = _keys_of(group)
        if len(keys & own) < _SHARE_IN_COMMON * max(len(keys), len(own)):
            return {}
    if all(_SHADE.fullmatch(slug(key)) for key in keys):
        return {}
    modes = {name: mode_named(name.rpartition("/")[2]) for name in groups}
    if len(set(modes.values()) - {""}) < len(groups):
        return {}
    if all(map(_says_its_appearance, groups.values())):
        return modes
    # `theme` holds one theme's parts, and `themes` holds rivals.
    if holds_themes(parent_key) and parent_key.lower().endswith("s"):
        return modes
    if any(_PART_OF_A_THEME.fullmatch(mode) or mode in named_colours() for mode in modes.values()):
        return {}
    is_named = any(_THEME_NAME.fullmatch(mode) for mode in modes.values())
    has_light_and_dark = {theme_mode(name) for name in groups} >= {LIGHT, DARK}
    return modes if is_named or has_light_and_dark or _is_mostly_hues(keys) else {}
