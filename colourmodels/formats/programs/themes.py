"""Which theme a part of a program belongs to: by the call that makes it, by its key, or by the names in it.

Names such as `primaryLight` give a theme only if the file has two. It has if the names say `theme`, or if several
roles have both versions and one of them is a background, a surface or an `on` colour.
"""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from colourmodels.formats.programs.outline import Node
from colourmodels.formats.programs.statements import Role
from colourmodels.notation.css import named_colours
from colourmodels.palettes.modes import DARK, LIGHT, join_modes, slug, theme_mode

_THEME_WORD = re.compile(
    r"""
      (?: (?<![A-Za-z]) (?:light|dark) | Light | Dark ) (?![a-z])    # a whole word, in snake case or camel case
    | (?<![A-Z]) (?:LIGHT|DARK) (?![A-Z])                            # or in capitals
    """,
    re.VERBOSE,
)
_CONTRAST = re.compile(r"(high|medium|low)[_-]?contrast", re.IGNORECASE)
_WORDS_FOR_A_THEME = {"theme", "themes", "scheme", "schemes", "mode", "modes"}
_WORDS_FOR_A_SET = {"color", "colors", "colour", "colours", "palette", "tokens", "hex", *_WORDS_FOR_A_THEME}
_FILLER = {"default", "app", "get", "data", "day", "night", *_WORDS_FOR_A_SET}
_SCHEME_MAKER = re.compile(r"(?:^|\.)(?:(?:light|dark)Color(?:Scheme|s)|ColorScheme(?:\.\w+)?)$")
_SETTINGS = ("brightness", "mode", "type", "colorScheme")
_OTHERWISE = ("default", "else", "base", "")
# Shades of these are rare, so a light one and a dark one tell of two themes.
_OF_A_THEME = re.compile(r"\b(?:background|bg|surface|canvas|on)\b")
_FEWEST_PAIRS = 2


class Themed(NamedTuple):
    mode: str
    stem: str
    """The name without its mode."""


def _cut_out(name: str, found: re.Match[str]) -> str:
    """Cut a matched word out of a name, and mend the separators and the case around the cut."""
    before = name[: found.start()]
    after = name[found.end() :]
    if before:
        return before.rstrip("_.- ") + after if not after[:1].isalnum() else before + after
    after = after.lstrip("_.- ")
    return after[:1].lower() + after[1:] if name[0].islower() else after


@lru_cache(maxsize=4096)
def split_theme(name: str) -> Themed:
    """Split a name into its mode, which is empty if it spells none, and the rest.

    `primaryDarkHighContrast` is `primary` in `dark-high-contrast`.
    """
    words = list(_THEME_WORD.finditer(name))
    if len(words) != 1:
        return Themed("", name)
    mode = words[0][0].lower()
    stem = _cut_out(name, words[0])
    if contrast := _CONTRAST.search(stem):
        return Themed(f"{mode}-{contrast[1].lower()}-contrast", _cut_out(stem, contrast))
    return Themed(mode, stem)


def words_of(name: str) -> list[str]:
    """Split a name into lower-case words. A capital starts one after a digit or an acronym too, as in `MD3Theme`."""
    words = slug(re.sub(r"(?=[A-Z][a-z])", " ", name))
    return words.split("-") if words else []


def telling_words(name: str) -> list[str]:
    """List the words of a name that tell one set of colours from another, whatever their themes."""
    return [word for word in words_of(_CONTRAST.sub("", name)) if word not in _FILLER and word not in (LIGHT, DARK)]


def modes_in_names(names: Iterable[str]) -> dict[str, Themed]:
    """Split those of a file's names that spell a theme. `primaryLight` beside `primary` is only a shade."""
    split = {name: split_theme(name) for name in names}
    plain = {slug(re.sub(r"(?i)[._-]?(?:main|base|default)$", "", name)) for name in split if not split[name].mode}
    themes: dict[str, set[str]] = {}
    for mode, stem in split.values():
        if mode:
            themes.setdefault(slug(stem), set()).add(mode.partition("-")[0])
    declared = {stem for stem in themes if _WORDS_FOR_A_THEME.intersection(stem.split("-"))}
    paired = {stem for stem, found in themes.items() if found == {LIGHT, DARK}}
    hues = {stem for stem in paired if not named_colours().keys().isdisjoint(stem.split("-"))}
    roles = paired - hues - plain - {""}
    has_surfaces = len(roles) >= _FEWEST_PAIRS and any(map(_OF_A_THEME.search, roles))
    if not has_surfaces and not declared & paired:
        return {}
    themed = roles | declared
    return {name: found for name, found in split.items() if found.mode and slug(found.stem) in themed}


def is_scheme(node: Node) -> bool:
    """Whether a node is one of Material's colour schemes, whose roles are the same whatever it is called."""
    return bool(_SCHEME_MAKER.search(node.callee))


def _stated_theme(node: Node) -> str:
    """Return the theme that a member states, as `brightness: Brightness.dark` or `mode: "dark"` does, or ""."""
    for child in node.children:
        if child.key in _SETTINGS and (word := child.string or "".join(child.reference[-1:])) in (LIGHT, DARK):
            return word
    return ""


def _label_theme(key: str) -> str:
    """Return the mode of a key that says nothing else, such as `dark` or `darkColors`, or ""."""
    mode, stem = split_theme(key)
    return mode if _WORDS_FOR_A_SET.issuperset(words_of(stem)) else ""


class Themes:
    def __init__(self, holders: Sequence[Node]) -> None:
        """`holders` are all the nodes that hold named values."""
        self._keys = {slug(holder.key) for holder in holders}
        self._has_light = any(_label_theme(holder.key).startswith(LIGHT) for holder in holders)
        self._themed_stems = {(mode, slug(stem)) for mode, stem in (split_theme(holder.key) for holder in holders)}
        self._states_both = {_stated_theme(holder) for holder in holders} >= {LIGHT, DARK}
        self._schemes = self._modes_of_schemes([holder for holder in holders if is_scheme(holder)])
        self._labels: dict[Node, dict[str, str]] = {}

    @staticmethod
    def _modes_of_schemes(schemes: list[Node]) -> dict[Node, str]:
        """Give each scheme a mode. A second for one theme has a mode of its own, named by what its name adds."""
        names = {scheme: " ".join(holder.key for holder in scheme.lineage()) for scheme in schemes}
        by_mode: dict[str, list[Node]] = {}
        for scheme, name in names.items():
            called = _THEME_WORD.search(scheme.callee) or _THEME_WORD.search(name)
            theme = _stated_theme(scheme) or (called[0].lower() if called else "")
            contrast = _CONTRAST.search(f"{scheme.callee} {name}")
            if theme:
                by_mode.setdefault(f"{theme}-{contrast[1].lower()}-contrast" if contrast else theme, []).append(scheme)
        modes: dict[Node, str] = {}
        for mode, rivals in by_mode.items():
            counts = Counter(word for rival in rivals for word in set(telling_words(names[rival])))
            own = {
                rival: "-".join(word for word in telling_words(names[rival]) if counts[word] < len(rivals))
                for rival in rivals
            }
            usual = next((rival for rival in rivals if not own[rival]), rivals[0])
            modes |= {rival: mode if own[rival] == own[usual] else join_modes(mode, own[rival]) for rival in rivals}
        return modes

    def decided_for(self, node: Node) -> str:
        """Return the mode that code gives a node, whatever the keys around it say, or "" if it gives none."""
        if mode := node.theme or self._schemes.get(node) or self.of_label(node):
            return mode
        return _stated_theme(node) if self._states_both else ""

    def of_key(self, key: str) -> str:
        """Return the mode named by the key of something that holds colours, or "" if it names none.

        In a program with no light theme, `dark` is as likely to be a set of greys, and names no mode.
        """
        if mode := theme_mode(key):
            return mode if self._has_light or (mode == DARK and key != DARK) else ""
        mode, stem = split_theme(key)
        if not mode or _WORDS_FOR_A_SET.isdisjoint(words_of(stem)):
            return ""
        other = DARK if mode.startswith(LIGHT) else LIGHT
        has_counterpart = (other, slug(stem)) in self._themed_stems or slug(stem) in self._keys
        return mode if has_counterpart else ""

    def of_label(self, node: Node) -> str:
        """Return the mode of one of a colour's versions, as in `Color(light: a, dark: b)` or `case .dark:`, or ""."""
        parent = node.parent
        if parent is None or not node.key:
            return ""
        if parent not in self._labels:
            self._labels[parent] = _labels_in(parent)
        return self._labels[parent].get(node.key, "")


def _labels_in(parent: Node) -> dict[str, str]:
    keys = [child.key for child in parent.children if child.key]
    has_cases = any(child.role is Role.CASE for child in parent.children)
    is_call = bool(parent.callee) and not parent.program.language.has_object_literals
    if not (has_cases or is_call or "_dark" in keys):
        return {}
    labels = {key: LIGHT if slug(key) in _OTHERWISE else _label_theme(key) for key in keys}
    themes = set(labels.values())
    return labels if DARK in themes and "" not in themes and len(keys) > 1 else {}
