"""Changing, renaming, adding and removing design tokens where they stand."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.text import quoted
from colourmodels.formats.common.edits import Edit, Entry, Named, NotInPlaceError, Use
from colourmodels.formats.documents.data_values import MARKED
from colourmodels.formats.documents.document import Document
from colourmodels.formats.documents.number_sets import alpha_word, channel_keys, in_object
from colourmodels.formats.documents.token_nodes import Keys, Node, find, has_channels, keys_of, value_key
from colourmodels.formats.documents.unread import PROSE_KEYS, children_of, label_of
from colourmodels.formats.spelling import values
from colourmodels.formats.spelling.channels import RGB, Channels
from colourmodels.formats.syntax.json_text import Path
from colourmodels.formats.tokens.files import Layer
from colourmodels.formats.tokens.objects import colour_object
from colourmodels.formats.tokens.references import References
from colourmodels.formats.tokens.tree import Token, TokenTree
from colourmodels.formats.tokens.values import SPACES
from colourmodels.formats.tokens.versions import Version, alpha_keys, modifier_of, versions_of
from colourmodels.notation.writing.digits import number
from colourmodels.palettes.modes import fallbacks, is_default
from colourmodels.palettes.palette import Swatch


def _has_references(written: Any) -> bool:
    if isinstance(written, str):
        return "{" in written or keys_of(written) is not None
    return keys_of(written) is not None or any(_has_references(part) for part, _ in children_of(written, ()))


def _refuse(why: str, _: Colour) -> list[Edit]:
    raise NotInPlaceError(why)


def _set_object(document: Document, path: Path, old: Colour, new: Colour) -> list[Edit]:
    """Recolour a colour object, keeping its components and its hex fallback in step."""
    written = document.at(path)
    wanted = colour_object(new, written["colorSpace"] if written.get("colorSpace") in SPACES else "srgb", False)
    edits = []
    if isinstance(written.get("components"), list) and new.srgb != old.srgb:
        for index, component in enumerate(wanted["components"]):
            if find(written, ["components", str(index)]) != component:
                edits.append(document.set_raw((*path, "components", index), number(component, 6)))
        if written.get("colorSpace") not in (None, wanted["colorSpace"]):
            edits.append(document.set_string((*path, "colorSpace"), wanted["colorSpace"]))
    if isinstance(written.get("hex"), str) and new.srgb != old.srgb:
        edits.append(document.set_string((*path, "hex"), document.respell(written["hex"][:7], old, Colour(new.srgb))))
    if "alpha" in written and new.alpha != old.alpha:
        edits.append(document.set_raw((*path, "alpha"), number(new.alpha, 4)))
    elif new.alpha != old.alpha:
        edits.append(document.append(path, "alpha", wanted["alpha"]))
    return edits


def _set_channels(document: Document, path: Path, old: Colour, new: Colour) -> list[Edit]:
    written = document.at(path)
    if numbers := in_object(written, path):
        if numbers.channels == Channels(RGB, 1) and not any(old.srgb) and not re.search(r"[rgb]\W+0\.", document.text):
            # Black is the same on either scale, and no other colour here is on 0 to 1.
            numbers.channels = Channels(RGB, RGB.full)
        return numbers.recolour(document, new)
    spelt = channel_keys(tuple(written))
    assert spelt
    model, keys = spelt
    count = len(model.channels)
    edits = []
    if new.srgb != old.srgb:
        words = Channels(model, model.full).words(new, ["0" for _ in range(count)])
        edits += [document.set_raw((*path, key), word) for key, word in zip(keys, words, strict=False)]
    if new.alpha != old.alpha:
        edits += [document.set_raw((*path, key), alpha_word(new.alpha, 1, "")) for key in keys[count:]]
    return edits


def _copies_in(node: Any, path: Path, colour: Colour, passed: Sequence[Keys]) -> Iterator[Path]:
    """Yield the paths of other copies of a colour, such as the `original` value that a build tool adds."""
    if path in passed or (path and path[-1] in PROSE_KEYS):
        return
    try:
        if isinstance(node, str) and MARKED.fullmatch(node) and to_hex(values.from_text(node)) == to_hex(colour):
            yield path
        elif isinstance(node, dict) and (numbers := in_object(node, path)):
            if to_hex(numbers.colour()) == to_hex(colour):
                yield path
            return
    except ValueError:
        return
    for child, place in children_of(node, path):
        yield from _copies_in(child, place, colour, passed)


@dataclass(frozen=True)
class _Example:
    """A token whose notation a new value can copy."""

    token: Token
    written: Any
    colour: Colour
    has_sets: bool


class TokenEditor:
    def __init__(self, references: References) -> None:
        self._references = references
        self._examples: dict[str, _Example] = {}
        """The first plain token of each file."""
        self._homes: dict[tuple[str, Keys], Layer] = {}
        """For a mode and a token's path, the layer that an override would go in."""

    def note_modes(self, trees: Mapping[str, TokenTree]) -> None:
        """Remember, for each mode of one system, the topmost layer that only that mode and its sub-modes use."""
        for mode, tree in trees.items():
            others = (other for name, other in trees.items() if mode not in fallbacks(name))
            shared = {(layer.document, layer.path) for other in others for layer in other.layers}
            own = [layer for layer in tree.layers if (layer.document, layer.path) not in shared]
            if mode and own:
                self._homes |= {(mode, path): own[-1] for path in tree.tokens}

    def entry(
        self, tree: TokenTree, token: Token, version: Version | None, colour: Colour, twin: Version | None = None
    ) -> Entry:
        """Return the ways to edit one version of a token.

        `version` is None if the colour only follows from an alias. `twin` is a version that repeats this one.
        """
        if version is None:
            recolour = partial(_refuse, "it has no value of its own in this mode")
            return Entry(recolour=recolour, rename=lambda name: (name, []), remove=list, computed=True)
        written = find(token.node, version.value)
        is_plain = version.value != ("$ref",) and not _has_references(written)
        if is_plain and not token.is_inherited:
            self._examples.setdefault(token.layer.document.member, _Example(token, written, colour, tree.has_sets))
        alpha = alpha_keys(token, version)
        has_own_alpha = not alpha or (alpha[:-1] == version.place and not _has_references(find(token.node, alpha)))
        return Entry(
            recolour=partial(self._recolour, token, [version, twin] if twin else [version], colour),
            rename=partial(self._rename, token),
            remove=partial(token.layer.document.remove, (*token.place, *version.place)),
            computed=not (is_plain and has_own_alpha and version.has_own_value),
            uses=None if version.place else partial(self._uses, token),
            possible_uses=partial(self._rivals, token),
            copies_left=partial(self._copies_left, token, colour),
        )

    def _spell_like_others(self, document: Document, new: Colour) -> Any:
        example = self._examples.get(document.member) or next(iter(self._examples.values()), None)
        if example is None or has_channels(example.written):
            return document.respell("#000000", new, new)
        if isinstance(example.written, str):
            return document.respell(example.written, example.colour, new)
        return colour_object(new, exact=False)

    def _recolour(self, token: Token, versions: list[Version], old: Colour, new: Colour) -> list[Edit]:
        if token.is_inherited:
            raise NotInPlaceError("it is inherited, and not written in a place of its own")
        if modifier_of(token) is not None:
            raise NotInPlaceError("its Tokens Studio modifier would change the new colour too")
        return [edit for version in versions for edit in self._set_version(token, version, old, new)]

    def _set_version(self, token: Token, version: Version, old: Colour, new: Colour) -> list[Edit]:
        document = token.layer.document
        alpha = alpha_keys(token, version)
        if alpha is None:
            return self._set_value(token, version, old, new)
        edits = []
        if new.alpha != old.alpha:
            if alpha[:-1] != version.place:
                raise NotInPlaceError("it shares its alpha with the token's other modes")
            like = find(token.node, alpha)
            path = (*token.place, *alpha)
            set_alpha = document.set_raw if _has_references(like) else document.set_string
            edits.append(set_alpha(path, alpha_word(new.alpha, 1, str(like))))
        if new.srgb != old.srgb:
            edits += self._set_value(token, version, Colour(old.srgb), Colour(new.srgb))
        return edits

    def _set_value(self, token: Token, version: Version, old: Colour, new: Colour) -> list[Edit]:
        if version.value == ("$ref",):
            raise NotInPlaceError("it is a $ref, with no value of its own")
        if not version.has_own_value:
            raise NotInPlaceError("it has only an alpha of its own in this mode")
        document = token.layer.document
        path = (*token.place, *version.value)
        written = document.at(path)
        if has_channels(written):
            return _set_channels(document, path, old, new)
        if _has_references(written):
            return [document.set_value(path, self._spell_like_others(document, new))]
        if isinstance(written, str):
            return [document.set_string(path, document.respell(written, old, new))]
        return _set_object(document, path, old, new)

    @staticmethod
    def _copies_left(token: Token, colour: Colour) -> list[str]:
        passed = [("name",), *(version.value for version in versions_of(token).values())]
        return [quoted(label_of((*token.path, *path))) for path in _copies_in(token.node, (), colour, passed)]

    def _uses(self, token: Token) -> list[Use]:
        return [mention.use() for mention in self._references.mentions_of(token)]

    def _rivals(self, token: Token) -> list[str]:
        """Renamed in one set alone, a token would leave its references with nothing in the others' modes."""
        rivals = (rival.name for mention in self._references.mentions_of(token) for rival in mention.rivals)
        return [f"references to {quoted(name)}" for name in dict.fromkeys(rivals)]

    def _rename(self, token: Token, name: str) -> Named:
        key = name.removeprefix(".".join([*token.path[:-1], ""]))
        if not re.fullmatch(r"""[^$.{}"'\\][^.{}"'\\]*""", key):
            raise NotInPlaceError("a token can be renamed only within its group, without dots, braces or quotes")
        if token.is_inherited:
            raise NotInPlaceError("it is inherited, and not written in a place of its own")
        layers = self._references.layers_defining(token)
        edits = [layer.document.rename((*layer.path, *token.path), key) for layer in layers]
        edits += [mention.rename(key) for mention in self._references.mentions_of(token)]
        return ".".join([*token.path[:-1], key]), edits

    def _find_home(self, swatch: Swatch, keys: Keys) -> Layer:
        """Find the layer that can override a token in the swatch's mode. Raises NotInPlaceError if none can."""
        layer = self._homes.get((swatch.mode, keys))
        if layer is None:
            raise NotInPlaceError(
                f"no file of that mode can override it (change {quoted(swatch.name)} for all modes, without --mode)"
            )
        return layer

    def add(self, swatch: Swatch) -> Named:
        """Add a token in the deepest group that its dotted name spells, or an override in its mode's file."""
        if not self._examples:
            raise NotInPlaceError("there is no token like it to put it beside")
        keys = tuple(re.sub(r"[${}]", "", key) or "colour" for key in swatch.name.split("."))
        example = max(self._examples.values(), key=lambda example: _depth_in(example.token.layer.root, keys))
        layer = example.token.layer
        if not is_default(swatch.mode):
            layer = self._find_home(swatch, keys)
            example = self._examples.get(layer.document.member, example)
        elif keys[0] not in layer.root and (example.has_sets or len(keys) == 1):
            keys = (*example.token.path[:-1][:1], *keys)
        depth = _depth_in(layer.root, keys)
        if value_key(find(layer.root, keys[:depth])) or keys_of(swatch.name):
            raise NotInPlaceError("its name leads into another token")
        key = value_key(example.token.node)
        node: Node = {
            key.replace("value", "type"): "color",
            key: self._spell_like_others(layer.document, swatch.colour),
        }
        for group in reversed(keys[depth + 1 :]):
            node = {group: node}
        return ".".join(keys), [layer.document.append((*layer.path, *keys[:depth]), keys[depth], node)]


def _depth_in(root: Node, keys: Keys) -> int:
    """Count how many of the keys before the last lead to objects."""
    return next(count for count in range(len(keys) - 1, -1, -1) if isinstance(find(root, keys[:count]), dict))
