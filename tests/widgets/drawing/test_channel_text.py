"""A channel's values as people read them."""

from colourmodels.spaces.rgb import RGB
from widgets.drawing.channel_text import channel_text


def test_a_channel_half_way_between_codes_rounds_as_the_hex_does():
    assert channel_text(76.5 / 255, RGB.channels[0]) == "77"
