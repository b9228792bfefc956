"""A palette as design tokens (DTCG 2025.10). The standard has no modes, so they go under `$extensions.mode`."""

import json
import re
from collections import Counter

from colourmodels.core.colour import Colour, from_bytes, to_byte
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.formats.documents.token_nodes import Keys, Node, value_key
from colourmodels.formats.reading.keys import group_of
from colourmodels.formats.tokens.objects import colour_objects
from colourmodels.formats.tokens.reading import VENDOR
from colourmodels.formats.tokens.values import SPACES
from colourmodels.palettes import modes
from colourmodels.palettes.groups import split_step
from colourmodels.palettes.identifiers import Identifiers
from colourmodels.palettes.palette import Palette, Swatch

_MOST_INDENTED = 5000
# Up to 16 keys with dots between them. DTCG allows no braces in a key, and no `$` at its start.
_DOTTED = re.compile(r"[^$.{}\n][^.{}\n]*+(?:\.[^$.{}\n][^.{}\n]*+){0,15}")


def _nest(root: Node, keys: Keys, token: Node, keep_order: bool) -> bool:
    """Put a token in its groups, unless that would clash or change the order. Returns whether it was put there."""
    group = root
    rest = list(keys)
    while rest[0] in group:
        key = rest.pop(0)
        if not rest or value_key(group[key]) or (keep_order and key != next(reversed(group))):
            return False
        group = group[key]
    for key in rest[:-1]:
        group = group.setdefault(key, {})
    group[rest[-1]] = token
    return True


def _wanted_keys(swatch: Swatch, identifier: str, exact: bool) -> Keys:
    if exact or ("." in swatch.name and _DOTTED.fullmatch(swatch.name)):
        name = swatch.name if exact else modes.name_without_mode(swatch)
        return tuple(name.split(".")) if _DOTTED.fullmatch(name) else (identifier,)
    group = modes.slug(swatch.group)
    return (group, swatch.step or identifier) if group else (identifier,)


def write_tokens(palette: Palette, notation: str) -> bytes:
    """With no notation, every name is kept exactly. With one, groups such as `red-500`'s become the file's groups."""
    root: Node = {"$extensions": {VENDOR: {"name": palette.name}}}
    names = Identifiers(palette.swatches)
    exact = not notation
    versions: dict[tuple[str, str], list[Swatch]] = {}
    for swatch in palette.swatches:
        versions.setdefault((names.of(swatch), swatch.name if exact else ""), []).append(swatch)
    tokens: dict[tuple[str, str], Node] = {}
    paths: dict[int, Keys] = {}
    clashes = Counter[str]()
    for key, swatches in versions.items():
        swatches.sort(key=lambda swatch: not modes.is_default(swatch.mode))
        tokens[key] = {"$type": "color", "$value": None}
        keys = _wanted_keys(swatches[0], key[0], exact)
        while not _nest(root, keys, tokens[key], exact):
            clashes[key[0]] += 1
            keys = (key[0] if clashes[key[0]] == 1 else f"{key[0]}-{clashes[key[0]]}",)
        paths.update({id(swatch): keys for swatch in swatches})

    def colour_of(swatch: Swatch) -> Colour:
        if notation in SPACES or exact or modes.P3 in modes.parts_of(swatch.mode):
            return swatch.colour
        return from_bytes(*to_bytes(swatch.colour), to_byte(swatch.colour.alpha))

    nodes = colour_objects(list(map(colour_of, palette.swatches)), notation if notation in SPACES else "srgb", exact)
    objects = dict(zip(map(id, palette.swatches), nodes, strict=True))

    def value(swatch: Swatch) -> object:
        if (target := names.target(swatch)) and paths[id(target)] != paths[id(swatch)]:
            return "{" + ".".join(paths[id(target)]) + "}"
        return objects[id(swatch)]

    for key, (first, *others) in versions.items():
        path = paths[id(first)]
        name = first.name if exact else ".".join(path)
        implied_group = split_step(name)[0] or group_of(list(path[:-1]), first.mode)
        own = {"name": name} if name != ".".join(path) else {}
        if exact and first.group != implied_group and (first.group or not split_step(name)[0]):
            own["group"] = first.group
        if first.mode and not (others and first.mode == modes.LIGHT):
            own["mode"] = first.mode
        extensions = {VENDOR: own, "mode": {swatch.mode: value(swatch) for swatch in others}}
        tokens[key]["$value"] = value(first)
        if extensions := {vendor: said for vendor, said in extensions.items() if said}:
            tokens[key]["$extensions"] = extensions
    # Indenting a long palette would take it past the size that can be read.
    text = json.dumps(root, ensure_ascii=False, indent=2 if len(palette.swatches) <= _MOST_INDENTED else None)
    one_line = re.sub(r'(?<="components": \[)\n[^\]]*', lambda found: " ".join(found[0].split()), text)
    return (one_line + "\n").encode()
