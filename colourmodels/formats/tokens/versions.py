"""Where a token keeps its value in each mode, and what stands beside that value.

The entries of `$extensions.mode` and of Primer's `org.primer.overrides` are modes. An `alpha` or `opacity` beside a
value takes the place of the value's own alpha. Any other setting there, such as `mix`, is named in a warning.
"""

from dataclasses import dataclass
from typing import Any

from colourmodels.formats.documents.neighbours import changers_in, doubt_from
from colourmodels.formats.documents.number_sets import is_alpha
from colourmodels.formats.documents.token_nodes import Keys, find, keys_of, value_key
from colourmodels.formats.tokens.tree import Token
from colourmodels.palettes import modes

# The conventions of Terrazzo and of Primer.
_MODE_EXTENSIONS = ("mode", "modes", "org.primer.overrides")
_ALPHA_KEYS = ("alpha", "opacity")


@dataclass(frozen=True, slots=True)
class Version:
    """Where a token keeps its value in one mode, as keys that lead from the token."""

    value: Keys
    place: Keys = ()
    """The keys of a mode's override; empty for the token's own value."""

    @property
    def has_own_value(self) -> bool:
        return self.value[: len(self.place)] == self.place

    @property
    def holders(self) -> list[Keys]:
        """The objects whose other keys apply to the value, nearest first."""
        return [self.place, ()] if self.place and self.place != self.value else [()]


def _override(token: Token, place: Keys) -> Version:
    node = find(token.node, place)
    if (key := value_key(node)) and key != "$ref":
        return Version((*place, key), place)
    if isinstance(node, dict) and node and node.keys() <= set(_ALPHA_KEYS):
        return Version((value_key(token.node),), place)
    return Version(place, place)


def versions_of(token: Token) -> dict[str, Version]:
    versions = {token.mode: Version((value_key(token.node),))}
    for extension in _MODE_EXTENSIONS if "$extensions" in token.node else ():
        listed = find(token.node, ("$extensions", extension))
        for key in listed if isinstance(listed, dict) else ():
            if mode := modes.mode_named(key):
                versions[mode] = _override(token, ("$extensions", extension, key))
    return versions


def version_in(token: Token, mode: str) -> Version:
    versions = versions_of(token)
    nearest = (versions[step] for step in modes.fallbacks(mode) if mode and step in versions)
    return next(nearest, versions[token.mode])


def written_value(token: Token, version: Version) -> Any:
    return token.node if version.value == ("$ref",) else find(token.node, version.value)


def modifier_of(token: Token) -> Any:
    return find(token.node, ("$extensions", "studio.tokens", "modify"))


def alpha_keys(token: Token, version: Version) -> Keys | None:
    """Find the keys of an alpha beside the value, which takes the place of the value's own."""
    for holder in version.holders:
        node = find(token.node, holder)
        for key in _ALPHA_KEYS:
            if key in node:
                return (*holder, key) if is_alpha(node[key]) or keys_of(node[key]) is not None else None
    return None


def doubt_beside(token: Token, version: Version) -> str:
    """Return a caveat about any setting that could change the value and was not applied."""
    alpha = alpha_keys(token, version)
    for holder in (*version.holders, ("$extensions",)):
        node = find(token.node, holder)
        applied = alpha[-1:] if alpha and holder in version.holders else ()
        if isinstance(node, dict) and (doubt := doubt_from(changers_in(node, applied))):
            return doubt
    return ""
