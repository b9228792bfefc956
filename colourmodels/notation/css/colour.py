"""Any colour of CSS Color 4 and 5 that can be worked out without a page."""

import re

from colourmodels.core.colour import Colour
from colourmodels.measures.contrast import Contrast
from colourmodels.notation import css
from colourmodels.notation.css import functions as css_functions
from colourmodels.notation.css.arithmetic import evaluate
from colourmodels.notation.css.mixing import HUE_METHODS, POLAR, Written, mix
from colourmodels.notation.css.syntax import Call, Node, Quantity, describe_node, nodes_of, split

COLOUR_FUNCTIONS = (*css.FUNCTIONS, "color-mix", "light-dark", "contrast-color", "device-cmyk", "alpha")
_MIXING_SPACES = (*POLAR, "lab", "oklab", *css.SPACES)
_PAGE_KEYWORDS = ("currentcolor", "inherit", "initial", "unset", "revert", "revert-layer")
_SYSTEM_COLOUR = re.compile(
    r"(accentcolor|canvas|field|highlight|mark|selecteditem)(text)?|button(border|face|text)"
    r"|(active|gray|link|visited)text"
)
_SASS_FUNCTION = re.compile(
    r"darken|lighten|(de)?saturate|mix|tint|shade|fade(-?in|-?out)?|transparentize|opacify|spin"
    r"|(adjust|scale|change)-color|adjust-hue|complement"
)


def read(text: str, dark: bool = False) -> Colour:
    """Read a colour that is in lower case and has no outer spaces. A ValueError names the fault.

    `dark` chooses the second colour of each light-dark().
    """
    if "(" not in text:
        return _read_word(text)
    name = text.partition("(")[0]
    if name not in COLOUR_FUNCTIONS and name != "var":
        # Most of a style sheet's values are not colours, and need not be split up to tell.
        raise _unknown_function(name)
    return _read_one_colour(nodes_of(text), dark).colour()


def _read_word(word: str) -> Colour:
    if word.startswith("#"):
        return css.read_hex(word[1:])
    if (colour := css.named_colours().get(word)) is not None:
        return colour
    if word in _PAGE_KEYWORDS:
        raise ValueError(f"{word} depends on the page it is in")
    if _SYSTEM_COLOUR.fullmatch(word):
        raise ValueError(f"{word} is a system colour, which depends on the browser and its theme")
    raise css.NotAColourError


def _unknown_function(name: str) -> ValueError:
    if _SASS_FUNCTION.fullmatch(name):
        return ValueError(f"{name}() is a function of Sass or Less, not of CSS")
    if name.endswith("-gradient"):
        return ValueError("a gradient has several colours")
    if re.fullmatch(r"[a-z][\w.-]*", name):
        return ValueError(f"{name}() is not a colour function that can be read")
    return css.NotAColourError()


def _read_one_colour(nodes: list[Node], dark: bool) -> Written:
    if len(nodes) != 1:
        raise ValueError(f"{describe_node(nodes[1])} follows the colour" if nodes else "a colour is missing")
    node = nodes[0]
    if isinstance(node, Call):
        return _read_call(node, dark)
    if isinstance(node, Quantity):
        raise ValueError(f"{describe_node(node)} stands where a colour should")
    try:
        return Written.of(_read_word(node))
    except css.NotAColourError:
        raise ValueError(f"{describe_node(node)} is not a colour") from None


def _read_call(call: Call, dark: bool) -> Written:
    name, arguments = call
    if name in css.FUNCTIONS:
        if arguments[:1] == ["from"]:
            return css_functions.read_channels(name, arguments[2:], _read_one_colour(arguments[1:2], dark))
        return css_functions.read_channels(name, arguments, None)
    if name == "color-mix":
        return _read_mix(split(arguments), dark)
    if name == "light-dark":
        colours = [_read_one_colour(part, dark) for part in split(arguments)]
        if len(colours) != 2:
            raise ValueError(f"light-dark() takes 2 colours, not {len(colours)}")
        return colours[1] if dark else colours[0]
    if name == "contrast-color":
        ground = Colour(_read_one_colour(arguments, dark).colour().srgb)
        inks = Colour((1, 1, 1)), Colour((0, 0, 0))
        return Written.of(max(inks, key=lambda ink: Contrast.between(ink, ground).ratio))
    if name == "device-cmyk":
        return css_functions.device_cmyk(arguments)
    if name == "alpha":
        if arguments[:1] != ["from"]:
            raise ValueError("alpha() starts with 'from' and a colour")
        return css_functions.with_alpha(_read_one_colour(arguments[1:2], dark), arguments[2:])
    raise _unknown_function(name)


def _read_mix(parts: list[list[Node]], dark: bool) -> Written:
    space, hue = _mixing_method(parts.pop(0)[1:]) if parts[0][:1] == ["in"] else ("oklab", "shorter")
    if len(parts) < 2:
        raise ValueError(f"color-mix() takes 2 colours or more, not {len(parts)}")
    colours = []
    percentages = []
    for part in parts:
        shares = [node for node in part if _is_amount(node)]
        if len(shares) > 1:
            raise ValueError("each colour of color-mix() takes one percentage at most")
        colours.append(_read_one_colour([node for node in part if not _is_amount(node)], dark))
        percentages.append(_percentage(shares[0]) if shares else None)
    return mix(colours, percentages, "xyz-d65" if space == "xyz" else space, hue)


def _is_amount(node: Node) -> bool:
    if isinstance(node, Call):
        return node.name not in COLOUR_FUNCTIONS and not _SASS_FUNCTION.fullmatch(node.name)
    return isinstance(node, Quantity)


def _mixing_method(words: list[Node]) -> tuple[str, str]:
    if not words or words[0] not in _MIXING_SPACES:
        given = describe_node(words[0]) if words else "''"
        raise ValueError(f"color-mix() has no space {given}; CSS has {', '.join(_MIXING_SPACES)}")
    space = str(words[0])
    if len(words) == 1:
        return space, "shorter"
    if words[2:] != ["hue"] or words[1] not in HUE_METHODS:
        raise ValueError(f"after color-mix()'s space comes a comma, or {', '.join(HUE_METHODS)} and the word 'hue'")
    if space not in POLAR:
        raise ValueError(f"{space} has no hue to go round")
    return space, str(words[1])


def _percentage(node: Node) -> float:
    share = evaluate(node, {})
    if share.unit != "%" or (isinstance(node, Quantity) and not 0 <= share.number <= 100):
        raise ValueError(f"color-mix() takes percentages from 0% to 100%, not {describe_node(share)}")
    return min(100.0, max(0.0, share.number))
