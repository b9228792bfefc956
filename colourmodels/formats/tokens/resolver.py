"""The DTCG's resolver module: a document that says how token files combine, with a context for each mode.

The context `light` is the default mode if there is one, and otherwise the resolver's own default is. The contexts of
several modifiers combine into modes such as `dark-acme`.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product
from math import prod
from typing import Any
from urllib.parse import unquote

from colourmodels.core.text import quoted
from colourmodels.formats.common.errors import LimitError
from colourmodels.formats.common.limits import DEEPEST
from colourmodels.formats.documents.document import Document
from colourmodels.formats.documents.token_nodes import find, is_child, pointer_keys
from colourmodels.formats.documents.unread import children_of
from colourmodels.formats.syntax.json_text import Path, parse_json
from colourmodels.formats.tokens.files import Layer, Stacks, TokenFiles, is_relative
from colourmodels.palettes import modes
from colourmodels.palettes.warnings import Warnings

_ORDER = "resolutionOrder"
_MOST_SOURCES = 10_000
_MOST_COMBINATIONS = 64


def is_resolver(root: Any) -> bool:
    order = root.get(_ORDER) if isinstance(root, dict) else None
    return isinstance(order, list) and any(isinstance(item, dict) for item in order)


def _addresses_in(node: Any) -> Iterator[str]:
    if isinstance(node, dict) and isinstance(node.get("$ref"), str):
        yield node["$ref"].partition("#")[0]
    for child, _ in children_of(node, ()):
        yield from _addresses_in(child)


def files_of_resolver(text: str) -> list[str]:
    """The relative paths that a resolver refers to. Empty if the text is no resolver."""
    try:
        root = parse_json(text, Warnings()) if _ORDER in text else None
    except ValueError:
        return []
    addresses = _addresses_in(root) if is_resolver(root) else ()
    return list(dict.fromkeys(unquote(address).replace("\\", "/") for address in addresses if is_relative(address)))


@dataclass(frozen=True)
class _Context:
    mode: str
    layers: list[Layer]


class ResolverReader:
    def __init__(self, document: Document, files: TokenFiles, warnings: Warnings) -> None:
        self._document = document
        self._files = files
        self._warnings = warnings
        self._sources_left = _MOST_SOURCES

    def stacks(self) -> Stacks:
        order = children_of(self._document.root[_ORDER], (_ORDER,))
        steps = [contexts for _, path in order if (contexts := self._contexts(path))]
        stacks: Stacks = {"": [replace(layer, mode=step[0].mode) for step in steps for layer in step[0].layers]}
        for choice in self._choices([len(step) for step in steps]):
            chosen = [step[index] for step, index in zip(steps, choice, strict=True)]
            mode = modes.join_modes(*(context.mode for context, index in zip(chosen, choice, strict=True) if index))
            stacks.setdefault(mode, [layer for context in chosen for layer in context.layers])
        return stacks

    def _choices(self, counts: list[int]) -> Iterator[tuple[int, ...]]:
        """Yield each combination as the index of the context to take at every step."""
        if prod(counts) <= _MOST_COMBINATIONS:
            yield from product(*map(range, counts))
            return
        if sum(count > 1 for count in counts) > 1:
            self._warnings.add(
                f"The modifiers combine in more than {_MOST_COMBINATIONS} ways, "
                "so each context was read only with the others' defaults"
            )
        for step, count in enumerate(counts):
            for index in range(1, count):
                yield tuple(index if other == step else 0 for other in range(len(counts)))

    def _contexts(self, path: Path) -> list[_Context]:
        """List one step's contexts, the default first. A set counts as a modifier with one context."""
        document = self._document
        item = document.at(path)
        if isinstance(item, dict) and isinstance(item.get("$ref"), str) and "contexts" not in item:
            target = self._follow(document, item["$ref"])
            if target is None:
                return []
            if isinstance(find(target[0].at(target[1]), ["contexts"]), dict):
                document, path = target
        modifier = document.at(path)
        listed = find(modifier, ["contexts"])
        if not isinstance(listed, dict):
            return [_Context("", self._layers(document, path, 0))]
        default = item.get("default", modifier.get("default"))
        # Light is the default mode of every palette, whichever the resolver prefers.
        names = sorted(listed, key=lambda name: (modes.theme_mode(name) != modes.LIGHT, name != default))
        contexts: list[_Context] = []
        for name in names:
            is_plain = not contexts and (name == default or name == "default")
            mode = modes.theme_mode(name) if is_plain else modes.mode_named(name)
            contexts.append(_Context(mode, self._layers(document, (*path, "contexts", name), 0)))
        return contexts

    def _follow(self, user: Document, reference: str) -> tuple[Document, Path] | None:
        address, _, pointer = reference.partition("#")
        document = self._files.find_beside(user, address) if address else user
        if document is None:
            return None
        path: Path = ()
        for key in pointer_keys(pointer):
            parent = document.at(path)
            if find(parent, [key]) is None:
                self._warnings.add("The resolver refers to parts that do not exist", quoted(reference))
                return None
            path = (*path, int(key) if isinstance(parent, list) else key)
        return document, path

    def _layers(self, document: Document, path: Path, depth: int) -> list[Layer]:
        self._sources_left -= 1
        if self._sources_left < 0:
            raise LimitError(f"the resolver has more sources than the limit of {_MOST_SOURCES:,}")
        if depth > DEEPEST:
            raise ValueError(f"{document.place_of(path)}: the resolver's sets refer to each other in a cycle")
        node = document.at(path)
        if isinstance(node, list):
            return [layer for _, place in children_of(node, path) for layer in self._layers(document, place, depth + 1)]
        if not isinstance(node, dict):
            return []
        if isinstance(node.get("sources"), list):
            return self._layers(document, (*path, "sources"), depth + 1)
        if not isinstance(node.get("$ref"), str):
            return [Layer(document, path)]
        target = self._follow(document, node["$ref"])
        layers = self._layers(*target, depth + 1) if target else []
        # Tokens beside a reference override those that it leads to.
        has_own = any(is_child(key) and isinstance(child, dict) for key, child in node.items())
        return [*layers, Layer(document, path)] if has_own else layers
