"""Colours whose channels are written as separate numbers, under keys or headings that name the colour model."""

import colorsys
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from colourmodels.core.colour import Colour, InkColour
from colourmodels.core.gamut_mapping import css_fit
from colourmodels.formats.spelling import values
from colourmodels.formats.spelling.respelling import channel_words
from colourmodels.notation import css
from colourmodels.notation.writing.digits import number

Word: TypeAlias = float | str
"""A number, or its text with any unit."""

_UNIT = re.compile(r" ?(?:%|°|deg)$")
_MOST_DECIMALS = 15
_ENOUGH_DECIMALS = 6
# Under half an 8-bit step, so that the rounded numbers give the same hex code.
_CLOSE = 0.45 / 255
# As far as rounding to whole degrees and percentages can move a channel, and a little more.
_ROUNDING = 0.03


@dataclass(frozen=True)
class Model:
    name: str
    channels: tuple[tuple[str, ...], ...]
    """Each channel's letter, and then the words that it goes by. Messages use the last."""
    shares: tuple[int, ...] = ()
    """The places of the channels that may be written from 0 to 1, or from 0 to `full`."""
    full: int = 100


_RGB = (("r", "red"), ("g", "green"), ("b", "blue"))
_HUE = ("h", "hue")
_SATURATION = ("s", "sat", "saturation")
_LIGHTNESS = ("l", "lum", "luminosity", "lightness")
_LAB = (_LIGHTNESS, ("a",), ("b",))
_LCH = (_LIGHTNESS, ("c", "chroma"), _HUE)

RGB = Model(name="srgb", channels=_RGB, shares=(0, 1, 2), full=255)
P3 = Model(name="display-p3", channels=_RGB, shares=(0, 1, 2), full=255)
CMYK = Model(
    name="cmyk", channels=(("c", "cyan"), ("m", "magenta"), ("y", "yellow"), ("k", "key", "black")), shares=(0, 1, 2, 3)
)
HSL = Model(name="hsl", channels=(_HUE, _SATURATION, _LIGHTNESS), shares=(1, 2))
HSV = Model(name="hsv", channels=(_HUE, _SATURATION, ("v", "value", "b", "brightness")), shares=(1, 2))
HWB = Model(name="hwb", channels=(_HUE, ("w", "whiteness"), ("b", "blackness")), shares=(1, 2))
LAB = Model(name="lab", channels=_LAB)
LCH = Model(name="lch", channels=_LCH)
OKLAB = Model(name="oklab", channels=_LAB, shares=(0,))
OKLCH = Model(name="oklch", channels=_LCH, shares=(0,))

MODELS = (RGB, LAB, LCH, OKLAB, OKLCH, HSL, HSV, HWB, CMYK)
"""Where several give one colour, the first is the one to trust."""
BY_NAME = {model.name: model for model in (*MODELS, P3)} | {"rgb": RGB, "p3": P3, "hsb": HSV, "cielab": LAB}
BY_NAME |= {"rgba": RGB, "hsla": HSL, "hsva": HSV, "hsba": HSV}


def number_in(word: Word, what: str = "a channel") -> float:
    """Parse a number that may have a unit or a decimal comma. Raise ValueError, naming `what`, if it is none."""
    if isinstance(word, str):
        word = _UNIT.sub("", word[:100]).replace(",", ".").replace("−", "-").lstrip("'")
    return values.number(word, what)


def _is_percentage(word: Word) -> bool:
    return isinstance(word, str) and word.endswith("%")


def share_in(word: Word, full: float, what: str) -> float:
    """Scale a percentage, or a number from 0 to `full`, to run from 0 to 1. Raise ValueError if out of range."""
    full = 100 if _is_percentage(word) else full
    return values.number(number_in(word, what), what, 0, full) / full


def spell_like(like: str, digits: str) -> str:
    """Give `digits` the unit and the decimal mark of `like`, the word that they replace."""
    unit = _UNIT.search(like)
    if "," in like:
        digits = digits.replace(".", ",")
    return digits + unit[0] if unit else digits


def _decimals(word: str) -> int:
    fraction = re.search(r"[.,]([0-9]*)", word)
    return min(len(fraction[1]), _MOST_DECIMALS) if fraction else 0


def is_same_colour(first: Colour, second: Colour) -> bool:
    """Whether two notations agree as well as rounding lets them. Inks agree with no RGB colour but by chance."""
    if isinstance(first, InkColour) != isinstance(second, InkColour):
        return False
    if first.srgb == second.srgb:
        return True
    return all(abs(a - b) < _ROUNDING for a, b in zip(css_fit(first).srgb, css_fit(second).srgb, strict=True))


def _is_close(first: Colour, second: Colour) -> bool:
    if isinstance(first, InkColour) and isinstance(second, InkColour):
        return all(abs(a - b) < _CLOSE for a, b in zip(first.inks, second.inks, strict=True))
    return all(abs(a - b) < _CLOSE for a, b in zip(first.srgb, second.srgb, strict=True))


@dataclass(frozen=True)
class Channels:
    """A model, and the number that stands for the whole of a share."""

    model: Model
    full: int

    @staticmethod
    def fitting(model: Model, rows: Iterable[Sequence[Word]]) -> "Channels":
        """Choose the scale for rows of channels: 0 to 1, unless some number is plainly on the larger one."""
        shares = (row[place] for row in rows for place in model.shares)
        is_larger = any(not _is_percentage(word) and number_in(word) > 1 for word in shares)
        return Channels(model, model.full if is_larger else 1)

    def colour(self, words: Sequence[Word], alpha: float = 1.0) -> Colour:
        """Return the colour that one word for each channel gives. Raise ValueError if a word does not fit."""
        numbers = [
            share_in(word, self.full, names[-1]) if place in self.model.shares else number_in(word, names[-1])
            for place, (word, names) in enumerate(zip(words, self.model.channels, strict=True))
        ]
        if self.model is CMYK:
            inks = values.cmyk(numbers)
            return inks if alpha == 1 else Colour(inks.srgb, alpha)
        if self.model is HSV:
            return values.hsb(numbers[0] / 360, numbers[1], numbers[2], alpha)
        return values.in_space(self.model.name, numbers, alpha)

    def _numbers(self, colour: Colour) -> list[float]:
        if self.model is CMYK:
            return values.inks(colour)
        if self.model is HSV:
            hue, saturation, value = colorsys.rgb_to_hsv(*css_fit(colour).srgb)
            return [hue * 360, saturation, value]
        srgb = css_fit(colour).srgb if self.model in (RGB, HSL, HWB) else colour.srgb
        numbers = enumerate(css.from_srgb(self.model.name, srgb))
        return [min(1.0, max(0.0, value)) if place in self.model.shares else value for place, value in numbers]

    def words(self, new: Colour, like: Sequence[str]) -> list[str]:
        """Write a colour's channels with as many decimals as the words `like`, or more if it needs them."""
        if self.model is RGB and not any(map(_is_percentage, like)):
            return channel_words(new, self.full, like)[:3]
        numbers = self._numbers(new)
        for place in self.model.shares:
            numbers[place] *= 100 if _is_percentage(like[place]) else self.full
        for least in range(_ENOUGH_DECIMALS + 1):
            words = [
                spell_like(word, number(value, max(least, _decimals(word))))
                for value, word in zip(numbers, like, strict=True)
            ]
            if _is_close(self.colour(words), new):
                break
        return words
