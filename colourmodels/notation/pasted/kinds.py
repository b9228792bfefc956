"""Telling what kind of text has been pasted, and handing it to the reader of that kind."""

import re
from difflib import get_close_matches

from colourmodels.core.colour import Colour
from colourmodels.notation import css
from colourmodels.notation.css import colour as css_colour
from colourmodels.notation.css.syntax import check_brackets
from colourmodels.notation.pasted import bare_numbers, code, coordinates, integers, labelled, loose_css
from colourmodels.notation.pasted.alternatives import Reading, with_opacity
from colourmodels.notation.pasted.surroundings import (
    split_declaration,
    split_outside_brackets,
    split_tailwind_class,
    trim,
)
from colourmodels.notation.pasted.values import fraction_of, value_of, values_of

# What other programs call a notation, before its numbers or in a variable's name.
_NAMED = {
    **{key: key for key in ("hsl", "hsv", "hwb", "cmyk", "oklch", "oklab", "lab", "lch", "luv", "argb", "bgr")},
    "hsla": "hsl",
    "hsb": "hsv",
    "hsba": "hsv",
    "hsva": "hsv",
    "bgra": "bgr",
    "xyz": "xyz-d65",
    "cielch": "cielab",
    "lchab": "cielab",
    "lchuv": "cieluv",
    "ciexyz": "xyz-d65",
    "p3": "display-p3",
    "display-p3": "display-p3",
    "displayp3": "display-p3",
}
_CAPTION = re.compile(
    rf"""
    ( {"|".join(_NAMED)} | s?rgba? | hex | html | css | cielab | cieluv | decimal )
    [ ]? [:= ] [ ]?
    (?=[-\#.0-9a-f])  # a value follows
    """,
    re.VERBOSE,
)
_NUMBERS = re.compile(
    r"""
    (?:
        [-+.0-9] (?:[-+.0-9ef%]|deg|g?rad|turn)*+ [,;/ ]*+  # a number, with its unit and separator
      | 0x[0-9a-f]{2} [, ]*                                 # a byte in hex
    )+
    """,
    re.VERBOSE,
)
_CALL = re.compile(r"([a-z][a-z0-9-]*) ?\((.*)\)")
_OPACITY = re.compile(
    r"""
    ( \#[0-9a-f]{3,8} | [0-9a-f]{8} | [0-9a-f]{6} | [a-z]+ | [a-z-]+\(.*\) )  # the colour
    [ ,;/·•@|(]+
    (?: (?:opacity|alpha|at) :? [ ]? )?
    (
        [0-9.]+% | 0?\.[0-9]+ | 1\.0+         # a percentage or a fraction
      | (?<=[/@])[0-9]+ | (?<=[/@][ ])[0-9]+  # a whole number, only after / or @
    )
    (?: [ ] (?:opacity|alpha) )? \)?
    """,
    re.VERBOSE,
)
_BORDER_PART = re.compile(r"[-+]?[0-9.]+(px|r?em|pt)|0|solid|dashed|dotted|double|groove|ridge|inset|outset")
# A hex colour in a brand's guide, such as: Blue 500 - **#3a7bd5** (links).
_IN_PROSE = re.compile(
    r"""
    (?: ([a-z][\w /-]*?) [ –—-]+ )?  # a name
    [*`]* (\#[0-9a-f]{6}) [*`]*      # the code, perhaps in Markdown's marks
    (?: [ ] \([a-z ]+\) )? \.?       # a remark
    """,
    re.VERBOSE,
)
_ALPHA_FIRST = re.compile(r"<(color|item|drawable)>|android|app")
_REFERENCE = re.compile(
    r"""
      (?:[a-z-]+:)* [a-z-]+ - [0-9]{2,3} (?:/[0-9]+)?  # a Tailwind class: hover:bg-red-500/50
    | [$@][a-z][\w.-]*                                 # a variable of Sass or Less
    | --[\w-]+                                         # a custom property
    | \{[\w.-]+\}                                      # a design token's alias
    """,
    re.VERBOSE,
)
_DEEPEST = 8
# How alike a word and a CSS name must be for the name to be suggested.
_LEAST_LIKENESS = 0.75


def read(text: str, wanted: str = "", depth: int = 0) -> list[Reading]:
    """Return the readings of text from `normalise_text`, or raise ValueError.

    Only bare numbers heed `wanted`, since they could be in any notation.
    """
    if depth > _DEEPEST:
        raise ValueError("it has too many calls within calls")
    text = trim(text)
    if (readings := _read_labelled(text)) is not None:
        return readings
    name, text = split_declaration(text)
    if name and (readings := _read_labelled(text)) is not None:
        return readings
    if "\n" in text and re.fullmatch(r"[a-z\n ]+", text):
        raise ValueError("it has several lines")
    text = re.sub(r"^# ", "#", text.replace("\n", " ").replace(" %", "%"))
    if caption := _CAPTION.match(text):
        name = caption[1]
        text = text[caption.end() :]
    if not text:
        raise ValueError("the value is missing")
    if integers.PACKED.fullmatch(text) and not (text.isalpha() and len(text) not in (3, 4, 6, 8)):
        readings = integers.read(text, name == "argb" or bool(_ALPHA_FIRST.fullmatch(name)))
        decimals = [reading._replace(plausible=True) for reading in readings if reading.key.startswith("decimal")]
        return decimals if name == "decimal" and decimals else readings
    if (opacity := _OPACITY.fullmatch(text)) and _stands_alone(opacity[1]):
        value = value_of(opacity[2])
        alpha = fraction_of(value, 100 if value.number > 1 else 1, "the opacity")
        return with_opacity(read(opacity[1], wanted, depth + 1), alpha)
    if _NUMBERS.fullmatch(numbers := _strip_brackets(text)):
        return _read_numbers(numbers, wanted, name)
    return _read_words(text, wanted, depth)


def _stands_alone(text: str) -> bool:
    return text.count("(") == text.count(")") and len(split_outside_brackets(text, " ,")) == 1


def _strip_brackets(text: str) -> str:
    return text[1:-1].strip() if text[:1] + text[-1:] in ("()", "[]", "{}") else text


def _read_labelled(text: str) -> list[Reading] | None:
    pairs = labelled.pairs_in(_strip_brackets(text).replace("\n", " ").replace(" %", "%"))
    # Hex digits such as a1b2c3 look like labels too.
    return labelled.read(pairs) if len(pairs) > 1 and not re.match(r"[0-9a-f]{4}\b|[0-9a-f]{6}", text) else None


def _read_numbers(text: str, wanted: str, name: str) -> list[Reading]:
    """Read bare numbers. A `name` such as HSL or --brand-rgb says what they are."""
    word = name if name in _NAMED else re.split(r"[-_.]", name)[-1]
    if not wanted and word in coordinates.RECTANGULAR and (model := coordinates.named_model(word)):
        return coordinates.read(model, text.replace(" ", ","))
    if not wanted and word in ("hsl", "hsv", "hsb") and len(values := values_of(text)) == 3:
        return labelled.hue_readings(_NAMED[word], values)
    readings = bare_numbers.read(text, wanted or _NAMED.get(word, ""))
    if name.startswith("--") and not wanted:
        # A theme's variable goes into a function of CSS, which has no HSB, and takes Oklch more often than 0..1 RGB.
        readings = [reading for reading in readings if reading.key != "hsv"] or readings
        readings.sort(key=lambda reading: reading.key != "oklch")
    in_rgb = [reading for reading in readings if re.match("a?rgb|floats", reading.key)]
    return in_rgb if in_rgb and re.fullmatch("s?rgba?", word) else readings


def _read_words(text: str, wanted: str, depth: int) -> list[Reading]:
    def read_inner(inner: str) -> list[Reading]:
        return read(inner, wanted, depth + 1)

    check_brackets(text)
    if (prose := _IN_PROSE.fullmatch(text)) and not (prose[1] and all(map(_is_colour_word, prose[1].split()))):
        return read_inner(prose[2])
    if parts := split_tailwind_class(text):
        return with_opacity(read_inner(parts[0]), fraction_of(value_of(parts[1]), 1, "the opacity"))
    words = split_outside_brackets(text, " ")
    others = [word for word in words if not _BORDER_PART.fullmatch(word)]
    if len(others) == 1 < len(words):
        return read_inner(others[0])
    call = _CALL.fullmatch(text)
    if call and len(split_outside_brackets(text.replace(" (", "(", 1), " ,.")) == 1:
        return _read_call(call[1], call[2].strip(), text, read_inner)
    if (readings := code.read(text, read_inner)) is not None:
        return readings
    if re.fullmatch(r"[a-z][a-z -]*", text):
        return [Reading("name", _read_name(text))]
    if _REFERENCE.fullmatch(text):
        raise ValueError("it is a name whose value is in a theme or a style sheet; open or paste that")
    return [Reading("css", css_colour.read(text))]


def _is_colour_word(word: str) -> bool:
    return word in css.named_colours() or bool(re.fullmatch(r"(0x)?[0-9a-f]{6,8}|[a-f][0-9a-f]{2}", word))


def _read_call(name: str, arguments: str, text: str, read_inner: code.Reader) -> list[Reading]:
    parts = split_outside_brackets(arguments, ",")
    if name in ("rgb", "rgba") and len(parts) == 2 and re.match(r"(?!from |var\(|calc\()[#$a-z]", parts[0]):
        # Sass's rgba(#3a7bd5, 0.5).
        return with_opacity(read_inner(parts[0]), fraction_of(value_of(parts[1]), 1, "alpha"), multiply=False)
    is_labelled = bool(labelled.pairs_in(arguments))
    in_code = name == "color" and not re.match(r"[-a-z][\w-]* [^:=]|var\(|$", arguments)
    if (name in css_colour.COLOUR_FUNCTIONS or name == "var") and not is_labelled and not in_code:
        return loose_css.read(name, arguments)
    if not is_labelled and (model := coordinates.named_model(name)):
        return coordinates.read(model, arguments)
    if not is_labelled and name in _NAMED:
        return bare_numbers.read(arguments, _NAMED[name])
    if name in ("oklch", "oklab", "cielab") and is_labelled:
        values = [value_of(word) for _, word in labelled.pairs_in(arguments)]
        key = "lab-d65" if name == "cielab" else name
        return [Reading(key, bare_numbers.in_notation(key, values))]
    return code.read(text, read_inner) or [Reading("css", css_colour.read(f"{name}({arguments})"))]


def _read_name(text: str) -> Colour:
    word = text.replace(" ", "")
    joined = word.replace("-", "")
    try:
        return css_colour.read(joined if joined in css.named_colours() else word)
    except css.NotAColourError as error:
        if close := get_close_matches(word, css.named_colours(), n=1, cutoff=_LEAST_LIKENESS):
            raise ValueError(f"{error}; did you mean {close[0]}?") from None
        raise
