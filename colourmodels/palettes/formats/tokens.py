"""Design tokens (DTCG 2025.10), and the string values of earlier drafts."""

import json
import re
from typing import Any

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.text import quoted
from colourmodels.notation import css
from colourmodels.palettes import values
from colourmodels.palettes.capacity import EVERYTHING
from colourmodels.palettes.formats.base import Format, Match
from colourmodels.palettes.input_file import ErrorsAt, InputFile
from colourmodels.palettes.markup import parse_json
from colourmodels.palettes.names import Identifiers
from colourmodels.palettes.palette import Palette
from colourmodels.palettes.token_tree import DanglingError, Node, TokenTree, is_token

_SPACES = (*css.SPACES, "hsl", "hwb", "lab", "lch", "oklab", "oklch")
# Under $extensions, for names that cannot be keys.
_VENDOR = "huewright"
_DOTTED = re.compile(r"[^$.{}\n][^.{}\n]*+(?:\.[^$.{}\n][^.{}\n]*+){0,15}")
_UNREADABLE = "Tokens whose colour cannot be read were skipped"


def _recognise(file: InputFile) -> Match:
    if re.match(r'\s*+\{\s*+"', file.text):
        return Match.SURE
    return Match.LIKELY if re.match(r'\s*+(?:\{|\[\s*+[\[\]{"0-9])', file.text) else Match.NO


def _kept_name(node: Any) -> str | None:
    for key in ("$extensions", _VENDOR, "name"):
        node = node.get(key) if isinstance(node, dict) else None
    return node if isinstance(node, str) else None


def _read(file: InputFile) -> None:
    document = parse_json(file.text, file.warnings)
    if not isinstance(document, dict):
        raise ValueError("line 1: design tokens are a JSON object of groups and tokens")
    title = _kept_name(document)
    file.title = title or ""
    tree = TokenTree(document)
    for name in tree.unextended:
        file.warnings.add("Groups that extend one that is not in this file were read without it", quoted(name))
    faults = []
    for name, token in tree.tokens:
        with ErrorsAt(f"token {quoted(name)}"):
            try:
                skipped = _read_token(tree, name, token, file)
            except DanglingError:
                skipped = "Tokens that refer to something not in this file were skipped"
        if skipped:
            file.warnings.add(skipped, quoted(name))
            faults.append(name)
    if not file.swatches and (faults or title is None):
        place = f"token {quoted(faults[0])}" if faults else "line 1"
        raise ValueError(f"{place}: there is no token with a $type of 'color' and a $value that can be read")


def _read_token(tree: TokenTree, name: str, token: Any, file: InputFile) -> str:
    """Adds the token's colour, or returns why it was skipped."""
    if not is_token(token):
        return "Entries that are neither tokens nor groups were skipped"
    value, kind = tree.value(token), tree.kind(token)
    if isinstance(kind, str):
        kind = kind[:40].strip().lower().replace("colour", "color")
    # The standard forbids guessing a type, but files from before it seldom give one.
    if kind != "color" and (kind or "value" not in token):
        return "Tokens whose $type is not 'color' were skipped"
    if isinstance(value, dict):
        colour, caveat = _colour(tree, value)
    elif isinstance(value, str):
        try:
            colour, caveat = values.from_text(value, strict=kind != "color"), ""
        except ValueError:
            return _UNREADABLE
    else:
        return _UNREADABLE
    kept = _kept_name(token)
    file.add(colour, name if kept is None else kept, caveat)
    return ""


def _colour(tree: TokenTree, value: Node) -> tuple[Colour, str]:
    space, components, fallback = (tree.value(value.get(key)) for key in ("colorSpace", "components", "hex"))
    alpha = values.number(tree.value(value.get("alpha", 1.0)), "the alpha", 0, 1)
    if space not in _SPACES or components is None:
        if not isinstance(fallback, str):
            raise ValueError("a colour needs a known colorSpace and its components, or a hex fallback")
        colour = Colour(values.from_text(fallback).srgb, alpha)
        return colour, "Colours without components in a known space were read from their hex fallback"
    if not isinstance(components, list) or len(components) != 3:
        raise ValueError("components should be a list of 3 numbers")
    numbers = [0.0 if each == "none" else values.number(each, "a component") for each in map(tree.value, components)]
    if space in ("hsl", "hwb"):
        numbers[1:] = [each / 100 for each in numbers[1:]]
    return values.in_space("xyz-d65" if space == "xyz" else space, numbers, alpha), ""


def _value(colour: Colour) -> Node:
    # RGB components have to stay on 0..1; Oklab's a and b have no bounds.
    space, components = "srgb", values.within_unit(colour.srgb)
    if components is None:
        space, components = "display-p3", values.within_unit(css.from_srgb("display-p3", colour.srgb))
    if components is None:
        space, components = "oklab", css.from_srgb("oklab", colour.srgb)
    alpha = {"alpha": colour.alpha} if colour.alpha < 1 else {}
    return {"colorSpace": space, "components": components, **alpha, "hex": to_hex(colour)}


def _nest(root: Node, name: str, token: Node) -> bool:
    """Put a token in the groups that its dotted name spells, unless that would clash or change the order."""
    if not _DOTTED.fullmatch(name):
        return False
    group, keys = root, name.split(".")
    while keys[0] in group:
        key = keys.pop(0)
        if not keys or key != next(reversed(group)) or is_token(group[key]):
            return False
        group = group[key]
    for key in keys[:-1]:
        group = group.setdefault(key, {})
    group[keys[-1]] = token
    return True


def _write(palette: Palette) -> bytes:
    root: Node = {"$extensions": {_VENDOR: {"name": palette.name}}}
    identifiers = Identifiers()
    for index, swatch in enumerate(palette.swatches):
        token: Node = {"$type": "color", "$value": _value(swatch.colour)}
        if _nest(root, swatch.name, token):
            identifiers.reserve(swatch.name.partition(".")[0])
        else:
            root[identifiers.take(swatch.name, index)] = token | {"$extensions": {_VENDOR: {"name": swatch.name}}}
    # Indenting a long palette would take it past the size that can be read.
    return (json.dumps(root, ensure_ascii=False, indent=2 if len(palette.swatches) <= 5000 else None) + "\n").encode()


FORMAT = Format(("json", "tokens"), "Design tokens", EVERYTHING, _write, _read, _recognise)
