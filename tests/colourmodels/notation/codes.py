"""Colours as 8-bit codes."""

from hypothesis import strategies as st

from colourmodels.core.colour import to_byte

byte = st.integers(0, 255)


def code_of(colour):
    return [to_byte(channel) for channel in (*colour.srgb, colour.alpha)]
