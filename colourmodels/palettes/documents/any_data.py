"""The colours of any JSON or YAML, named by their paths."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from itertools import islice
from typing import Any

from colourmodels.core.colour import Colour
from colourmodels.core.text import quoted
from colourmodels.notation import css
from colourmodels.palettes import limits, values
from colourmodels.palettes.documents.document import Document
from colourmodels.palettes.documents.keys import group_of, mode_of
from colourmodels.palettes.doubts import doubt_about
from colourmodels.palettes.edits import Edit, Entry, Named, NotInPlaceError
from colourmodels.palettes.errors import LimitError
from colourmodels.palettes.groups import split_step
from colourmodels.palettes.identifiers import identifier_for
from colourmodels.palettes.input_file import InputFile
from colourmodels.palettes.palette import Swatch
from colourmodels.palettes.references import UNREADABLE
from colourmodels.palettes.syntax.json_text import Path

_MARKED = re.compile(
    rf"#[0-9a-f]+|(?:{'|'.join(css.FUNCTIONS)}|color-mix|hs[bv]|cmyk)\(.*\)", re.IGNORECASE | re.DOTALL
)
_BARE = re.compile(r"(?:0x)?[0-9a-f]{6}(?:[0-9a-f]{2})?", re.IGNORECASE)
_HINT = re.compile(
    r"colou?r|palette|swatch|hex|rgb|ground|\b[bf]g\b|fill|stroke|accent|primary|secondary|border|base[01][0-9a-f]",
    re.I,
)
# Keys of a record that says one colour in several ways, the most exact first.
_WAYS = ("hex", "value", "color", "colour", "code", "rgba", "rgb", "oklch", "hsl", "hsla", "hsv", "hsb", "cmyk", "lab")
_CHANNEL_KEYS = (
    ("red", "green", "blue", "alpha"),
    ("r", "g", "b", "a"),
    ("R", "G", "B", "A"),
    ("r", "g", "b", "alpha"),
)
_CONTAINERS = ("colors", "colours", "palette", "swatches")


def _label(node: Any) -> str:
    labels = (node.get(key) for key in ("name", "label", "title", "id")) if isinstance(node, dict) else ()
    return next((each for each in labels if isinstance(each, str)), "")


class DataReader:
    def __init__(self, file: InputFile, document: Document) -> None:
        self._file, self._document = file, document
        # YAML's anchors can make a short text stand for any number of values.
        self._budget = len(document.text) + 100_000
        self._last: tuple[Path, list[str], Colour] | None = None
        # Without `#`, six digits may as well be an id, unless the file has no other kind of colour.
        self._all_bare = not re.search(r"#[0-9a-fA-F]{6}\b", document.text)

    def read(self) -> None:
        root = self._document.root
        self._file.title = root["name"] if isinstance(root, dict) and isinstance(root.get("name"), str) else ""
        self.walk(root, (), [], "")
        self._file.adder = self._add_swatch

    def walk(self, node: Any, path: Path, names: list[str], mode: str) -> None:
        self._budget -= 1
        if self._budget < 0:
            raise LimitError("line 1: its anchors repeat too many values")
        limits.check_depth(len(path))
        if self._take(node, path, names, mode):
            return
        if isinstance(node, dict):
            for key, child in node.items():
                unnamed = key.lower() in _CONTAINERS and not names and isinstance(child, dict | list)
                own = mode_of(key, node, str(path[-1]) if path else None, not isinstance(child, dict | list))
                self.walk(child, (*path, key), names if unnamed else [*names, key], own or mode)
        elif isinstance(node, list):
            for index, child in enumerate(node):
                label = _label(child) or (str(index) if names or not self._finder(child, (*path, index)) else "")
                self.walk(child, (*path, index), [*names, label] if label else names, mode)

    def _finder(self, node: Any, path: Path) -> Callable[[], tuple[Colour, Entry, str]] | None:
        """If a value looks like a colour, how to read it."""
        key = next((each for each in reversed(path) if isinstance(each, str)), "")
        if isinstance(node, str):
            text, hinted = node.strip(), any(_HINT.search(str(each)) for each in path[-3:]) or not key
            bare = _BARE.fullmatch(text) and not re.fullmatch(r"(?i:id|.*[-_]id|hash|sha|version|date)|.*Id", key)
            if _MARKED.fullmatch(text) or (bare and (hinted or (self._all_bare and not text.isdecimal()))):
                return partial(self._string, text, path)
            wordy = text.lower() in css.named_colours() and self._may_be_a_word(path)
            return partial(self._string, text, path) if wordy else None
        if isinstance(node, dict):
            keys = next((each for each in _CHANNEL_KEYS if all(isinstance(node.get(k), float) for k in each[:3])), ())
            return partial(self._channels, node, [each for each in keys if each in node], path) if keys else None
        if isinstance(node, list) and len(node) in (3, 4) and all(isinstance(each, float) for each in node):
            hinted = not key or any(re.search(r"colou?r|rgb|palette", str(each), re.IGNORECASE) for each in path)
            other = re.search(r"hs[lvb]|cmyk|lab|lch|xyz", key, re.IGNORECASE)
            return partial(self._channels, node, range(len(node)), path) if hinted and not other else None
        return None

    def _may_be_a_word(self, path: Path) -> bool:
        """Such as `tomato`: under a key that suggests a colour, or beside one that is written out."""
        if not path or not isinstance(key := path[-1], str) or values.NAMING_KEY.search(key):
            return False
        siblings = islice(self._document.at(path[:-1]).values(), 100)
        return bool(_HINT.search(key)) or any(isinstance(each, str) and _MARKED.fullmatch(each) for each in siblings)

    def _string(self, text: str, path: Path) -> tuple[Colour, Entry, str]:
        colour = values.from_text(text)
        return colour, self._document.string_entry(path, colour), doubt_about(text)

    def _channels(self, node: Any, keys: Sequence[str | int], path: Path) -> tuple[Colour, Entry, str]:
        numbers = [values.number(node[key], "a channel", 0, 255) for key in keys]
        full, alpha_full = (255 if max(each) > 1 else 1 for each in (numbers[:3], numbers[3:] or [1]))
        colour = values.rgb([each / full for each in numbers[:3]], numbers[3] / alpha_full if numbers[3:] else 1)
        paths = [(*path, key) for key in keys]
        doubtful = full == 1 and set(numbers[:3]) - {0} == {1} and not re.search(r"\d\.\d", self._document.text)
        entry = Entry(lambda new: self._document.set_channels(paths, new, full, alpha_full))
        return colour, entry, "Channels of 0 and 1 were read on 0 to 1, not 0 to 255" * doubtful

    def _take(self, node: Any, path: Path, names: list[str], mode: str) -> bool:
        """Whether the node is one colour, which is then added."""
        finders = [self._finder(node, path)]
        if isinstance(node, dict) and finders == [None]:
            ways = [key for key in _WAYS if key in node]
            others = (value for key, value in node.items() if key not in ways and key not in ("name", "label", "title"))
            if ways and not any(isinstance(each, dict | list) or _MARKED.fullmatch(str(each)) for each in others):
                finders = [self._finder(node[key], (*path, key)) for key in ways]
                names = names or [_label(node)]
        if not (found := list(filter(None, finders))):
            return False
        name = ".".join(names)
        try:
            colour, entry, caveat = found[0]()
        except ValueError:
            # `#12` is more likely a number than a colour.
            if not (isinstance(node, str) and re.fullmatch(r"#\d*", node)):
                self._file.warnings.lose(UNREADABLE, quoted(name or str(node)))
            return True
        entry.recolour = partial(self._recolour, found)
        entry.remove = partial(self._document.remove, path) if path else None
        if path and names[-1:] == [path[-1]]:
            entry.rename = partial(self._rename, path, names[:-1])
        if isinstance(node, str) and path and not mode:
            self._last = path, names[:-1], colour
        group = "" if split_step(name)[0] else group_of(names[:-1], mode)
        self._file.add(colour, name, caveat, entry, group=group, mode=mode)
        return True

    @staticmethod
    def _recolour(finders: list[Callable[[], tuple[Colour, Entry, str]]], new: Colour) -> list[Edit]:
        try:
            entries = [find()[1] for find in finders]
        except ValueError:
            raise NotInPlaceError("it is also written in a way that cannot be read") from None
        return [edit for entry in entries if entry.recolour for edit in entry.recolour(new)]

    def _rename(self, path: Path, parents: list[str], name: str) -> Named:
        key = name.removeprefix(".".join([*parents, ""]))
        return ".".join([*parents, key]), [self._document.rename(path, key)]

    def _add_swatch(self, swatch: Swatch) -> Named:
        if self._last is None or swatch.mode:
            raise NotInPlaceError("the file has no list of plain colours to put it in")
        path, parents, old = self._last
        text = self._document.respelt(self._document.at(path), old, swatch.colour)
        if isinstance(path[-1], int):
            if parents:
                raise NotInPlaceError("the colours of its list are known by their places")
            return "", [self._document.append(path[:-1], None, text)]
        key = identifier_for(swatch.name)
        return ".".join([*parents, key]), [self._document.append(path[:-1], key, text)]
