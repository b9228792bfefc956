"""The parts of a design-tokens document: tokens, groups, and the references between them."""

import re
from collections.abc import Sequence
from typing import Any, TypeAlias
from urllib.parse import unquote

from colourmodels.formats.common.limits import LONGEST_NAME
from colourmodels.formats.documents.number_sets import channel_keys

Node: TypeAlias = dict[str, Any]
Keys: TypeAlias = tuple[str, ...]

NOWHERE = ("\0",)
"""Keys that lead to nothing."""
LONGEST_REFERENCE = 4 * LONGEST_NAME
_MOST_CHANNELS = 5


def value_key(node: Any) -> str:
    """Which key holds a token's value; empty if the node is no token. Older files leave the dollar off."""
    if not isinstance(node, dict):
        return ""
    if "$value" in node or "$ref" in node:
        return "$value" if "$value" in node else "$ref"
    if "value" not in node:
        return ""
    value = node["value"]
    is_token = isinstance(node.get("type"), str) or isinstance(value, str | float) or has_channels(value)
    return "value" if is_token else ""


def has_channels(value: Any) -> bool:
    """Whether it is an object such as `{r, g, b}`, of numbers or of references to them."""
    if not isinstance(value, dict) or len(value) > _MOST_CHANNELS:
        return False
    return channel_keys(tuple(key for key, part in value.items() if isinstance(part, str | float))) is not None


def is_group(node: Any) -> bool:
    return isinstance(node, dict) and not value_key(node)


def is_child(key: str) -> bool:
    return key == "$root" or not key.startswith("$")


def pointer_keys(pointer: str) -> Keys:
    """Split a JSON Pointer, given without its `#`, into keys."""
    return tuple(key.replace("~1", "/").replace("~0", "~") for key in unquote(pointer).split("/")[1:])


def keys_of(reference: Any) -> Keys | None:
    """The keys that `{a.b}` or a JSON Pointer leads through; None for any other value."""
    if isinstance(reference, dict) and "$ref" in reference:
        return (isinstance(reference["$ref"], str) and keys_of(reference["$ref"])) or NOWHERE
    if not isinstance(reference, str) or len(reference) > LONGEST_REFERENCE:
        return None
    if reference.startswith("#/"):
        return pointer_keys(reference[1:])
    found = re.fullmatch(r"\s*\{([^{}]+)\}\s*|\$([\w-]+(?:\.[\w-]+)+)", reference)
    return tuple((found[1] or found[2]).split(".")) if found else None


def find(node: Any, keys: Sequence[str]) -> Any:
    """Follow keys down from a node. Returns None if there is nothing there."""
    for key in keys:
        if isinstance(node, list) and re.fullmatch(r"[0-9]{1,9}", key) and int(key) < len(node):
            node = node[int(key)]
        else:
            node = node.get(key) if isinstance(node, dict) else None
    return node
