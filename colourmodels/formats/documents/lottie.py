"""Lottie animations, whose keys are too short to say that they hold colours."""

from typing import Any

from colourmodels.formats.syntax.json_text import Path

_COLOUR_KEYS = ("c", "sc", "fc")
_OPAQUE = 100
_MOST_STOPS = 1000


def is_animation(root: Any) -> bool:
    return isinstance(root, dict) and {"fr", "layers"} <= root.keys()


def owner_of_colour(path: Path) -> Path | None:
    """The fill, stroke or text that a list of numbers is the colour of, still or at a key frame."""
    match path:
        case (*owner, key, "k") | (*owner, key, "k", int(), "s" | "e") | (*owner, key) if key in _COLOUR_KEYS:
            return tuple(owner)
    return None


def is_translucent(owner: dict[str, Any]) -> bool:
    opacity = owner.get("o")
    return isinstance(opacity, dict) and opacity.get("k") != _OPAQUE


def stops_in(node: Any, path: Path) -> int:
    """Count a gradient's colours. Any other node has none."""
    is_gradient = path[-1:] == ("g",) and isinstance(node, dict) and isinstance(node.get("p"), float)
    return int(node["p"]) if is_gradient and 0 < node["p"] < _MOST_STOPS else 0
