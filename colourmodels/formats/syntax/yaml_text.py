"""YAML as plain data, built from the parser's events. Tags are ignored, so nothing in a file can be run."""

import re
from typing import Any

from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.common.limits import MOST_SLOW_PARTS, check_depth, check_parts
from colourmodels.formats.syntax.json_text import Location, Path

# Six or eight digits may be a hex colour.
_NUMBER = re.compile(r"-?(?:[0-9]{1,5}|[0-9]*\.[0-9]+)")
_COMMENTED = re.compile(r"[ \t]+(#(?:[0-9a-fA-F]{8}|[0-9a-fA-F]{6}|[0-9a-fA-F]{3}))(?![^\s])")

_PASTED_SPACES = re.compile(r"(?:^|(?<=[:-]))[ \xa0]+", re.MULTILINE)


class _Builder:
    def __init__(self, text: str) -> None:
        self._text = text
        self.documents: list[Any] = []
        self.locations: dict[Path, Location] = {}
        self._open: list[Any] = [self.documents]
        self._path: list[str | int] = []
        self._key: Any = None
        self._anchors: dict[str, Any] = {}

    def take(self, kind: str, event: Any) -> None:
        if kind in ("MappingEndEvent", "SequenceEndEvent"):
            self._open.pop()
            self._path.pop()
        elif isinstance(self._open[-1], dict) and self._key is None and kind != "StreamEndEvent":
            if kind != "ScalarEvent":
                raise ValueError("a key is not plain text")
            self._key = event
        elif kind == "AliasEvent":
            self._alias(self._anchors.get(event.anchor))
        elif kind == "ScalarEvent":
            self._scalar(event)
        elif kind in ("MappingStartEvent", "SequenceStartEvent"):
            value: Any = {} if kind == "MappingStartEvent" else []
            self._anchors[event.anchor] = value
            self._path.append(self._place(value, None))
            self._open.append(value)
            check_depth(len(self._path))

    def _alias(self, value: Any) -> None:
        if any(value is parent for parent in self._open):
            raise ValueError("its aliases form a cycle")
        if self._key is not None and self._key.value == "<<" and isinstance(value, dict):
            self._open[-1].update(value | self._open[-1])
            self._key = None
        else:
            self._place(value, None)

    def _scalar(self, event: Any) -> None:
        value = event.value
        start = event.start_mark.index
        end = event.end_mark.index
        if not event.style and not value and (colour := _COMMENTED.match(self._text, end)):
            # To YAML an unquoted #3a7bd5 is a comment, but nobody who writes it means that.
            value = colour[1]
            start, end = colour.span(1)
        elif event.anchor or event.tag:
            start = next(re.finditer(r"(?:[&!]\S*\s*)*", self._text[start:end])).end() + start
        if not event.style and _NUMBER.fullmatch(value):
            value = float(value)
        self._anchors[event.anchor] = value
        self._place(value, (start, end))

    def _place(self, value: Any, span: tuple[int, int] | None) -> str | int:
        parent = self._open[-1]
        key = self._key
        self._key = None
        name: str | int = len(parent) if key is None else key.value
        if key is None:
            parent.append(value)
        else:
            parent[name] = value
        if span is not None:
            self.locations[(*self._path, name)] = Location(span)
        return name


def parse_yaml(text: str) -> tuple[Any, dict[Path, Location]]:
    """Return the document, or a list of them, and where each scalar stands. Raises ValueError with a line."""
    import yaml

    # Text pasted from a web page has no-break spaces, which YAML would take for part of a key.
    text = _PASTED_SPACES.sub(lambda spaces: " " * len(spaces[0]), text) if "\xa0" in text else text
    builder = _Builder(text)
    line = 1
    try:
        for count, event in enumerate(yaml.parse(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))):
            line = event.start_mark.line + 1 if event.start_mark else line
            check_parts(count, "values", MOST_SLOW_PARTS)
            builder.take(type(event).__name__, event)
    except yaml.YAMLError as error:
        line = mark.line + 1 if (mark := getattr(error, "problem_mark", None)) else line
        cause = getattr(error, "problem", None) or "it holds a control character"
        raise ValueError(f"line {line}: the YAML is not valid ({cause.encode('unicode_escape').decode()})") from None
    except ValueError:
        with ErrorsAt(f"line {line}"):
            raise
    if len(builder.documents) != 1:
        return builder.documents, builder.locations
    return builder.documents[0], {path[1:]: location for path, location in builder.locations.items()}
