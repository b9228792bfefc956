"""What a swatch's name says that it is for, whatever the prefix, separators or case."""

import re
from collections import Counter
from collections.abc import Sequence
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from colourmodels.palettes.modes import name_without_mode, slug
from colourmodels.palettes.palette import Swatch
from colourmodels.systems import vocabulary

Words = tuple[str, ...]
# A longer name is a sentence, and not a role.
_MOST_WORDS = 16
_SELECTOR = re.compile(
    r"""
    ^[.\#@:*]     # a class, an id, an at-rule, a pseudo-class or everything
    | \[          # an attribute
    | :(?!\s)[a-z]  # a pseudo-class after an element
    """,
    re.VERBOSE,
)
_NEGATION = re.compile(r":not\([^)]*\)")


class Kind(Enum):
    PLAIN = auto()
    """`primary`"""
    GROUND = auto()
    """`card-background`, `bgColor-muted`"""
    TEXT = auto()
    """`card-foreground`, `text-muted`"""
    COLOUR = auto()
    """`card-color`, which is text if CSS's property is meant."""
    ON = auto()
    """`onPrimary`"""
    COMPANION = auto()
    """`primary-content`"""


class Use(NamedTuple):
    """`btn-bg-hover` has the role `bg`, with `btn` before it and `hover` after it."""

    swatch: Swatch
    scope: str
    """The selector or group whose names stand apart from those of the others. Empty for the theme as a whole."""
    kind: Kind
    before: Words
    role: str
    after: Words

    @property
    def stem(self) -> Words:
        """The words besides the role, which a text shares with its ground."""
        return self.before + self.after

    @property
    def words(self) -> Words:
        if self.kind in (Kind.PLAIN, Kind.COLOUR):
            return self.stem
        return (*self.before, self.role, *self.after)


def _with_synonyms(words: Words) -> Words:
    for phrase, meaning in vocabulary.SYNONYMS.items():
        if phrase[0] in words:
            start = words.index(phrase[0])
            if words[start : start + len(phrase)] == phrase:
                words = words[:start] + meaning + words[start + len(phrase) :]
    return words


def _without_fillers(words: Words) -> Words:
    while len(words) > 1 and words[0] in vocabulary.WRAPPERS:
        words = words[1:]
    return words[:1] + tuple(word for word in words[1:] if word not in vocabulary.USUAL)


def _find_role(words: Words) -> tuple[Kind, int]:
    """Return a name's kind and the place of its role. The last role counts: `text-background` is a ground."""
    if "on" in words[:-1]:
        return Kind.ON, words.index("on")
    for place in reversed(range(len(words))):
        if words[place] in vocabulary.GROUNDS:
            return Kind.GROUND, place
        if words[place] in vocabulary.TEXTS:
            return Kind.TEXT, place
    stateless = [place for place, word in enumerate(words) if word not in vocabulary.STATES]
    if stateless and words[stateless[-1]] in vocabulary.COLOUR:
        if stateless[-1] > 1 and words[stateless[-1] - 1] in vocabulary.COMPANIONS - {"content"}:
            return Kind.COMPANION, stateless[-1] - 1
        return Kind.COLOUR, stateless[-1]
    if len(words) > 1 and words[-1] in vocabulary.COMPANIONS:
        return Kind.COMPANION, len(words) - 1
    return Kind.PLAIN, len(words)


@lru_cache(maxsize=16384)
def words_of(text: str) -> Words:
    return tuple(filter(None, slug(text).split("-")))


@lru_cache(maxsize=16384)
def _split(words: Words) -> tuple[Kind, Words, str, Words]:
    if len(words) > _MOST_WORDS:
        return Kind.PLAIN, (), "", ()
    words = _without_fillers(_with_synonyms(words))
    kind, place = _find_role(words)
    # `bg-surface` and `textLink.foreground` say their role twice.
    repeats = {Kind.GROUND: vocabulary.GROUNDS, Kind.TEXT: vocabulary.TEXTS, Kind.ON: vocabulary.TEXTS}
    idle = vocabulary.COLOUR | repeats.get(kind, frozenset())
    before = tuple(word for word in words[:place] if word not in idle)
    after = tuple(word for word in words[place + 1 :] if word not in vocabulary.COLOUR)
    return kind, before, "".join(words[place : place + 1]), after


def is_selector(group: str) -> bool:
    return _SELECTOR.search(group) is not None


@lru_cache(maxsize=4096)
def _scope_words(scope: str) -> Words:
    return words_of(_NEGATION.sub("", scope))


def mentions(use: Use, words: frozenset[str]) -> bool:
    """Whether any of the words is in the use's name or in its selector."""
    return not (words.isdisjoint(use.stem) and words.isdisjoint(_scope_words(use.scope)))


def _full_name(swatch: Swatch) -> Words:
    """Return the words of a swatch's name, after its group's if that is called Text, Background or the like."""
    name = words_of(name_without_mode(swatch))
    group = words_of(swatch.group)
    is_role = len(group) == 1 and group[0] in vocabulary.TEXTS | vocabulary.GROUNDS
    if is_role and group[0] not in name and not is_selector(swatch.group):
        return group + name
    return name


def uses_of(swatches: Sequence[Swatch]) -> list[Use]:
    """Read the names of one mode's swatches. A group is a scope if it is a selector, or repeats another's names."""
    names = [_full_name(swatch) for swatch in swatches]
    placed = {(name, swatch.group) for name, swatch in zip(names, swatches, strict=True) if name}
    groups_with = Counter(name for name, _ in placed)
    scopes = {group for name, group in placed if groups_with[name] > 1 or is_selector(group)}
    return [
        Use(swatch, swatch.group if swatch.group in scopes else "", *_split(name))
        for name, swatch in zip(names, swatches, strict=True)
    ]
