"""The structure of a design-tokens document: groups, their inheritance, and references."""

import re
from collections.abc import Iterator
from typing import Any, TypeAlias
from urllib.parse import unquote

from colourmodels.core.text import quoted
from colourmodels.palettes.aliases import Aliases
from colourmodels.palettes.input_file import ErrorsAt
from colourmodels.palettes.limits import DEEPEST, LONGEST_NAME, MOST_PARTS, check_depth

Node: TypeAlias = dict[str, Any]
_LONGEST_REFERENCE = 4 * LONGEST_NAME


class DanglingError(Exception):
    """A reference to something that is not in this file, as is usual where tokens span several."""


def is_token(node: Any) -> bool:
    # Files from before the standard leave the dollar off.
    return isinstance(node, dict) and ("$value" in node or "$ref" in node or isinstance(node.get("value"), str))


def _is_group(node: Any) -> bool:
    return isinstance(node, dict) and not is_token(node)


def _is_child(key: str) -> bool:
    return key == "$root" or not key.startswith("$")


def _path(reference: Any) -> list[str] | None:
    """The keys that `{a.b}` or a JSON Pointer leads through; None for any other value."""
    if isinstance(reference, dict) and "$ref" in reference:
        reference = reference["$ref"]
        if not isinstance(reference, str) or not reference.startswith("#/"):
            raise DanglingError
    if not isinstance(reference, str) or len(reference) > _LONGEST_REFERENCE:
        return None
    if reference.startswith("#/"):
        return [key.replace("~1", "/").replace("~0", "~") for key in unquote(reference[2:]).split("/")]
    return reference[1:-1].split(".") if re.fullmatch(r"\{[^{}]+\}", reference) else None


def _find(node: Any, path: list[str]) -> Any:
    for key in path:
        if isinstance(node, list) and re.fullmatch(r"[0-9]{1,9}", key) and int(key) < len(node):
            node = node[int(key)]
        elif isinstance(node, dict) and node.get(key) is not None:
            node = node[key]
        else:
            raise DanglingError
    return node


class TokenTree:
    def __init__(self, document: Node) -> None:
        self._document = document
        self._budget = MOST_PARTS // 4
        # None while a group is being expanded, which is how a cycle shows.
        self._expanded: dict[int, Node | None] = {}
        self._types: dict[int, Any] = {}
        self._values = Aliases(self._next_value)
        self._typed = Aliases(self._next_untyped)
        self.unextended: list[str] = []
        self._root = self._expand(document, "", 0)
        self.tokens = list(self._walk(self._root, "", None, 0))

    def _spend(self, amount: int, name: str) -> None:
        self._budget -= amount
        if self._budget < 0:
            raise ValueError(f"{quoted(name)}: the groups, with what they extend, hold too many entries")

    def _expand(self, group: Node, name: str, depth: int) -> Node:
        """The group with all that it and its subgroups inherit through $extends."""
        with ErrorsAt(quoted(name)):
            check_depth(depth)
            if done := self._expanded.get(id(group), {}):
                return done
            if done is None:
                raise ValueError("its $extends form a cycle")
        self._expanded[id(group)] = None
        own = {
            key: self._expand(child, key, depth + 1) if _is_child(key) and _is_group(child) else child
            for key, child in group.items()
        }
        if "$extends" in group:
            try:
                base = _find(self._document, _path(group["$extends"]) or [""])
            except DanglingError:
                base = None
            if _is_group(base):
                own = self._merge(self._expand(base, name, depth + 1), own, name)
            else:
                self.unextended.append(name)
        self._expanded[id(group)] = own
        return own

    def _merge(self, base: Node, own: Node, name: str) -> Node:
        self._spend(len(base) + len(own), name)
        return base | {
            key: self._merge(base[key], child, name) if _is_group(child) and _is_group(base.get(key)) else child
            for key, child in own.items()
        }

    def _walk(self, group: Node, prefix: str, kind: Any, depth: int) -> Iterator[tuple[str, Any]]:
        """Every entry that is not a group, under its dotted name."""
        self._spend(len(group) + depth, prefix)
        if depth > DEEPEST:
            with ErrorsAt(quoted(prefix)):
                check_depth(depth)
        kind = group.get("$type", kind)
        for key, child in group.items():
            if _is_child(key):
                name = (prefix + key[: LONGEST_NAME + 1])[: LONGEST_NAME + 1]
                if _is_group(child):
                    yield from self._walk(child, name + ".", kind, depth + 1)
                else:
                    self._types.setdefault(id(child), kind)
                    yield name, child

    def _target(self, reference: Any) -> Any:
        path = _path(reference)
        return None if path is None else _find(self._root, path)

    def _next_value(self, node: Any) -> Any:
        if is_token(node) and "$ref" not in node:
            return node.get("$value", node.get("value"))
        return self._target(node)

    def value(self, node: Any) -> Any:
        """What a token, or a part of one, comes to once references are followed."""
        return self._values.end(node)

    def _next_untyped(self, token: Any) -> Any:
        if "$type" in token or "type" in token:
            return None
        path = _path(token if "$ref" in token else self._next_value(token))
        if path and path[-1] in ("$value", "value") and is_token(owner := _find(self._root, path[:-1])):
            return owner
        return target if path and is_token(target := _find(self._root, path)) else None

    def kind(self, token: Node) -> Any:
        """The token's own type, else that of the token it refers to, else its nearest group's."""
        typed = self._typed.end(token)
        return typed.get("$type") or typed.get("type") or self._types.get(id(typed)) or self._types.get(id(token))
