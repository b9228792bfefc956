"""What a screen reader says of a colour: its description, and its code."""

from functools import lru_cache

from colourmodels.core.arrays import Triple, triple
from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.measures.descriptions import describe_colour
from colourmodels.spaces.base import Model
from widgets.drawing.channel_text import channel_text
from widgets.handling.colour_data import faithful_text


@lru_cache(maxsize=1024)
def colour_words(colour: Colour) -> str:
    """Return a colour's description and its code, with all that a hex code alone would hide."""
    code = to_hex(colour)
    exact = faithful_text(Colour(colour.srgb) if type(colour) is Colour else colour)
    if not in_gamut(colour):
        code = f"outside sRGB, nearest {code}"
    words = describe_colour(Colour(colour.srgb))
    parts = [words, code] if exact == code else [words, exact, code]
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
