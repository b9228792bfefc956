"""Colours as the objects that design tokens hold, with a space, components and a hex fallback."""

from collections.abc import Sequence

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.formats.documents.token_nodes import Node
from colourmodels.formats.spelling import values
from colourmodels.formats.spelling.respelling import shorten_numbers
from colourmodels.notation import css

_BOUNDED = ("srgb", "srgb-linear", "display-p3", "a98-rgb", "prophoto-rgb", "rec2020")


def _scales(space: str) -> tuple[int, int, int]:
    return (1, 100, 100) if space in ("hsl", "hwb") else (1, 1, 1)


def _components(colour: Colour, wanted: str) -> tuple[str, list[float]]:
    """Return a space and the colour's components in it. A wider space is chosen where RGB would leave 0..1."""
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
        numbers = numbers if exact or space not in _BOUNDED else [round(value, 4) for value in numbers]
        opacity = colour.alpha if exact else round(colour.alpha, 4)
        alpha = {"alpha": opacity} if colour.alpha < 1 else {}
        nodes.append({"colorSpace": space, "components": numbers, **alpha, "hex": to_hex(colour)})
    for space in () if exact else {node["colorSpace"] for node in nodes} - {*_BOUNDED}:
        chosen = [at for at, node in enumerate(nodes) if node["colorSpace"] == space]
        rows = [nodes[at]["components"] for at in chosen]
        srgb = [colours[at].srgb for at in chosen]
        for at, words in zip(chosen, shorten_numbers(space, rows, srgb, _scales(space)), strict=True):
            nodes[at]["components"] = list(map(float, words))
    return nodes


def colour_object(colour: Colour, wanted: str = "srgb", exact: bool = True) -> Node:
    return colour_objects([colour], wanted, exact)[0]
