"""A theme's own names for its colours: `bg = "red"` means the `red` that the same document defines, not CSS's.

If several colours have that key, the nearest is taken, and then the one in the palette that a top-level setting
chooses, as in Starship. A tie gets a warning. A word under a key that describes something, such as `name`, stays a
word.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, takewhile
from typing import Any

from colourmodels.formats.documents.document import Document
from colourmodels.formats.documents.unread import PROSE_KEYS, Budget, children_of
from colourmodels.formats.spelling import values
from colourmodels.formats.syntax.json_text import Path
from colourmodels.notation.css import named_colours

_WORD = re.compile(r"[^\W\d][\w.-]{0,99}")
_PALETTE_KEY = re.compile(r"palettes?", re.IGNORECASE)
# These keys say how a colour is written, so they are not its name.
_NOTATION_KEYS = ("hex", "value", "color", "colour", "code", "rgba", "rgb", "hsl", "hsv", "lab", "cmyk", "oklch")
_MOST_DEFINITIONS = 50
_LONGEST_CHAIN = 8
_SIBLINGS_SAMPLED = 100
# With this many aliases beside it, a key such as `type` is a syntax scope and not a description.
_FEWEST_SIBLING_ALIASES = 3


def is_word(text: str) -> bool:
    return bool(_WORD.fullmatch(text))


@dataclass(frozen=True)
class Definition:
    """The colour that a word names."""

    path: Path
    """The path whose last key is the word."""
    value_path: Path
    """Where the colour is written out, after any further aliases."""
    has_rivals: bool
    """Whether another definition with another value suits the word as well."""


class ThemeWords:
    def __init__(self, document: Document, is_colour: Callable[[Any, Path], object]) -> None:
        """`is_colour` says whether a value at a path is a colour by itself."""
        self._document = document
        self._is_colour = is_colour
        self._found: dict[Path, Definition | None] = {}

    @cached_property
    def _paths_by_key(self) -> dict[str, list[Path]]:
        found: dict[str, list[Path]] = {}
        budget = Budget(self._document)

        def visit(node: Any, path: Path) -> None:
            for child, place in children_of(node, path):
                budget.spend(place)
                if isinstance(key := place[-1], str) and len(found.setdefault(key, [])) < _MOST_DEFINITIONS:
                    found[key].append(place)
                if isinstance(child, dict | list):
                    visit(child, place)

        visit(self._document.root, ())
        return found

    @cached_property
    def _top_settings(self) -> set[str]:
        """The texts at the document's top level, where `palette = "mine"` chooses among its palettes."""
        return {value for value, _ in children_of(self._document.root, ()) if isinstance(value, str)}

    def definition_of(self, word: Any, path: Path, depth: int = 0) -> Definition | None:
        """Find the colour that the value at a path names. Returns None unless it is the key of a colour elsewhere."""
        key = path[-1] if path else None
        if not isinstance(word, str) or not isinstance(key, str) or not is_word(word):
            return None
        if key.lower() == "name" or key in PROSE_KEYS or word.lower() in _NOTATION_KEYS:
            return None
        if word not in self._paths_by_key or depth > _LONGEST_CHAIN:
            return None
        if path not in self._found:
            # A cycle of words meets this, and ends.
            self._found[path] = None
            if not values.NAMING_KEY.search(key) or self._is_among_aliases(path):
                self._found[path] = self._choose(word, path, depth)
        return self._found[path]

    def _is_among_aliases(self, path: Path) -> bool:
        siblings = islice(children_of(self._document.at(path[:-1]), path[:-1]), _SIBLINGS_SAMPLED)
        plain = ((value, place) for value, place in siblings if not values.NAMING_KEY.search(str(place[-1])))
        return sum(self.definition_of(*sibling) is not None for sibling in plain) >= _FEWEST_SIBLING_ALIASES

    def _choose(self, word: str, user: Path, depth: int) -> Definition | None:
        """Prefer the nearest definition, then one in the chosen palette, then one in any palette."""
        # `fontStyle = "bold"` does not mean the colour of bold text.
        needs_palette = word not in named_colours() and not values.may_name_a_colour(str(user[-1]))
        ranked = []
        for path in self._paths_by_key[word]:
            is_in_palette = any(_PALETTE_KEY.fullmatch(str(key)) for key in path[:-1])
            if path == user[: len(path)] or (needs_palette and not is_in_palette):
                continue
            if value_path := self._find_value(path, depth):
                shared_keys = len(list(takewhile(lambda keys: keys[0] == keys[1], zip(path, user, strict=False))))
                is_chosen = any(key in self._top_settings for key in path[:-1])
                ranked.append(((shared_keys, is_chosen, is_in_palette), path, value_path))
        if not ranked:
            return None
        best, path, value_path = max(ranked, key=lambda candidate: candidate[0])
        value = self._document.at(value_path)
        has_rivals = any(rank == best and self._document.at(other) != value for rank, _, other in ranked)
        return Definition(path=path, value_path=value_path, has_rivals=has_rivals)

    def _find_value(self, path: Path, depth: int) -> Path | None:
        """Find where the colour under a key is written out. Returns None if the key holds no colour."""
        node = self._document.at(path)
        if further := self.definition_of(node, path, depth + 1):
            return further.value_path
        if self._is_colour(node, path):
            return path
        keys = (key for key in _NOTATION_KEYS if key in node) if isinstance(node, dict) else ()
        return next(((*path, key) for key in keys if self._is_colour(node[key], (*path, key))), None)
