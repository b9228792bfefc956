"""A JSON or YAML document, and edits to its text by the path to a value."""

import json
import re
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from colourmodels.core.colour import Colour
from colourmodels.palettes.edits import Edit, Entry, NotInPlaceError, Span, separator_before, with_its_line
from colourmodels.palettes.respelling import channel_words, prefers_upper, respell
from colourmodels.palettes.syntax.json_text import GAP, Location, Path, locate_json, parse_json
from colourmodels.palettes.syntax.yaml_text import parse_yaml
from colourmodels.palettes.warnings import Warnings

_COMMA = re.compile(rf"{GAP},", re.DOTALL)


class Document:
    def __init__(self, text: str, warnings: Warnings, is_yaml: bool = False, member: str = "") -> None:
        self.text, self.is_yaml, self._member = text, is_yaml, member
        self._removed: set[Path] = set()
        if is_yaml:
            self.root, self._locations = parse_yaml(text)
        else:
            self.root = parse_json(text, warnings)

    @cached_property
    def _locations(self) -> dict[Path, Location]:
        return locate_json(self.text)

    def at(self, path: Path) -> Any:
        node = self.root
        for key in path:
            node = node[key]
        return node

    def is_repeat(self, path: Path) -> bool:
        """Whether YAML takes the value from an anchor elsewhere."""
        return self.is_yaml and path not in self._locations

    def span(self, path: Path) -> Span:
        if path not in self._locations:
            raise NotInPlaceError("it is inherited, and not written in a place of its own")
        return self._locations[path].value

    def written(self, path: Path) -> str:
        return self.text[slice(*self.span(path))]

    def set_raw(self, path: Path, text: str) -> Edit:
        return Edit(*self.span(path), text, self._member)

    def set_string(self, path: Path, text: str) -> Edit:
        """In the quotes that it had. Plain YAML gains some where `#` would start a comment."""
        old = self.written(path)
        quote = old[0] if old.startswith(("'", '"')) else '"' * ("#" in text and not old.startswith("#"))
        return self.set_raw(path, quote + text + quote)

    def respelt(self, like: str, old: Colour, new: Colour) -> str:
        return respell(like, old, new, upper=prefers_upper(self.text))

    def string_entry(self, path: Path, old: Colour) -> Entry:
        return Entry(
            lambda new: [self.set_string(path, self.respelt(self.at(path), old, new))], computed=self.is_repeat(path)
        )

    def set_channels(self, paths: Sequence[Path], new: Colour, full: float, alpha_full: float = 1) -> list[Edit]:
        """Red, green, blue and perhaps alpha, each at a path of its own."""
        like = [self.written(path).strip("\"'") for path in paths]
        words = [*channel_words(new, full, like[:3])[:3], channel_words(new, alpha_full, ["0"])[3]]
        changed = (each for each in zip(paths, like, words, strict=False) if float(each[1]) != float(each[2]))
        return [self.set_string(path, word) for path, _, word in changed]

    def _whole(self, path: Path) -> Span:
        if self.is_yaml:
            raise NotInPlaceError("only values can be changed in YAML")
        start, end = self.span(path)
        return (self._locations[path].key or (start,))[0], end

    def _members(self, path: Path) -> list[Path]:
        parent = self.at(path)
        return [(*path, key) for key in (parent if isinstance(parent, dict) else range(len(parent)))]

    def rename(self, path: Path, key: str) -> Edit:
        self._whole(path)
        span = self._locations[path].key
        if span is None or key in self.at(path[:-1]):
            raise NotInPlaceError("that name is taken" if span else "it is in a list, which holds no names")
        return Edit(*span, json.dumps(key, ensure_ascii=False), self._member)

    def remove(self, path: Path) -> list[Edit]:
        """Call it in the order of the file, so that the last member to stay can lose its comma."""
        start, end = self._whole(path)
        self._removed.add(path)
        comma = _COMMA.match(self.text, end)
        edits = [Edit(*with_its_line(self.text, start, comma.end() if comma else end), "", self._member)]
        staying = [] if comma else [each for each in self._members(path[:-1]) if each not in self._removed]
        if staying and (spare := _COMMA.match(self.text, self.span(staying[-1])[1])):
            edits.append(Edit(spare.end() - 1, spare.end(), "", self._member))
        return edits

    def append(self, path: Path, key: str | None, value: Any) -> Edit:
        """A new last member of an object or list, laid out as its neighbour is. Call it after every `remove`."""
        staying = [each for each in self._members(path) if each not in self._removed]
        if not staying:
            raise NotInPlaceError("nothing is left in its group to put it beside")
        start, end = self._whole(staying[-1])
        gap = separator_before(self.text, start)
        step = re.search(r"\n([ \t]+)", self.text)
        spread = "\n" in self.text[start:end] and step and gap.startswith("\n")
        text = json.dumps(value, ensure_ascii=False, indent=step[1] if spread and step else None).replace("\n", gap)
        return Edit(
            end, end, f",{gap}{'' if key is None else json.dumps(key, ensure_ascii=False) + ': '}{text}", self._member
        )
