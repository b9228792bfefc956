"""How token files combine when no resolver says: those that define the same tokens are modes.

A mode is named by `light` or `dark` in the file's path, or else by the words in which the paths differ.
"""

import re
from collections.abc import Sequence
from dataclasses import replace

from colourmodels.formats.documents.token_nodes import Keys, find
from colourmodels.formats.tokens.files import Layer, Stacks
from colourmodels.palettes import modes

_THEME = re.compile(r"\b(?:light|dark|day|night)(?:-dimmed)?(?:-(?:high|medium|low)-contrast)?\b")
_SAYS_NOTHING = re.compile(r"json[5c]?|ya?ml|tokens?|themes?|modes?|colou?rs?|base|core|default|global|index|src")


def _theme_of(layer: Layer) -> str:
    """Return the theme that Figma's export states, or else that the file's name or its nearest folder's does."""
    stated = find(layer.root, ("$extensions", "com.figma.modeName"))
    labels = [stated] if isinstance(stated, str) else []
    for label in (*labels, *reversed(layer.document.member.split("/"))):
        if found := _THEME.search(modes.slug(label[:200])):
            return modes.theme_mode(found[0]) or found[0]
    return ""


def _words(layer: Layer) -> list[str]:
    return _THEME.sub("", modes.slug(layer.document.member)).split("-")


def _own_words(layer: Layer, rivals: Sequence[Layer]) -> str:
    """Return the words that a layer's path has and some rival's lacks."""
    common = set.intersection(*(set(_words(rival)) for rival in rivals))
    own = (word for word in _words(layer) if word and word not in common and not _SAYS_NOTHING.fullmatch(word))
    return "-".join(dict.fromkeys(own))


def _rivals(layers: Sequence[Layer]) -> dict[Layer, set[Layer]]:
    owners: dict[Keys, list[Layer]] = {}
    for layer in layers:
        for path in layer.leaves:
            if isinstance(find(layer.root, path), dict):
                owners.setdefault(path, []).append(layer)
    rivals: dict[Layer, set[Layer]] = {layer: set() for layer in layers}
    for sharing in {tuple(sharing) for sharing in owners.values()}:
        for layer in sharing:
            rivals[layer].update(other for other in sharing if other is not layer)
    return rivals


def _modes(rivals: dict[Layer, set[Layer]]) -> dict[Layer, str]:
    themes = {layer: _theme_of(layer) for layer in rivals}
    # A lone `dark.json` may only hold dark shades.
    real_themes = {
        themes[layer] for layer, own in rivals.items() if any(themes[rival] != themes[layer] for rival in own)
    }
    found = {}
    for layer, own in rivals.items():
        theme = themes[layer] if themes[layer] in real_themes else ""
        alike = [rival for rival in own if themes[rival] == themes[layer]]
        found[layer] = modes.join_modes(theme, _own_words(layer, alike)) if alike else theme
    return found


def stacks_of(layers: Sequence[Layer]) -> Stacks:
    """Sort layers into a stack for each mode."""
    rivals = _rivals(layers)
    mode_of = _modes(rivals)
    labelled = {layer: replace(layer, mode=mode_of[layer]) for layer in layers}
    # Where no rival is the default, the first stands in, so that references to its tokens have a colour.
    lowest: list[Layer] = []
    for layer in sorted(layers, key=lambda layer: (bool(mode_of[layer]), mode_of[layer] != modes.LIGHT)):
        if modes.is_default(mode_of[layer]) or rivals[layer].isdisjoint(lowest):
            lowest.append(layer)
    stacks = {"": [labelled[layer] for layer in lowest]}
    for mode in dict.fromkeys(mode for mode in mode_of.values() if not modes.is_default(mode)):
        nearest_last = [step for step in reversed(modes.fallbacks(mode)) if not modes.is_default(step)]
        own = [labelled[layer] for step in nearest_last for layer in layers if mode_of[layer] == step]
        stacks[mode] = [*stacks[""], *own]
    return stacks
