"""What a design token comes to in a mode, with its references followed and its modifier applied."""

import re
from typing import Any

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import css_fit
from colourmodels.core.text import quoted
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.documents.number_sets import in_object
from colourmodels.formats.documents.token_nodes import (
    NOWHERE,
    Keys,
    Node,
    find,
    has_channels,
    keys_of,
    pointer_keys,
    value_key,
)
from colourmodels.formats.reading.references import CYCLE, ELSEWHERE, UNREADABLE, Resolver, UnknownError
from colourmodels.formats.spelling import values
from colourmodels.formats.spelling.channels import share_in
from colourmodels.formats.style_sheets.expressions import as_text, css_colour, evaluate
from colourmodels.formats.style_sheets.functions import Number
from colourmodels.formats.tokens.files import TokenFiles
from colourmodels.formats.tokens.tree import Token, TokenTree
from colourmodels.formats.tokens.versions import alpha_keys, modifier_of, version_in, written_value
from colourmodels.notation import css

SPACES = (*css.SPACES, "hsl", "hwb", "lab", "lch", "oklab", "oklch")
_MODIFIER_SPACES = {"srgb": "srgb", "p3": "display-p3", "hsl": "hsl", "lch": "lch"}
_DEEPEST = 8
_LONGEST_VALUE = 1000
_LARGEST_AMOUNT = 1e6
_IN_NO_FILE = "it refers to something that no file of its mode defines"


def own_kind(token: Token) -> str:
    kind = token.node.get("$type") or token.node.get("type") or token.kind
    return kind[:40].strip().lower().replace("colour", "color") if isinstance(kind, str) else ""


class TokenValues:
    def __init__(self, tree: TokenTree, files: TokenFiles) -> None:
        self._tree = tree
        self._files = files
        self._resolver = Resolver[tuple[Token, str], Any](self._work_out)
        self.from_fallback: set[Token] = set()
        self.missing_names: dict[str, None] = {}

    def value(self, token: Token, mode: str) -> Any:
        """Return a token's Colour, or any other value as the file has it. Raises UnknownError."""
        return self._resolver.value((token, mode))

    def colour_or_none(self, token: Token, mode: str) -> Colour | None:
        try:
            value = self.value(token, mode)
        except UnknownError:
            return None
        return value if isinstance(value, Colour) else None

    def _keys_in_another_file(self, reference: str, user: Token) -> Keys:
        address, _, pointer = reference.partition("#")
        document = self._files.find_beside(user.layer.document, address)
        keys = pointer_keys(pointer)
        target = self._tree.token_around(keys)
        return keys if target and target.layer.document is document else NOWHERE

    def target_of(self, value: Any, user: Token, mode: str) -> Any:
        """Find the token, or the part of one, that a value refers to. Returns None if it is no reference."""
        keys = keys_of(value)
        if keys is None:
            return None
        if keys is NOWHERE and isinstance(value["$ref"], str):
            keys = self._keys_in_another_file(value["$ref"], user)
        for place in self._tree.places(keys, user.path, mode):
            owner = self._tree.tokens.get(place[:-1]) if place[-1] in ("$value", "value") else None
            token = self._tree.tokens.get(place) or owner
            if token is not None and token is not user and value_key(token.node):
                return token
            if token is not user and (node := find(self._tree.root, place)) is not None:
                return node["value"] if isinstance(node, dict) and list(node) == ["value"] else node
        if keys in (user.path, user.path[1:]):
            raise UnknownError(CYCLE)
        if keys is not NOWHERE:
            self.missing_names[".".join(keys)] = None
        raise UnknownError(_IN_NO_FILE if user.layer.document.member else ELSEWHERE)

    def _follow(self, value: Any, user: Token, mode: str, depth: int = 0) -> Any:
        if depth > _DEEPEST:
            raise UnknownError(CYCLE)
        target = self.target_of(value, user, mode)
        if isinstance(target, Token):
            return self.value(target, mode)
        if target is not None:
            return self._follow(target, user, mode, depth + 1)
        if isinstance(value, str) and "{" in value and len(value) < _LONGEST_VALUE:

            def text(reference: re.Match[str]) -> str:
                found = self._follow(reference[0], user, mode, depth + 1)
                return as_text(Number(found) if isinstance(found, float) else found)[:200]

            return re.sub(r"\{[^{}]+\}", text, value)
        return value

    def _work_out(self, key: tuple[Token, str]) -> Any:
        token, mode = key
        with ErrorsAt(f"token {quoted(token.name)}"):
            return self._evaluate(token, mode)

    def _evaluate(self, token: Token, mode: str) -> Any:
        version = version_in(token, mode)
        value = self._follow(written_value(token, version), token, mode)
        kind = own_kind(token)
        # Whatever its type says, a value such as #3a7bd5 is a colour; a font called Coral is not.
        plainly = isinstance(value, Colour) or (isinstance(value, str) and value.startswith(("#", "rgb", "hsl", "okl")))
        if kind not in ("", "color") and not plainly:
            return value
        try:
            colour = self._colour(value, token, mode, kind == "color")
        except ValueError as error:
            raise UnknownError(f"it has a bad value ({error})" if isinstance(value, dict) else UNREADABLE) from None
        if colour is None:
            return value
        if (modifier := modifier_of(token)) is not None:
            colour = self._apply_modifier(colour, self._follow(modifier, token, mode), token, mode)
        if (keys := alpha_keys(token, version)) is None:
            return colour
        try:
            return Colour(colour.srgb, share_in(self._follow(find(token.node, keys), token, mode), 1, "the alpha"))
        except ValueError as error:
            raise UnknownError(f"it has a bad value ({error})") from None

    def _colour(self, value: Any, token: Token, mode: str, certain: bool) -> Colour | None:
        if isinstance(value, Colour):
            return value
        if has_channels(value) and "colorSpace" not in value:
            numbers = in_object({key: self._follow(part, token, mode) for key, part in value.items()}, ())
            if numbers is None:
                raise ValueError("a channel is not a number")
            return numbers.colour()
        if isinstance(value, dict) and (certain or "colorSpace" in value):
            return self._from_object(value, token, mode)
        if isinstance(value, str) and len(value) < _LONGEST_VALUE:
            found = css_colour(value.strip()) or (
                evaluate(value) if value.lower().startswith(("rgba(", "hsla(")) else None
            )
            if isinstance(found, Colour):
                return values.rgb(found.srgb, found.alpha)
            if certain and "gradient(" not in value:
                return values.from_text(value)
        if certain:
            raise UnknownError("it is a gradient" if "gradient(" in str(value)[:100] else UNREADABLE)
        return None

    def _from_object(self, value: Node, token: Token, mode: str) -> Colour:
        space, components, fallback, alpha = (
            self._follow(value.get(key), token, mode) for key in ("colorSpace", "components", "hex", "alpha")
        )
        alpha = values.number(value.get("a", 1.0) if alpha is None else alpha, "the alpha", 0, 1)
        if space not in SPACES or components is None:
            if not isinstance(fallback, str):
                raise UnknownError("it has neither components in a known colorSpace nor a hex fallback")
            self.from_fallback.add(token)
            return Colour(values.from_text(fallback).srgb, alpha)
        if not isinstance(components, list) or len(components) != 3:
            raise UnknownError("it does not have 3 components")
        followed = [self._follow(part, token, mode) for part in components]
        numbers = [0.0 if part == "none" else values.number(part, "a component") for part in followed]
        if space in ("hsl", "hwb"):
            numbers[1:] = [part / 100 for part in numbers[1:]]
        return values.in_space("xyz-d65" if space == "xyz" else space, numbers, alpha)

    def _apply_modifier(self, colour: Colour, modifier: Any, token: Token, mode: str) -> Colour:
        """Apply a modifier as Tokens Studio's own transforms do. Raises UnknownError for one that is not known."""
        unknown = UnknownError("it has a Tokens Studio modifier that cannot be worked out")
        if not isinstance(modifier, dict):
            raise unknown
        kind = modifier.get("type")
        space = _MODIFIER_SPACES.get(str(modifier.get("space")))
        amount = self._follow(modifier.get("value"), token, mode)
        amount = Number(amount) if isinstance(amount, float) else evaluate(str(amount)[:200])
        if not isinstance(amount, Number) or amount.unit or not abs(amount.value) < _LARGEST_AMOUNT:
            raise unknown
        share = min(1.0, max(0.0, amount.value))
        if kind == "alpha":
            return Colour(colour.srgb, share)
        if space is None or kind not in ("mix", "lighten", "darken"):
            raise unknown
        if kind == "mix":
            from coloraide import Color

            try:
                other = self._colour(self._follow(modifier.get("color"), token, mode), token, mode, True)
            except ValueError:
                raise unknown from None
            assert other
            first, second = (Color("srgb", end.srgb, end.alpha) for end in (colour, other))
            mixed = first.mix(second, share, space=space, premultiplied=False)
            result = values.in_space(space, mixed.coords(nans=False), mixed.alpha(nans=False))
        else:
            result = values.in_space(space, _lighten_or_darken(colour, space, share, kind == "lighten"), colour.alpha)
        return css_fit(result) if modifier.get("format", modifier["space"]) in ("hex", "srgb", "hsl") else result


def _lighten_or_darken(colour: Colour, space: str, share: float, lighter: bool) -> list[float]:
    """Return the coordinates that lie a share of the way to white or to black."""
    first, second, third = css.from_srgb(space, colour.srgb)
    end = 1 if lighter else 0
    if space == "lch":
        return [first + share * (100 * end - first), second * (1 - share), third]
    if space == "hsl":
        return [first, second, third + share * (end - third)]
    return [channel + share * (end - channel) for channel in (first, second, third)]
