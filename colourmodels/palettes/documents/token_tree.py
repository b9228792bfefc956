"""The structure of a design-tokens document: groups, their inheritance, token sets and modes."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, TypeAlias
from urllib.parse import unquote

from colourmodels.core.text import quoted
from colourmodels.palettes import modes
from colourmodels.palettes.documents.keys import mode_of
from colourmodels.palettes.errors import ErrorsAt, LimitError
from colourmodels.palettes.limits import DEEPEST, LONGEST_NAME, MOST_PARTS, check_depth

Node: TypeAlias = dict[str, Any]
Keys: TypeAlias = tuple[str, ...]


@dataclass(slots=True, eq=False)
class Token:
    node: Any
    path: Keys
    kind: Any
    """The nearest group's type."""
    mode: str

    @property
    def name(self) -> str:
        return ".".join(key[: LONGEST_NAME + 1] for key in self.path)[: LONGEST_NAME + 1]


def value_key(node: Any) -> str:
    """Which key holds a token's value; empty if the node is no token. Older files leave the dollar off."""
    if not isinstance(node, dict):
        return ""
    if "$value" in node or "$ref" in node:
        return "$value" if "$value" in node else "$ref"
    typed = "value" in node and isinstance(node.get("type"), str)
    return "value" * (typed or isinstance(node.get("value"), str | float))


def _is_group(node: Any) -> bool:
    return isinstance(node, dict) and not value_key(node)


def _is_child(key: str) -> bool:
    return key == "$root" or not key.startswith("$")


def keys_of(reference: Any) -> Keys | None:
    """The keys that `{a.b}` or a JSON Pointer leads through; None for any other value."""
    if isinstance(reference, dict) and "$ref" in reference:
        return (isinstance(reference["$ref"], str) and keys_of(reference["$ref"])) or ("\0",)
    if not isinstance(reference, str) or len(reference) > 4 * LONGEST_NAME:
        return None
    if reference.startswith("#/"):
        return tuple(key.replace("~1", "/").replace("~0", "~") for key in unquote(reference[2:]).split("/"))
    found = re.fullmatch(r"\s*\{([^{}]+)\}\s*|\$([\w-]+(?:\.[\w-]+)+)", reference)
    return tuple((found[1] or found[2]).split(".")) if found else None


def find(node: Any, keys: Keys) -> Any:
    """None if there is nothing there."""
    for key in keys:
        if isinstance(node, list) and re.fullmatch(r"[0-9]{1,9}", key) and int(key) < len(node):
            node = node[int(key)]
        else:
            node = node.get(key) if isinstance(node, dict) else None
    return node


class TokenTree:
    def __init__(self, document: Node) -> None:
        self._document = document
        self._budget = MOST_PARTS // 4
        # None while a group is being expanded, which is how a cycle shows.
        self._expanded: dict[int, Node | None] = {}
        self.unextended: list[str] = []
        self.root = self._expand(document, "", 0)
        self._set_modes = self._modes_of_themes()
        figma = find(document, ("$extensions", "com.figma.modeName"))
        mode = modes.theme_mode(figma) if isinstance(figma, str) else ""
        self.tokens = {each.path: each for each in self._walk(self.root, (), None, mode)}
        """Every entry that is not a group."""
        order = find(document, ("$metadata", "tokenSetOrder"))
        listed = [each for each in order if isinstance(each, str)] if isinstance(order, list) else []
        self._sets = [
            key for key in dict.fromkeys([*listed, *self.root]) if _is_child(key) and _is_group(self.root.get(key))
        ]
        self.has_sets = bool(listed) or "$themes" in document
        self._sets_used = self._sets_of_modes()

    def _spend(self, amount: int, name: str) -> None:
        self._budget -= amount
        if self._budget < 0:
            raise LimitError(f"{quoted(name)}: the groups, with what they extend, hold too many entries")

    def _base_of(self, group: Node) -> Any:
        """A `$ref` to a group does what `$extends` does."""
        return find(self._document, keys_of(group.get("$extends", group)) or ("\0",))

    def _extends_by_reference(self, node: Any) -> bool:
        if value_key(node) != "$ref" or "$value" in (keys_of(node) or ()):
            return False
        return _is_group(self._base_of(node))

    def _expand(self, group: Node, name: str, depth: int) -> Node:
        """The group with all that it and its subgroups inherit."""
        with ErrorsAt(quoted(name)):
            check_depth(depth)
            if done := self._expanded.get(id(group), {}):
                return done
            if done is None:
                raise ValueError("its $extends form a cycle")
        self._expanded[id(group)] = None
        own = {
            key: self._expand(child, key, depth + 1)
            if _is_child(key) and (_is_group(child) or self._extends_by_reference(child))
            else child
            for key, child in group.items()
            if key != "$ref"
        }
        if "$extends" in group or "$ref" in group:
            if _is_group(base := self._base_of(group)):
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

    def _themes(self) -> list[tuple[Node, list[str]]]:
        """Tokens Studio's themes, each with the sets that it uses."""
        themes = self._document.get("$themes")
        listed = [each for each in themes if isinstance(each, dict)][:100] if isinstance(themes, list) else []
        chosen = [(each, each.get("selectedTokenSets")) for each in listed]
        return [
            (theme, [name for name, use in sets.items() if use != "disabled"] if isinstance(sets, dict) else [])
            for theme, sets in chosen
        ]

    def _modes_of_themes(self) -> dict[str, str]:
        """A set that only one of a group of themes uses belongs to that theme's mode."""
        themes, users = self._themes(), dict[str, list[Node]]()
        for theme, sets in themes:
            for name in sets:
                users.setdefault(name, []).append(theme)
        return {
            name: modes.mode_named(str(each[0].get("name", "")))
            for name, each in users.items()
            if len(each) == 1 and sum(other.get("group") == each[0].get("group") for other, _ in themes) > 1
        }

    def _sets_of_modes(self) -> dict[str, set[str]]:
        """The sets that some theme uses together with each mode's own."""
        own, used = {token.path[0]: token.mode for token in self.tokens.values()}, dict[str, set[str]]()
        for _, sets in self._themes():
            for mode in {own.get(name, "") for name in sets} - {""}:
                used.setdefault(mode, set()).update(sets)
        return used

    def _walk(self, group: Node, path: Keys, kind: Any, mode: str) -> Iterator[Token]:
        self._spend(len(group) + len(path), ".".join(path[-2:]))
        if len(path) > DEEPEST:
            with ErrorsAt(quoted(path[0])):
                check_depth(len(path))
        kind = group.get("$type", kind)
        for key, child in group.items():
            if _is_child(key):
                own = mode_of(key, group, path[-1] if path else None, not _is_group(child))
                own = own or ("" if path else self._set_modes.get(key, "")) or mode
                if _is_group(child):
                    yield from self._walk(child, (*path, key), kind, own)
                else:
                    yield Token(child, (*path, key), kind, own)

    def places(self, keys: Keys, user: Token, mode: str) -> Iterator[Keys]:
        """Where a reference may lead, the likeliest first. Tokens Studio's references leave the set's name out."""
        yield keys
        yield user.path[0], *keys
        by_mode: dict[str, list[Keys]] = {}
        self._spend(len(self._sets) // 8, user.name)
        for name in reversed(self._sets):
            if (token := self.tokens.get((name, *keys))) or find(self.root[name], keys) is not None:
                by_mode.setdefault(token.mode if token else "", []).append((name, *keys))
        found = [place for each in (*modes.fallbacks(mode), *reversed(by_mode)) for place in by_mode.get(each, ())]
        yield from sorted(found, key=lambda place: place[0] not in self._sets_used.get(mode, ()))
