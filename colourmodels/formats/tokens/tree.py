"""The structure of design tokens: layers, groups, their inheritance, token sets and modes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from colourmodels.core.text import quoted
from colourmodels.formats.common.errors import ErrorsAt, LimitError
from colourmodels.formats.common.limits import DEEPEST, LONGEST_NAME, MOST_SLOW_PARTS, check_depth
from colourmodels.formats.documents.token_nodes import NOWHERE, Keys, Node, find, is_child, is_group, keys_of, value_key
from colourmodels.formats.reading.keys import mode_of
from colourmodels.formats.syntax.json_text import Path
from colourmodels.formats.tokens.files import Layer
from colourmodels.palettes import modes

_MOST_THEMES = 100


@dataclass(slots=True, eq=False)
class Token:
    node: Any
    path: Keys
    kind: Any
    """The nearest group's type."""
    mode: str
    """The mode that its groups name."""
    layer: Layer
    is_inherited: bool = False

    @property
    def name(self) -> str:
        return ".".join(key[: LONGEST_NAME + 1] for key in self.path)[: LONGEST_NAME + 1]

    @property
    def place(self) -> Path:
        """Its path in its document."""
        return (*self.layer.path, *self.path)


class TokenTree:
    """The tokens of several layers merged into one tree, each layer overriding those before it."""

    def __init__(self, layers: Sequence[Layer]) -> None:
        self.layers = layers
        self._budget = MOST_SLOW_PARTS
        self._document = layers[0].root if len(layers) == 1 else self._merge_layers()
        self._owners = {path: layer for layer in layers for path in layer.leaves} if len(layers) > 1 else {}
        # None while a group is being expanded, which is how a cycle shows.
        self._expanded: dict[int, Node | None] = {}
        self.unextended: list[str] = []
        self.root = self._expand(self._document, "", 0)
        self._set_modes = self._modes_of_themes()
        figma = find(self._document, ("$extensions", "com.figma.modeName"))
        mode = modes.theme_mode(figma) if isinstance(figma, str) else ""
        self.tokens = {token.path: token for token in self._walk(self.root, (), None, mode)}
        """Every entry that is not a group."""
        order = find(self._document, ("$metadata", "tokenSetOrder"))
        listed = [name for name in order if isinstance(name, str)] if isinstance(order, list) else []
        self._sets = [
            key for key in dict.fromkeys([*listed, *self.root]) if is_child(key) and is_group(self.root.get(key))
        ]
        self.has_sets = bool(listed) or "$themes" in self._document
        self._sets_used = self._sets_of_modes()

    def _merge_layers(self) -> Node:
        """What a file says at its top, such as a type, is for its own tokens alone."""
        merged: Node = {}
        for layer in self.layers:
            for key, child in layer.root.items():
                if is_child(key):
                    is_shared = is_group(child) and is_group(merged.get(key))
                    merged[key] = self._merge(merged[key], child, key) if is_shared else child
        return merged

    @cached_property
    def _originals(self) -> dict[int, Token]:
        return {id(token.node): token for token in self.tokens.values() if not token.is_inherited}

    def original_of(self, token: Token) -> Token:
        return self._originals.get(id(token.node), token)

    def token_around(self, path: Keys) -> Token | None:
        """Find the token that a path leads to, or into."""
        prefixes = (path[:count] for count in range(1, len(path) + 1))
        return next((self.tokens[prefix] for prefix in prefixes if prefix in self.tokens), None)

    def _token(self, node: Any, path: Keys, kind: Any, mode: str) -> Token:
        layer = self._owners.get(path, self.layers[0])
        if self._owners:
            kind = layer.leaves.get(path) or kind
        return Token(node, path, kind, mode, layer, is_inherited=find(layer.root, path) is not node)

    def _spend(self, amount: int, name: str) -> None:
        self._budget -= amount
        if self._budget < 0:
            raise LimitError(f"token {quoted(name)}: the groups, with what they extend, hold too many entries")

    def _base_of(self, group: Node) -> Any:
        """A `$ref` to a group does what `$extends` does."""
        return find(self._document, keys_of(group.get("$extends", group)) or NOWHERE)

    def _extends_by_reference(self, node: Any) -> bool:
        if value_key(node) != "$ref" or "$value" in (keys_of(node) or ()):
            return False
        return is_group(self._base_of(node))

    def _expand(self, group: Node, name: str, depth: int) -> Node:
        """Return the group with all that it and its subgroups inherit."""
        with ErrorsAt(f"token {quoted(name)}"):
            check_depth(depth)
            if done := self._expanded.get(id(group), {}):
                return done
            if done is None:
                raise ValueError("its $extends form a cycle")
        self._expanded[id(group)] = None
        own = {
            key: self._expand(child, key, depth + 1)
            if is_child(key) and (is_group(child) or self._extends_by_reference(child))
            else child
            for key, child in group.items()
            if key != "$ref"
        }
        if "$extends" in group or "$ref" in group:
            if is_group(base := self._base_of(group)):
                own = self._merge(self._expand(base, name, depth + 1), own, name)
            else:
                self.unextended.append(name)
        self._expanded[id(group)] = own
        return own

    def _merge(self, base: Node, own: Node, name: str) -> Node:
        self._spend(len(base) + len(own), name)
        return base | {
            key: self._merge(base[key], child, name) if is_group(child) and is_group(base.get(key)) else child
            for key, child in own.items()
        }

    def _themes(self) -> list[tuple[Node, list[str]]]:
        """Tokens Studio's themes, each with the sets that it uses."""
        themes = self._document.get("$themes")
        listed = [theme for theme in themes if isinstance(theme, dict)] if isinstance(themes, list) else []
        chosen = [(theme, theme.get("selectedTokenSets")) for theme in listed[:_MOST_THEMES]]
        return [
            (theme, [name for name, use in sets.items() if use != "disabled"] if isinstance(sets, dict) else [])
            for theme, sets in chosen
        ]

    def _modes_of_themes(self) -> dict[str, str]:
        """A set that only one of a group of themes uses belongs to that theme's mode."""
        themes = self._themes()
        users: dict[str, list[Node]] = {}
        for theme, sets in themes:
            for name in sets:
                users.setdefault(name, []).append(theme)
        return {
            name: modes.mode_named(str(using[0].get("name", "")))
            for name, using in users.items()
            if len(using) == 1 and sum(other.get("group") == using[0].get("group") for other, _ in themes) > 1
        }

    def _sets_of_modes(self) -> dict[str, set[str]]:
        """The sets that some theme uses together with each mode's own."""
        own = {token.path[0]: token.mode for token in self.tokens.values()}
        used: dict[str, set[str]] = {}
        for _, sets in self._themes():
            for mode in {own.get(name, "") for name in sets} - {""}:
                used.setdefault(mode, set()).update(sets)
        return used

    def _walk(self, group: Node, path: Keys, kind: Any, mode: str) -> Iterator[Token]:
        self._spend(len(group) + len(path), ".".join(path[-2:]))
        if len(path) > DEEPEST:
            with ErrorsAt(f"token {quoted(path[0])}"):
                check_depth(len(path))
        kind = group.get("$type", kind)
        for key, child in group.items():
            if is_child(key):
                own = mode_of(key, group, path[-1] if path else None, not is_group(child))
                own = own or ("" if path else self._set_modes.get(key, "")) or mode
                if is_group(child):
                    yield from self._walk(child, (*path, key), kind, own)
                else:
                    yield self._token(child, (*path, key), kind, own)

    def places(self, keys: Keys, user: Keys, mode: str) -> Iterator[Keys]:
        """Yield the paths that a reference may mean, the likeliest first. Tokens Studio leaves the set's name out."""
        yield keys
        yield user[0], *keys
        by_mode: dict[str, list[Keys]] = {}
        self._spend(len(self._sets) // 8, ".".join(user[-2:]))
        for name in reversed(self._sets):
            if (token := self.tokens.get((name, *keys))) or find(self.root[name], keys) is not None:
                by_mode.setdefault(token.mode if token else "", []).append((name, *keys))
        found = [place for step in (*modes.fallbacks(mode), *reversed(by_mode)) for place in by_mode.get(step, ())]
        yield from sorted(found, key=lambda place: place[0] not in self._sets_used.get(mode, ()))
