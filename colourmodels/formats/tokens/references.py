"""Finding every true reference to a token, in all the files that are read together."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any
from urllib.parse import quote

from colourmodels.formats.common.edits import Edit, Span, Use
from colourmodels.formats.documents.token_nodes import LONGEST_REFERENCE, Keys, find, pointer_keys
from colourmodels.formats.documents.unread import PROSE_KEYS, children_of
from colourmodels.formats.syntax.json_text import Path
from colourmodels.formats.tokens.files import Layer
from colourmodels.formats.tokens.tree import Token, TokenTree

_REFERENCE = re.compile(
    r"""
      \{ (?P<braced> [^{}]+ ) \}
    | ^ \$ (?P<dollar> [\w-]+ (?:\.[\w-]+)+ ) $    # as older Tokens Studio files have it
    | ^ [^\#\s]* \# / (?P<pointer> .+ )            # with or without a file's path before it
    """,
    re.VERBOSE,
)


@dataclass(frozen=True)
class Reference:
    layer: Layer
    path: Path
    """The path, within the layer, of the text that holds it."""
    keys: Keys
    spans: Sequence[Span]
    """The span of each key within that text."""
    is_pointer: bool


@dataclass(frozen=True)
class Mention:
    """The key of a reference that names a token."""

    reference: Reference
    span: Span
    rivals: Sequence[Token]
    """The tokens of other sets that it names in other modes."""

    @property
    def _path(self) -> Path:
        return (*self.reference.layer.path, *self.reference.path)

    def use(self) -> Use:
        document = self.reference.layer.document
        return document.member, document.span(self._path)[0]

    def rename(self, key: str) -> Edit:
        if self.reference.is_pointer:
            key = key.replace("~", "~0").replace("/", "~1").replace("%", quote("%"))
        return self.reference.layer.document.set_within(self._path, self.span, key)


def _references_in(layer: Layer, node: Any, path: Path) -> Iterator[Reference]:
    if path and path[-1] in PROSE_KEYS and isinstance(node, str):
        return
    for child, place in children_of(node, path):
        yield from _references_in(layer, child, place)
    if not isinstance(node, str) or len(node) > LONGEST_REFERENCE or layer.document.is_repeat((*layer.path, *path)):
        return
    for found in _REFERENCE.finditer(node):
        kind = found.lastgroup or ""
        is_pointer = kind == "pointer"
        words = found[kind].split("/" if is_pointer else ".")
        spans = []
        start = found.start(kind)
        for word in words:
            spans.append((start, start + len(word)))
            start += len(word) + 1
        keys = pointer_keys("/" + found[kind]) if is_pointer else tuple(words)
        if len(keys) == len(spans):
            yield Reference(layer, path, keys, spans, is_pointer)


class References:
    def __init__(self, trees: Sequence[TokenTree]) -> None:
        self._trees = trees

    @cached_property
    def _by_key(self) -> dict[str, list[tuple[Reference, TokenTree]]]:
        found: dict[str, list[tuple[Reference, TokenTree]]] = {}
        for layer, tree in self._layers.values():
            for reference in _references_in(layer, layer.root, ()):
                for key in set(reference.keys):
                    found.setdefault(key, []).append((reference, tree))
        return found

    @cached_property
    def _layers(self) -> dict[tuple[str, Path], tuple[Layer, TokenTree]]:
        """Every layer once, with the first tree that it is in."""
        listed = ((layer, tree) for tree in reversed(self._trees) for layer in tree.layers)
        return {(layer.document.member, layer.path): (layer, tree) for layer, tree in listed}

    def layers_defining(self, token: Token) -> list[Layer]:
        return [layer for layer, _ in self._layers.values() if token.path in layer.leaves]

    def mentions_of(self, token: Token) -> Iterator[Mention]:
        for reference, tree in self._by_key.get(token.path[-1], ()):
            if mention := self._mention(token, reference, tree):
                yield mention

    @staticmethod
    def _mention(token: Token, reference: Reference, tree: TokenTree) -> Mention | None:
        user = tree.token_around(tuple(map(str, reference.path)))
        home = (str(reference.path[0]),)
        places = tree.places(reference.keys, user.path if user else home, user.mode if user else "")
        existing = (place for place in dict.fromkeys(places) if find(tree.root, place) is not None)
        reached = [(place, tree.token_around(place)) for place in existing if not user or place != user.path]
        # A token that only some modes have is not in every tree.
        place, target = reached[0] if reached else (reference.keys, None)
        if place[: len(token.path)] == token.path:
            depth = len(token.path)
        elif target and target.is_inherited and target.node is token.node:
            depth = len(target.path)
        else:
            return None
        set_name_count = len(place) - len(reference.keys)
        if depth <= set_name_count:
            return None
        rivals = []
        if set_name_count and place[:1] != home:
            rivals = [other for _, other in reached[1:] if other and other.mode != token.mode]
        return Mention(reference, reference.spans[depth - 1 - set_name_count], rivals)
