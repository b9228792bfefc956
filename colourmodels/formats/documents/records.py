"""Objects that stand for one colour, which they may give in several notations and with an alpha beside it.

An edit changes every notation, except for inks and others that cannot follow, which are named before saving.
"""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from colourmodels.core.colour import Colour
from colourmodels.core.text import quoted
from colourmodels.formats.common.edits import Edit
from colourmodels.formats.documents.data_values import MARKED, DataValues, Finder, Writing
from colourmodels.formats.documents.document import Document
from colourmodels.formats.documents.number_sets import alpha_word, is_alpha
from colourmodels.formats.documents.unread import has_colours, label_of
from colourmodels.formats.spelling.channels import is_same_colour, share_in
from colourmodels.formats.syntax.json_text import Path

LABEL_KEYS = ("name", "label", "title")
# The most exact first.
_NOTATIONS = (
    *("components", "hex", "value", "color", "colour", "code", "rgba", "rgb", "oklch", "oklab"),
    *("hsl", "hsla", "hsv", "hsb", "hwb", "lab", "lch", "cmyk"),
)
_UNREAD_NOTATION = re.compile(r"pantone|pms|ral|ncs|xyz|hex|rgb|hs[lvb]|cmyk|lab|lch|components|decimal|int", re.I)
_ALPHA_KEYS = ("alpha", "opacity")
_MOST_KEYS = 100


@dataclass
class Record:
    document: Document
    writings: list[Writing]
    """The first gives the colour, and the others repeat it."""
    left: list[Path] = field(default_factory=list)
    """Notations that cannot be kept in step, such as inks."""
    alpha_path: Path | None = None

    @property
    def colour(self) -> Colour:
        first = self.writings[0].colour
        if self.alpha_path:
            return Colour(first.srgb, share_in(self.document.at(self.alpha_path), 1, "the alpha"))
        alpha = min(writing.colour.alpha for writing in self.writings)
        return first if alpha == first.alpha else Colour(first.srgb, alpha)

    @property
    def paths(self) -> list[Path]:
        return [path for writing in self.writings for path in writing.paths]

    def recolour(self, new: Colour) -> list[Edit]:
        edits = []
        alpha = self.colour.alpha
        for writing in self.writings:
            is_alpha_elsewhere = self.alpha_path is not None or alpha < 1
            is_opaque = writing.colour.alpha == 1 and is_alpha_elsewhere
            edits += writing.recolour(Colour(new.srgb) if is_opaque else new)
        if self.alpha_path and new.alpha != alpha:
            like = self.document.words_at([self.alpha_path])[0]
            edits.append(self.document.set_string(self.alpha_path, alpha_word(new.alpha, 1, like)))
        return edits

    def copies_left(self) -> list[str]:
        return [quoted(label_of(path)) for path in self.left]


def _repeats(writing: Writing, first: Writing) -> bool:
    """Say whether two notations give one colour. Hex codes must agree exactly, and others within rounding."""
    if writing.is_hex and first.is_hex:
        return writing.colour.srgb == first.colour.srgb
    return is_same_colour(writing.colour, first.colour)


class Records:
    def __init__(self, document: Document, found: DataValues) -> None:
        self._document = document
        self._values = found

    def finders(self, node: Any, path: Path) -> dict[Path, Finder]:
        """Return a finder for each place where the node gives its colour, or none unless it is one colour."""
        own = self._values.finder(node, path)
        finders = {path: own} if own else {}
        if not isinstance(node, dict) or len(node) > _MOST_KEYS:
            return finders
        by_word = {key.lower(): key for key in node}
        keys = [by_word[word] for word in _NOTATIONS if word in by_word]
        for key in keys:
            if finder := self._values.finder(node[key], (*path, key)):
                finders[(*path, key)] = finder
        if not own and finders and self._holds_more(node, path, keys):
            return {}
        return finders

    def _holds_more(self, node: dict[str, Any], path: Path, notations: list[str]) -> bool:
        """Whether it is some other thing, of which a colour is one part."""
        is_only_coloured = all(key.lower() in ("color", "colour") for key in notations)
        for key, value in node.items():
            if key in notations or key.lower() in LABEL_KEYS or _UNREAD_NOTATION.fullmatch(key):
                continue
            if is_only_coloured and self._values.words.definition_of(value, (*path, key)):
                return True
            if not isinstance(value, dict | list):
                if self._values.finder(value, (*path, key)) and (MARKED.fullmatch(value) or "," in value):
                    return True
            elif is_only_coloured or has_colours(value, (*path, key), self._document):
                return True
        return False

    def read(self, node: Any, path: Path, finders: dict[Path, Finder]) -> Record:
        """Read a node in all its notations. Raises ValueError if the first is no colour."""
        first, *others = finders.values()
        record = Record(self._document, [first()])
        if not isinstance(node, dict):
            return record
        for finder in others:
            with suppress(ValueError):
                if _repeats(writing := finder(), record.writings[0]):
                    record.writings.append(writing)
        kept_in_step = {place[: len(path) + 1] for place in record.paths}
        for key, value in node.items():
            place = (*path, key)
            if place in kept_in_step or value in ("", None):
                continue
            if place in finders or _UNREAD_NOTATION.fullmatch(key):
                record.left.append(place)
            elif key.lower() in _ALPHA_KEYS and is_alpha(value) and record.colour.alpha == 1:
                record.alpha_path = place
        return record
