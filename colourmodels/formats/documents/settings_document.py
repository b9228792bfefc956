"""A TOML, INI or property-list document, in which only values can be changed."""

from collections.abc import Callable
from functools import cached_property
from typing import Any

from colourmodels.formats.common.edits import Edit, NotInPlaceError, Span
from colourmodels.formats.documents.document import Document
from colourmodels.formats.syntax.json_text import Path


class SettingsDocument(Document):
    has_colours_within_text = True

    def __init__(self, text: str, root: Any, language: str, locate: Callable[[str], dict[Path, Span]] | None) -> None:
        """`locate` gives each value's place, without its quotes. A binary file has none."""
        self.text = text
        self.root = root
        self.language = language
        self.is_yaml = False
        self.member = ""
        self._locate = locate

    @cached_property
    def _spans(self) -> dict[Path, Span]:
        if self._locate is None:
            raise NotInPlaceError("the file is binary; convert it to XML first")
        return self._locate(self.text)

    def span(self, path: Path) -> Span:
        if path not in self._spans:
            raise NotInPlaceError("its value runs over several lines")
        return self._spans[path]

    def offset_of(self, path: Path) -> int:
        return next((span[0] for place, span in self._spans.items() if place[: len(path)] == path), 0)

    def place_of(self, path: Path) -> str:
        return super().place_of(path) if self._locate else "byte 0"

    def set_string(self, path: Path, text: str) -> Edit:
        return self.set_raw(path, text)


class MatplotlibStyle(SettingsDocument):
    def set_string(self, path: Path, text: str) -> Edit:
        """Outside quotes, Matplotlib takes `#` for the start of a comment."""
        is_quoted = self.text[self.span(path)[0] - 1] in "\"'"
        return self.set_raw(path, text if is_quoted else text.removeprefix("#"))
