"""The screen that widgets paint for. Other threads, which draw files, always have sRGB."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from colourmodels.core.colour import Colour, in_gamut
from colourmodels.profiles.display import SRGB_DISPLAY, Display

_display = ContextVar("display", default=SRGB_DISPLAY)


def display() -> Display:
    return _display.get()


def use_display(chosen: Display) -> None:
    _display.set(chosen)


@contextmanager
def for_a_file() -> Iterator[None]:
    """Paint in sRGB within the block, whatever the screen's profile is."""
    token = _display.set(SRGB_DISPLAY)
    try:
        yield
    finally:
        _display.reset(token)


def screen_shows(colour: Colour) -> bool:
    """Return whether the screen can show a colour as it is."""
    return in_gamut(colour) or in_gamut(colour, display().gamut)
