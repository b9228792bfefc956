"""What a screen reader says of a colour."""

import re

from coloraide import Color

from colourmodels.core.colour import Colour, from_bytes, from_inks
from widgets.reader.colour_words import colour_words


def test_the_code_hides_nothing():
    assert colour_words(from_bytes(232, 89, 12)) == "vivid orange, #e8590c"
    assert colour_words(Colour((0, 0, 0), 0.4)) == "black, #000000, 40% opaque"
    green = Color("display-p3", [0, 1, 0]).convert("srgb")
    nearest = green.clone().fit(method="oklch-chroma").to_string(hex=True)
    assert re.fullmatch(rf"bright green, oklch\(.*\), outside sRGB, nearest {nearest}", colour_words(Colour(green[:3])))
    assert re.fullmatch(r"bright blue-green, .*cmyk.*, #00ffff", colour_words(from_inks([1, 0, 0, 0])))
