"""The token files that are read together, and the layers of tokens that they give."""

import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any
from urllib.parse import unquote

from colourmodels.core.text import quoted
from colourmodels.formats.documents.document import Document
from colourmodels.formats.documents.token_nodes import Keys, Node, is_child, is_group
from colourmodels.formats.documents.unread import Budget
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.source import Source
from colourmodels.formats.syntax.json_text import Path

_NOT_RELATIVE = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:|[/\\]")


def is_relative(address: str) -> bool:
    return bool(address) and not _NOT_RELATIVE.match(unquote(address))


@dataclass(frozen=True, eq=False)
class Layer:
    """Tokens that are written together: a whole file, or a part of one."""

    document: Document
    path: Path = ()
    mode: str = ""

    @cached_property
    def root(self) -> Node:
        root: Node = self.document.at(self.path)
        return root

    @cached_property
    def leaves(self) -> dict[Keys, Any]:
        """The path of all that is not a group, with the type that its groups give it here."""
        return dict(self._walk(self.root, (), None, Budget(self.document)))

    def _walk(self, group: Node, path: Keys, kind: Any, budget: Budget) -> Iterator[tuple[Keys, Any]]:
        kind = group.get("$type", kind)
        for key, child in group.items():
            budget.spend(path)
            if is_child(key) and is_group(child):
                yield from self._walk(child, (*path, key), kind, budget)
            elif is_child(key):
                yield (*path, key), kind


Stacks = dict[str, list[Layer]]
"""For each mode, its layers from the lowest to the one that wins. The default mode's are under the empty name."""


class TokenFiles:
    def __init__(self, file: InputFile) -> None:
        self._file = file
        self.sources: dict[str, Source] = {}
        self.documents: dict[str, Document] = {}

    def add(self, source: Source, document: Document) -> None:
        self.sources[source.member] = source
        self.documents[source.member] = document

    def find_beside(self, user: Document, address: str) -> Document | None:
        """Find the file that another refers to. If it is not here, warn the user and return None."""
        if not is_relative(address):
            self._file.warnings.add("Only relative paths are followed, so these were not read", quoted(address))
            return None
        path = unquote(address).replace("\\", "/")
        if user.member and (source := self.sources[user.member].find_beside([path], self.sources)):
            return self.documents[source.member]
        # One that is in the project either holds no tokens, or has had a warning of its own.
        member = posixpath.normpath(posixpath.join(posixpath.dirname(user.member), path))
        if not (self._file.archive and member in self._file.archive.paths):
            self._file.missing_files[address] = None
        return None
