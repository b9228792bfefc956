"""Changing, renaming, adding and removing design tokens where they stand."""

import json
import re
from collections.abc import Sequence
from functools import partial
from typing import Any

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.notation import css
from colourmodels.notation.digits import number
from colourmodels.palettes import values
from colourmodels.palettes.documents.document import Document
from colourmodels.palettes.documents.token_tree import Keys, Node, Token, find, keys_of, value_key
from colourmodels.palettes.documents.token_values import SPACES, modifier_of
from colourmodels.palettes.edits import Edit, Entry, Named, NotInPlaceError, Use
from colourmodels.palettes.modes import is_default
from colourmodels.palettes.palette import Swatch
from colourmodels.palettes.respelling import short_numbers

_BOUNDED = ("srgb", "srgb-linear", "display-p3", "a98-rgb", "prophoto-rgb", "rec2020")


def _scales(space: str) -> tuple[int, int, int]:
    return (1, 100, 100) if space in ("hsl", "hwb") else (1, 1, 1)


def _components(colour: Colour, wanted: str) -> tuple[str, list[float]]:
    """In a wider space if this one cannot hold it: RGB components have to stay on 0..1."""
    for space in (wanted, "display-p3", "oklab"):
        components = colour.srgb if space == "srgb" else css.from_srgb(space, colour.srgb)
        within = values.within_unit(colour.srgb if space in ("hsl", "hwb") else components)
        if within or space not in (*_BOUNDED, "hsl", "hwb"):
            break
    return space, [a * b for a, b in zip((space in _BOUNDED and within) or components, _scales(space), strict=True)]


def colour_objects(colours: Sequence[Colour], wanted: str = "srgb", exact: bool = True) -> list[Node]:
    nodes: list[Node] = []
    for colour in colours:
        space, numbers = _components(colour, wanted)
        numbers = numbers if exact or space not in _BOUNDED else [round(each, 4) for each in numbers]
        alpha = {"alpha": colour.alpha if exact else round(colour.alpha, 4)} if colour.alpha < 1 else {}
        nodes.append({"colorSpace": space, "components": numbers, **alpha, "hex": to_hex(colour)})
    for space in () if exact else {node["colorSpace"] for node in nodes} - {*_BOUNDED}:
        chosen = [at for at, node in enumerate(nodes) if node["colorSpace"] == space]
        rows, srgb = [nodes[at]["components"] for at in chosen], [colours[at].srgb for at in chosen]
        for at, words in zip(chosen, short_numbers(space, rows, srgb, _scales(space)), strict=True):
            nodes[at]["components"] = list(map(float, words))
    return nodes


def colour_object(colour: Colour, wanted: str = "srgb", exact: bool = True) -> Node:
    return colour_objects([colour], wanted, exact)[0]


class TokenEditor:
    def __init__(self, document: Document, has_sets: bool) -> None:
        self._document, self._has_sets = document, has_sets
        self._example: tuple[Token, Any, Colour] | None = None

    def entry(self, token: Token, keys: Keys | None, colour: Colour) -> Entry:
        """`keys` lead from the token to its value. There are none for a colour that only follows from an alias."""
        if keys is None:
            return Entry(
                partial(self._refuse, "it has no value of its own in this mode"), lambda name: (name, []), list
            )
        written = find(token.node, keys)
        plain = keys != ("$ref",) and "{" not in str(written).lstrip("{" * isinstance(written, dict))
        if plain and self._example is None:
            self._example = token, written, colour
        recolour = partial(self._recolour, token, keys, written, colour, plain)
        path = token.path if len(keys) == 1 else (*token.path, *keys)
        remove = partial(self._document.remove, path)
        return Entry(
            recolour,
            partial(self._rename, token),
            remove,
            computed=not plain,
            uses=partial(self._uses, token) if len(keys) == 1 else None,
        )

    @staticmethod
    def _refuse(why: str, _: Colour) -> list[Edit]:
        raise NotInPlaceError(why)

    def _like_the_rest(self, new: Colour) -> Any:
        _, written, old = self._example or (None, "#000000", new)
        return (
            self._document.respelt(written, old, new) if isinstance(written, str) else colour_object(new, exact=False)
        )

    def _recolour(self, token: Token, keys: Keys, written: Any, old: Colour, plain: bool, new: Colour) -> list[Edit]:
        document, path = self._document, (*token.path, *keys)
        if modifier_of(token) is not None:
            raise NotInPlaceError("its Tokens Studio modifier would change the new colour too")
        if keys == ("$ref",):
            raise NotInPlaceError("it is a $ref, with no value of its own")
        if not plain:
            return [document.set_raw(path, json.dumps(self._like_the_rest(new)))]
        if isinstance(written, str):
            light = (*token.path, "$extensions", "mode", "light")
            paths = [path, *[light] * (len(keys) == 1 and find(document.root, light) == written)]
            return [document.set_string(each, document.respelt(written, old, new)) for each in paths]
        if "r" in written:
            full = 255 if max(float(written[key]) for key in "rgb") > 1 else 1
            return document.set_channels([(*path, key) for key in "rgba" if key in written], new, full)
        return self._set_object(path, written, old, new)

    def _set_object(self, path: Keys, written: Node, old: Colour, new: Colour) -> list[Edit]:
        document, edits = self._document, []
        wanted = colour_object(new, written["colorSpace"] if written.get("colorSpace") in SPACES else "srgb", False)
        if isinstance(written.get("components"), list):
            edits += [
                document.set_raw((*path, "components", at), number(each, 6))
                for at, each in enumerate(wanted["components"])
            ]
            if written.get("colorSpace") not in (None, wanted["colorSpace"]):
                edits.append(document.set_string((*path, "colorSpace"), wanted["colorSpace"]))
        if isinstance(written.get("hex"), str):
            edits.append(
                document.set_string((*path, "hex"), document.respelt(written["hex"][:7], old, Colour(new.srgb)))
            )
        if "alpha" in written and new.alpha != old.alpha:
            edits.append(document.set_raw((*path, "alpha"), number(new.alpha, 4)))
        elif new.alpha != old.alpha:
            edits.append(document.append(path, "alpha", wanted["alpha"]))
        return edits

    def _references(self, token: Token) -> list[re.Match[str]]:
        """Each has the token's last key as its group."""
        paths = "|".join(
            re.escape(joint.join([*keys[:-1], ""])) for keys in (token.path, token.path[1:]) if keys for joint in "./"
        )
        pattern = rf"""(?:\{{|#/)(?:{paths})({re.escape(token.path[-1])})(?:\.value)?[}}/"]"""
        return list(re.finditer(pattern, self._document.text))

    def _uses(self, token: Token) -> list[Use]:
        return [("", found.start()) for found in self._references(token)]

    def _rename(self, token: Token, name: str) -> Named:
        key = name.removeprefix(".".join([*token.path[:-1], ""]))
        if not re.fullmatch(r'[^$.{}"\\][^.{}"\\]*', key):
            raise NotInPlaceError("a token can be renamed only within its group, without dots, braces or quotes")
        edits = [
            self._document.rename(token.path, key),
            *(Edit(*each.span(1), key) for each in self._references(token)),
        ]
        return ".".join([*token.path[:-1], key]), edits

    def add(self, swatch: Swatch) -> Named:
        """In the deepest group that its dotted name spells."""
        if self._example is None or not is_default(swatch.mode):
            raise NotInPlaceError("there is no token like it to put it beside")
        example, root = self._example[0], self._document.root
        keys = tuple(re.sub(r"[${}]", "", each) or "colour" for each in swatch.name.split("."))
        if keys[0] not in root and (self._has_sets or len(keys) == 1):
            keys = (*example.path[: min(1, len(example.path) - 1)], *keys)
        depth = next(count for count in range(len(keys) - 1, -1, -1) if isinstance(find(root, keys[:count]), dict))
        if value_key(find(root, keys[:depth])) or keys_of(swatch.name):
            raise NotInPlaceError("its name leads into another token")
        key = value_key(example.node)
        node: Node = {key.replace("value", "type"): "color", key: self._like_the_rest(swatch.colour)}
        for each in reversed(keys[depth + 1 :]):
            node = {each: node}
        return ".".join(keys), [self._document.append(keys[:depth], keys[depth], node)]
