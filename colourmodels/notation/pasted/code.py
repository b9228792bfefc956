"""Colours in programs: the shape of a call, what it is given, and the methods that follow it."""

import re
from collections.abc import Callable

from colourmodels.notation.pasted import constructors, integers, labelled
from colourmodels.notation.pasted.alternatives import Reading, with_opacity
from colourmodels.notation.pasted.surroundings import QUOTES, split_outside_brackets
from colourmodels.notation.pasted.values import fraction_of, value_of

_CALL = re.compile(
    r"""
    (?: (?:new|const|return) [ ] )*
    [\#.]? ([a-z_][\w.]*) (?:<\w+>)?  # the function or type
    (?: [ ]\w+ )?                     # a variable, as in QColor red(255, 0, 0)
    [ ]? [({] (.*) [)}]               # the arguments
    """,
    re.VERBOSE,
)
# Objective-C's [UIColor colorWithRed:0.2 green:0.5 blue:0.8 alpha:1].
_MESSAGE = re.compile(r"\[(\w+color) colorwith(.*)\]")
_OPACITY = re.compile(
    r"""
    (.+)                                      # the colour
    \.(opacity|withopacity|withalphacomponent|withalpha|copy|withvalues)
    \( (?:alpha[ ]?[:=][ ]?)? ([^(),:=]+) \)  # one value, perhaps with a label
    """,
    re.VERBOSE,
)
_CONVERSION = re.compile(r"(.+)\.(cgcolor|value|to(?:color|colorint|argb|int|long|uint)\(\)|into\(\))")
_METHOD = re.compile(r".+\)\.(\w+)(\(.*\))?")
_DIVIDED = re.compile(r"(.+\)) ?/ ?255(?:\.0*)?f?")
_SPACES = {"srgb": "srgb", "displayp3": "display-p3", "srgblinear": "srgb-linear", "linearsrgb": "srgb-linear"}
_SPACE = re.compile(rf"(?:colorspace ?[:=] ?)?(?:colorspaces?)?\.({'|'.join(_SPACES)})")
_FROM_TEXT = r"(?:color|hex|html|string|decode|parse|web|rgb|argb|valueof|color\.new|chroma)"
# Calls that put a colour to use, and leave it as it is.
_USES = r"(?:background|foreground(?:style)?|fill|stroke|tint|border|brush|pen)"
# The toolkits whose eight hex digits start with alpha.
_ALPHA_FIRST = re.compile(r"parsecolor|qcolor|argb|colortranslator|convertfromstring|skcolor|tocolorint")
_LABEL = re.compile(r"(\w+) ?[:=] ?")
_ORDER = re.compile(r"argb|rgba")
_EIGHT_DIGITS = re.compile(r"(?:#|0x)?([0-9a-f]{8})[ul]{0,2}")
_CONSTANT = re.compile(
    r"""
      (?:ui|ns|q|material|system)? colou?rs? \. [a-z][\w.\[\]]*  # UIColor.red, Colors.blue[500]
    | qt\.\w+
    | r\.color\.\w+ | @color/\w+                                 # Android's resources
    """,
    re.VERBOSE,
)

Reader = Callable[[str], list[Reading]]


def read(text: str, read_any: Reader) -> list[Reading] | None:
    """Read a colour in a program's code, or return None for other text. `read_any` reads a colour inside another."""
    text = text.replace("::", ".").replace(" .", ".") if ")" in text else text.replace("::", ".")
    if match := _OPACITY.fullmatch(text):
        value = value_of(match[3].strip())
        alpha = fraction_of(value, 255 if match[2] == "withalpha" and "." not in match[3] else 1, "alpha")
        return with_opacity(read_any(match[1]), alpha, multiply=match[2] == "opacity")
    if match := _CONVERSION.fullmatch(text):
        return _read_one(match[2], match[1], read_any)
    if match := _DIVIDED.fullmatch(text):
        return _read_divided(match[1])
    if match := _MESSAGE.fullmatch(text):
        return _read_call(match[1], match[2], read_any)
    if (match := _METHOD.fullmatch(text)) and len(split_outside_brackets(text, " ,")) == 1:
        raise ValueError(f"what .{match[1]} does to a colour is not worked out")
    if _CONSTANT.fullmatch(text):
        raise ValueError("it names a constant, whose value is in its toolkit or project")
    if match := _CALL.fullmatch(text):
        return _read_call("color" if match[1] in ("new", "init") else match[1], match[2].strip(" ,"), read_any)
    return None


def _read_call(name: str, arguments: str, read_any: Reader) -> list[Reading] | None:
    # Casts such as CGFloat(58) and (byte)58 change nothing here.
    arguments = re.sub(r"\b(?:cg)?(?:float|double)\(([^()]*)\)|\((?:byte|float|int)\) ?", r"\1", arguments)
    words = split_outside_brackets(arguments, ",")
    spaces = [_SPACES[match[1]] for word in words if (match := _SPACE.fullmatch(word))]
    words = [word for word in words if not _SPACE.fullmatch(word)]
    space = spaces[0] if spaces else ""
    if pairs := labelled.pairs_in(", ".join(words)):
        apple = ":" in arguments and len(pairs[0][0]) > 1
        if apple and not space:
            space = "srgb"
        return labelled.read(pairs, space, unit_hue=apple)
    if constructors.SHADER_TYPE.fullmatch(name):
        return constructors.read(name, _components(name, words))
    if len(words) == 1 and re.search(rf"{_USES}$", name):
        return read_any(words[0])
    if len(words) in (1, 2) and re.search(rf"{_FROM_TEXT}$", name):
        return _read_with_alpha(name, words, read_any)
    return constructors.read(name, words, space) if constructors.is_known(name) else None


def _components(name: str, words: list[str]) -> list[str]:
    """Spell out the components of a shader's vector, which may hold a shorter vector or one value for all."""
    if words and (inner := _CALL.fullmatch(words[0])) and constructors.SHADER_TYPE.fullmatch(inner[1]):
        words = [*_components(inner[1], split_outside_brackets(inner[2], ",")), *words[1:]]
    if len(words) != 1:
        return words
    size = 4 if "4" in name else 3
    return words * size


def _read_divided(text: str) -> list[Reading] | None:
    """Read the call in a text such as vec3(58, 123, 213) / 255.0, or return None if the call is unknown."""
    if not (call := _CALL.fullmatch(text)) or not constructors.is_known(call[1]):
        return None
    words = _components(call[1], split_outside_brackets(call[2], ","))
    return constructors.read(call[1], [f"{word}/255" for word in words])[:1]


def _read_with_alpha(name: str, words: list[str], read_any: Reader) -> list[Reading]:
    """Read the arguments of a call that takes one packed number or string, and perhaps an alpha."""
    if len(words) == 2 and name.endswith("argb"):
        words = words[::-1]
    label = _LABEL.match(words[0])
    word = words[0][label.end() :] if label else words[0]
    order = _ORDER.search(label[1] if label else "") or _ORDER.search(name)
    readings = _read_one(name, word, read_any, order[0] if order else "")
    if len(words) == 1:
        return readings
    return labelled.with_alpha(readings, value_of(re.sub(r"^(alpha|opacity) ?[:=] ?", "", words[1])))


def _read_one(name: str, word: str, read_any: Reader, order: str = "") -> list[Reading]:
    """Read a call's only colour argument. `order` is `argb` or `rgba`, where the call or its label says which."""
    quoted = word.lstrip("@")[:1] in QUOTES
    word = re.sub(r"\.to(int|long)\(\)$", "", word.lstrip("@").strip(QUOTES))
    # Underscores may group the digits, as in 0xff_33_66_cc.
    word = re.sub(r"(?<=[0-9a-fx])_(?=[0-9a-f])", "", word)
    if not integers.PACKED.fullmatch(word):
        try:
            return read_any(word)
        except ValueError:
            if not re.fullmatch(r"[a-z_][\w .-]*", word):
                raise
            raise ValueError(f"{word!r} is a name, whose value is elsewhere in its project") from None
    if order and (digits := _EIGHT_DIGITS.fullmatch(word)) and (quoted or not word.isdigit()):
        stated = "argb" if order == "argb" else "hex"
        readings = [reading._replace(plausible=reading.key == stated) for reading in integers.read(f"#{digits[1]}")]
        return sorted(readings, key=lambda reading: not reading.plausible)
    # Compose, Flutter and their kin take a literal with alpha first. A string's order depends on who wrote the reader.
    literal_first = not quoted and "rgba" not in name and "hex" not in name and not word.startswith("#")
    readings = integers.read(word, literal_first or bool(_ALPHA_FIRST.search(name)))
    if not quoted and word.isdigit():
        decimals = [reading._replace(plausible=True) for reading in readings if reading.key == "decimal"]
        return decimals or integers.read(f"0x{int(word):08x}", alpha_first=True)
    return readings
