"""Colours in plain words, such as "vivid orange", for someone who cannot see them."""

from functools import lru_cache

from colourmodels.core.arrays import Triple, triple
from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.spaces import model as find_model
from colourmodels.spaces.base import Model
from widgets.drawing.channel_text import channel_text
from widgets.handling.colour_data import faithful_text

# All figures are Oklch's. Each of these hues runs up to its limit. The limits follow CSS's names, and so differ a
# little from those that name a scale, which people's exported code depends on.
_HUES = (
    (8, "pink"),
    (37, "red"),
    (80, "orange"),
    (114, "yellow"),
    (131, "yellow-green"),
    (175, "green"),
    (212, "teal"),
    (287, "blue"),
    (340, "purple"),
    (361, "pink"),
)
# The lightness of a typical one, and the chroma from which it is vivid.
_TYPICAL = {
    "pink": (0.76, 0.18),
    "red": (0.57, 0.18),
    "orange": (0.72, 0.16),
    "brown": (0.48, 1),
    "beige": (0.88, 1),
    "yellow": (0.88, 0.16),
    "olive": (0.56, 1),
    "yellow-green": (0.8, 0.17),
    "green": (0.64, 0.19),
    "teal": (0.6, 1),
    "cyan": (0.84, 0.14),
    "blue": (0.57, 0.18),
    "purple": (0.53, 0.2),
    "magenta": (0.66, 0.25),
}
_TINTS = {
    "pink": "pinkish",
    "red": "reddish",
    "orange": "brownish",
    "yellow": "yellowish",
    "teal": "bluish",
    "blue": "bluish",
    "purple": "purplish",
}
_GREY = 0.01
_TINTED = 0.035
_DULL = 0.07
# How far from its family's typical lightness a colour is called light or dark.
_SHADED = 0.14


def _tint(c: float, hue: str) -> str:
    return "" if c < _GREY else _TINTS.get(hue, "greenish")


def _shade(l: float, dark_below: float, light_above: float) -> str:
    if l > light_above:
        return "light"
    return "dark" if l < dark_below else ""


def _neutral(l: float, c: float, hue: str) -> str:
    if l < 0.18:
        return "black"
    tint = _tint(c, hue)
    if l > 0.95:
        return "creamy white" if tint and hue == "orange" else f"{tint} white".strip()
    return " ".join(filter(None, (_shade(l, dark_below=0.45, light_above=0.75), tint, "grey")))


def _family(l: float, c: float, h: float, hue: str) -> str:
    """Some hues have other names when they are light, dark or dull."""
    if hue == "red" and l > 0.72:
        return "pink"
    if hue == "pink" and l < 0.55:
        return "purple" if 180 < h < 355 else "red"
    if hue in ("orange", "yellow") and h < 95 and l >= 0.75 and c < 0.08:
        return "beige"
    if hue == "orange" and (l < 0.58 or (l < 0.75 and c < 0.1)):
        return "brown"
    if hue in ("yellow", "yellow-green") and l < 0.68:
        return "olive" if h > 92 else "brown"
    if hue == "teal" and l > 0.74:
        return "cyan"
    return "magenta" if hue == "purple" and h > 322 and l > 0.56 and c > 0.2 else hue


@lru_cache(maxsize=1024)
def colour_name(colour: Colour) -> str:
    l, c, h = triple(find_model("oklch").from_rgb(colour.srgb))
    hue = next(name for limit, name in _HUES if h < limit)
    # A tint that would be a grey at middle lightness is a colour near white.
    if c < (_TINTED if l < 0.85 else _TINTED / 2) or l < 0.1:
        return _neutral(l, c, hue)
    family = _family(l, c, h, hue)
    typical, vivid = _TYPICAL[family]
    dull = c < _DULL and family not in ("beige", "brown", "olive", "teal")
    if dull and l > max(typical, 0.78):
        return f"pale {family}"
    words = [_shade(l, dark_below=typical - _SHADED, light_above=typical + _SHADED)]
    if c >= vivid:
        words.append("vivid")
    elif dull:
        words.append("greyish")
    return " ".join(filter(None, (*words, family)))


@lru_cache(maxsize=1024)
def colour_words(colour: Colour) -> str:
    """Return a colour's name and its code, with all that a hex code alone would hide."""
    code = to_hex(colour)
    exact = faithful_text(Colour(colour.srgb) if type(colour) is Colour else colour)
    if not in_gamut(colour):
        code = f"outside sRGB, nearest {code}"
    parts = [colour_name(colour), code] if exact == code else [colour_name(colour), exact, code]
    if colour.alpha < 1:
        parts.append(f"{colour.alpha:.0%} opaque")
    return ", ".join(filter(None, parts))


def place_words(model: Model, coordinates: Triple, outside: bool) -> str:
    """Describe the colour at some coordinates, and then list them. A colour `outside` the gamut may only be near."""
    channels = ((model.channels[index], coordinates[index]) for index in model.order)
    place = ", ".join(f"{channel.name.lower()} {channel_text(value, channel)}" for channel, value in channels)
    colour = Colour(triple(model.to_rgb(coordinates)))
    warning = "outside the gamut, marked at " if outside and in_gamut(colour) else ""
    return f"{warning}{colour_words(colour)}; {place}"
