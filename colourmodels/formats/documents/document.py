"""A JSON or YAML document, and edits to its text by the path to a value."""

import json
import re
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from colourmodels.core.colour import Colour
from colourmodels.formats.common.edits import Edit, Entry, NotInPlaceError, Span, separator_before, widen_to_line
from colourmodels.formats.spelling.channels import number_in
from colourmodels.formats.spelling.respelling import channel_words, prefers_upper, respell
from colourmodels.formats.syntax.json_text import GAP, Location, Path, locate_json, parse_json
from colourmodels.formats.syntax.yaml_text import parse_yaml
from colourmodels.notation.writing.digits import alpha_text
from colourmodels.palettes.warnings import Warnings

_COMMA = re.compile(rf"{GAP},", re.DOTALL)
_BARE_KEY = re.compile(r"[A-Za-z_$][\w$]*")
_FIRST_KEY = re.compile(rf"{GAP}[\[{{]{GAP}(.)", re.DOTALL)


class Document:
    has_colours_within_text = False
    """Whether a value that is more than a colour, such as `bold #ff0000`, is searched for colours."""
    first_loss: Path | None = None
    """The path of the first value that looks like a colour and could not be read, for a refusal to point to."""

    def __init__(self, text: str, warnings: Warnings, is_yaml: bool = False, member: str = "") -> None:
        self.text = text
        self.is_yaml = is_yaml
        self.member = member
        self.language = "YAML" if is_yaml else "JSON"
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

    def offset_of(self, path: Path) -> int:
        """Return the offset of a value, or of the nearest one that has a place of its own."""
        node = self.root
        for key in path:
            node = node.get(key) if isinstance(node, dict) else None
        inner = [(*path, key) for key in node] if isinstance(node, dict) else []
        outer = [path[:count] for count in range(len(path) - 1, -1, -1)]
        return next((self.span(place)[0] for place in (path, *inner, *outer) if place in self._locations), 0)

    def place_of(self, path: Path) -> str:
        """Say where a value is, as a message does."""
        line = self.text.count("\n", 0, self.offset_of(path)) + 1
        return f"line {line}"

    def written(self, path: Path) -> str:
        return self.text[slice(*self.span(path))]

    def set_raw(self, path: Path, text: str) -> Edit:
        return Edit(*self.span(path), text, self.member)

    def set_string(self, path: Path, text: str) -> Edit:
        """Replace a value, keeping its quotes. Plain YAML gains some where `#` would start a comment."""
        old = self.written(path)
        if old.startswith(("'", '"')):
            return self.set_raw(path, old[0] + text + old[0])
        needs_quotes = "#" in text and not old.startswith("#")
        return self.set_raw(path, f'"{text}"' if needs_quotes else text)

    def set_within(self, path: Path, span: Span, text: str) -> Edit:
        """Change a part of a string. `span` is counted in its value."""
        value = self.at(path)
        offset = self.written(path).find(value)
        if offset >= 0:
            start = self.span(path)[0] + offset
            return Edit(start + span[0], start + span[1], text, self.member)
        if self.language not in ("JSON", "YAML"):
            raise NotInPlaceError("it is part of a text that has escapes or several lines")
        return self.set_raw(path, json.dumps(value[: span[0]] + text + value[span[1] :]))

    def set_value(self, path: Path, value: Any) -> Edit:
        """Put another kind of value there, spelt as JSON5 if the file is."""
        if isinstance(value, str) and self.written(path).startswith(("'", '"')):
            return self.set_string(path, value)
        text = json.dumps(value)
        first_key = _FIRST_KEY.match(self.text)
        if first_key and _BARE_KEY.match(first_key[1]):
            text = re.sub(r'"(\w+)":', r"\1:", text)
        if self.written(path).startswith("'"):
            text = text.replace('"', "'")
        return self.set_raw(path, text)

    def respell(self, like: str, old: Colour, new: Colour) -> str:
        return respell(like, old, new, upper=prefers_upper(self.text))

    def string_entry(self, path: Path, old: Colour) -> Entry:
        return Entry(
            recolour=lambda new: [self.set_string(path, self.respell(self.at(path), old, new))],
            computed=self.is_repeat(path),
        )

    def words_at(self, paths: Sequence[Path]) -> list[str]:
        return [self.written(path).strip("\"'") for path in paths]

    def set_numbers(self, paths: Sequence[Path], words: Sequence[str]) -> list[Edit]:
        """Replace the numbers at some paths. One whose value stays the same keeps its spelling."""
        return [
            self.set_string(path, word)
            for path, old, word in zip(paths, self.words_at(paths), words, strict=False)
            if number_in(old) != number_in(word)
        ]

    def set_channels(self, paths: Sequence[Path], new: Colour, full: float) -> list[Edit]:
        """Write red, green, blue and perhaps alpha, each at a path of its own, on 0 to `full`."""
        channels = channel_words(new, full, self.words_at(paths[:3]))[:3]
        return self.set_numbers(paths, [*channels, alpha_text(new.alpha)])

    def _whole(self, path: Path) -> Span:
        if self.language != "JSON":
            raise NotInPlaceError(f"only values can be changed in {self.language}")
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
        old_start = self.text[span[0]]
        if old_start not in "\"'" and _BARE_KEY.fullmatch(key):
            return Edit(*span, key, self.member)
        if old_start != '"' and key.isprintable() and not re.search(r"['\\]", key):
            return Edit(*span, f"'{key}'", self.member)
        return Edit(*span, json.dumps(key, ensure_ascii=False), self.member)

    def _staying(self, path: Path) -> list[Path]:
        return [member for member in self._members(path) if member not in self._removed]

    def remove(self, path: Path) -> list[Edit]:
        """Remove a member. Call this in the order of the file, so that the last one to stay can lose its comma."""
        start, end = self._whole(path)
        self._removed.add(path)
        comma = _COMMA.match(self.text, end)
        edits = [Edit(*widen_to_line(self.text, start, comma.end() if comma else end), "", self.member)]
        staying = [] if comma else self._staying(path[:-1])
        if staying and (spare := _COMMA.match(self.text, self.span(staying[-1])[1])):
            edits.append(Edit(spare.end() - 1, spare.end(), "", self.member))
        return edits

    def append(self, path: Path, key: str | None, value: Any) -> Edit:
        """Add a last member to an object or list, laid out as its neighbour is. Call this after every `remove`."""
        staying = self._staying(path)
        if not staying:
            raise NotInPlaceError("nothing is left in its group to put it beside")
        start, end = self._whole(staying[-1])
        gap = separator_before(self.text, start)
        step = re.search(r"\n([ \t]+)", self.text)
        spread = "\n" in self.text[start:end] and step and gap.startswith("\n")
        text = json.dumps(value, ensure_ascii=False, indent=step[1] if spread and step else None).replace("\n", gap)
        label = "" if key is None else json.dumps(key, ensure_ascii=False) + ": "
        return Edit(end, end, f",{gap}{label}{text}", self.member)
