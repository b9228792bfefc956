"""CSS custom properties and SCSS variables. A name that is no identifier is kept in a comment after its colour."""

import json
import re
from collections.abc import Iterator

from colourmodels.core.colour import Colour, to_byte
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.text import quoted
from colourmodels.notation import css
from colourmodels.notation.digits import number
from colourmodels.notation.reading import LONGEST
from colourmodels.palettes import values
from colourmodels.palettes.aliases import Aliases
from colourmodels.palettes.capacity import EVERYTHING
from colourmodels.palettes.formats.base import Format, Match
from colourmodels.palettes.input_file import ErrorsAt, InputFile
from colourmodels.palettes.names import Identifiers
from colourmodels.palettes.palette import Palette
from colourmodels.palettes.variables import Variable, scan, unescape

_DECLARES = re.compile(r"(?:^|[{;]|\*/)[ \t]*+(?:--|\$)[\w\\-]++[ \t]*+:", re.MULTILINE)
_REFERENCE = re.compile(r"var\(\s*--([^\s,()]+)\s*(?:,(.*))?\)|(?:#\{)?\$([\w-]+)\}?", re.DOTALL | re.IGNORECASE)
_FLAGS = re.compile(r"!\s*(?:important|default|global)", re.IGNORECASE)
_PLACES = 10


def _comment(key: str, name: str) -> str:
    # These could end the comment or an HTML style element, or start a Sass interpolation.
    text = re.sub(r"[*<#]", lambda match: f"\\u{ord(match[0]):04x}", json.dumps(name, ensure_ascii=False))
    return f"/* {key}: {text} */"


def _from_comment(key: str, text: str) -> str | None:
    match = re.match(rf'\s*+/\* {key}: ("(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{{4}})*+") \*/', text)
    return json.loads(match[1]) if match else None


def _recognise(file: InputFile) -> Match:
    if _from_comment("palette", file.text) is not None:
        return Match.SURE
    return Match.LIKELY if _DECLARES.search(file.text) else Match.NO


def _key(sigil: str, name: str) -> str:
    return sigil + (name.replace("_", "-") if sigil == "$" else name)


def _aliases(variables: list[Variable]) -> Aliases[Variable]:
    """A reference means the latest definition before it, or else the first one after it."""
    defined = {_key(each.sigil, each.name): each for each in reversed(variables)}
    targets = {}
    for variable in variables:
        value = variable.value = _FLAGS.sub("", variable.value).strip()
        while len(value) <= LONGEST and (match := _REFERENCE.fullmatch(value)):
            if target := defined.get(_key("--", unescape(match[1])) if match[1] else _key("$", match[3])):
                targets[id(variable)] = target
                break
            value = variable.value = (match[2] or "").strip()
        defined[_key(variable.sigil, variable.name)] = variable
    return Aliases(lambda variable: targets.get(id(variable)))


def _colour(value: str) -> Colour | None:
    # Most variables are plainly something else, and working out why a colour is wrong takes time.
    if len(value) > LONGEST or not (value.startswith("#") or "(" in value or value.lower() in css.named_colours()):
        return None
    try:
        return values.from_text(value, strict=True)
    except ValueError:
        return None


def _read(file: InputFile) -> None:
    title = _from_comment("palette", file.text)
    file.title = title or ""
    variables = scan(file.text)
    aliases = _aliases(variables)
    for variable in variables:
        with ErrorsAt(f"line {variable.line}"):
            if colour := _colour(aliases.end(variable).value):
                name = _from_comment("name", variable.comment)
                file.add(colour, variable.name if name is None else name)
            else:
                file.warnings.add(
                    "Variables that are not plain colours were skipped",
                    f"{quoted(variable.name)} (line {variable.line})",
                )
    if not file.swatches and (variables or title is None):
        line = variables[0].line if variables else 1
        raise ValueError(f"line {line}: no variable holds a colour, as in '--name: #3a7bd5;' or '$name: #3a7bd5;'")


def _value(colour: Colour) -> str:
    """The plainest notation that loses nothing. Every Sass compiler takes rgb() with commas."""
    alpha = number(colour.alpha, _PLACES)
    if values.on_steps((*colour.srgb, colour.alpha)):
        return to_hex(colour) + (f"{to_byte(colour.alpha):02x}" if colour.alpha < 1 else "")
    if values.within_unit(colour.srgb):
        codes = ", ".join(number(channel * 255, _PLACES - 2) for channel in colour.srgb)
        return f"rgba({codes}, {alpha})" if colour.alpha < 1 else f"rgb({codes})"
    channels = " ".join(number(channel, _PLACES) for channel in colour.srgb)
    return f"color(srgb {channels} / {alpha})" if colour.alpha < 1 else f"color(srgb {channels})"


def _declarations(palette: Palette, sigil: str) -> Iterator[str]:
    identifiers = Identifiers()
    for index, swatch in enumerate(palette.swatches):
        identifier = identifiers.take(swatch.name, index)
        comment = "" if identifier == swatch.name else " " + _comment("name", swatch.name)
        yield f"{sigil}{identifier}: {_value(swatch.colour)};{comment}\n"


def _write_css(palette: Palette) -> bytes:
    return f"{_comment('palette', palette.name)}\n:root {{\n{''.join(_declarations(palette, '  --'))}}}\n".encode()


def _write_scss(palette: Palette) -> bytes:
    return f"{_comment('palette', palette.name)}\n{''.join(_declarations(palette, '$'))}".encode()


CSS = Format(("css",), "CSS variables", EVERYTHING, _write_css, _read, _recognise)
SCSS = Format(("scss",), "SCSS variables", EVERYTHING, _write_scss, _read, _recognise)
