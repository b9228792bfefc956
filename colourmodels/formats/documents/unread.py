"""Counting whatever looks like a colour in a document, and was not taken by its reader."""

import re
from collections.abc import Collection, Iterator
from typing import Any

from colourmodels.core.text import printable, quoted
from colourmodels.formats.common import limits
from colourmodels.formats.common.errors import ErrorsAt, LimitError
from colourmodels.formats.documents import lottie, number_sets
from colourmodels.formats.documents.document import Document
from colourmodels.formats.reading import leftovers
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.syntax.json_text import Path
from colourmodels.notation.css import named_colours
from colourmodels.palettes.warnings import Warnings

PROSE_KEYS = ("$description", "description", "comment", "$comment", "$deprecated", "$schema")
"""The keys whose values are comments, and are not searched for colours."""
_IN_NUMBERS = "it is written as numbers or data that were not read"
_COLOUR_KEY = re.compile(r"colou?r|rgb|hs[lvb]|cmyk|lch|\b(?:ok)?lab\b|xyz|palette|ground|\b[bf]g\b|tint", re.I)
_ONE_COLOUR_KEY = re.compile(r"(?:colou?r|rgba?|argb)$", re.IGNORECASE)
# A smaller number is more likely a place in a terminal's table of colours.
_SMALLEST_PACKED = 256
_SPARE_VALUES = 100_000


class Budget:
    """Limits a walk through a document, as YAML's anchors can make a short text stand for any number of values."""

    def __init__(self, document: Document) -> None:
        self._left = len(document.text) + _SPARE_VALUES if document.is_yaml else limits.MOST_PARTS * 2

    def spend(self, path: Path) -> None:
        self._left -= 1
        if self._left < 0:
            raise LimitError("line 1: its anchors repeat too many values")
        limits.check_depth(len(path))


def children_of(node: Any, path: Path) -> Iterator[tuple[Any, Path]]:
    if isinstance(node, dict):
        yield from ((child, (*path, key)) for key, child in node.items())
    elif isinstance(node, list):
        yield from ((child, (*path, index)) for index, child in enumerate(node))


def label_of(path: Path) -> str:
    return ".".join(str(key)[: limits.LONGEST_NAME] for key in path)


def _is_colour_without_text(node: Any, path: Path) -> bool:
    if isinstance(node, dict):
        return ("colorSpace" in node and "components" in node) or number_sets.in_object(node, path) is not None
    key = str(path[-1]) if path else ""
    if isinstance(node, float):
        return abs(node) >= _SMALLEST_PACKED and bool(_ONE_COLOUR_KEY.search(key))
    if isinstance(node, bytes) or number_sets.is_number_list(node) or number_sets.is_number_text(node):
        # Further up, `colors` may hold other things too, such as a shadow's offsets.
        keys = [key for key in path if isinstance(key, str) and key not in ("value", "$value")]
        return any(_COLOUR_KEY.search(key) for key in keys[-2:])
    return False


class _Counter:
    def __init__(self, warnings: Warnings, document: Document, taken: Collection[Path]) -> None:
        self._warnings = warnings
        self._taken = taken
        self._budget = Budget(document)
        self._is_animation = lottie.is_animation(document.root)
        self.first_loss: Path | None = None

    def count(self, node: Any, path: Path) -> None:
        self._budget.spend(path)
        if path in self._taken:
            return
        key = path[-1] if path else ""
        if isinstance(key, str) and key.startswith("#") and not isinstance(node, dict | list):
            leftovers.count_in_text(self._warnings, key, label_of(path[:-1]))
        stops = lottie.stops_in(node, path) if self._is_animation else 0
        if stops:
            for _ in range(stops):
                self._warnings.lose(leftovers.NOT_TAKEN, quoted(label_of(path)))
        elif _is_colour_without_text(node, path) and not self._was_taken_in_parts(node, path):
            self._warnings.lose(_IN_NUMBERS, quoted(label_of(path)))
        elif isinstance(node, str):
            if node in named_colours() and node != "transparent" and _ONE_COLOUR_KEY.search(str(key)):
                self._warnings.lose(leftovers.NOT_TAKEN, f"{quoted(node)} (in {quoted(label_of(path))})")
            elif key not in PROSE_KEYS:
                leftovers.count_in_text(self._warnings, node, label_of(path))
        else:
            for child, place in children_of(node, path):
                self.count(child, place)
        if self.first_loss is None and self._warnings.first_loss:
            self.first_loss = path

    def _was_taken_in_parts(self, node: Any, path: Path) -> bool:
        return any(place in self._taken for _, place in children_of(node, path))


def refuse_if_empty(file: InputFile, document: Document, wanted: str) -> None:
    """Raise NoColoursError if the file gave no colour, with the place of the first value that was lost."""
    if not file.swatches and document.first_loss is not None:
        with ErrorsAt(document.place_of(document.first_loss)):
            file.refuse_if_empty(wanted)
    file.refuse_if_empty(wanted)


def has_colours(node: Any, path: Path, document: Document) -> bool:
    found = Warnings()
    _Counter(found, document, ()).count(node, path)
    return bool(found.first_loss)


def count_unread(warnings: Warnings, document: Document, taken: Collection[Path]) -> None:
    """Warn of every colour outside `taken`: the paths that were read, or have had a warning of their own."""
    own = Warnings() if document.member else warnings
    had_loss = bool(warnings.first_loss)
    counter = _Counter(own, document, taken)
    counter.count(document.root, ())
    if not had_loss:
        document.first_loss = counter.first_loss
    if document.member:
        warnings.take_from(own, printable(document.member))
