"""Values that each have a label: R: 58 G: 123 B: 213 from a picker, or red: 0.2, green: 0.5 from a program."""

import re

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import triple
from colourmodels.core.colour import Colour
from colourmodels.core.gamuts import SRGB_TO_XYZ, WHITE
from colourmodels.notation import css
from colourmodels.notation.css.syntax import Quantity
from colourmodels.notation.pasted.alternatives import Reading, with_opacity
from colourmodels.notation.pasted.bare_numbers import in_notation
from colourmodels.notation.pasted.values import fraction_of, is_fractional, value_of

_WORDS = {
    "r": ("red", "srgbred", "devicered", "calibratedred", "displayp3red"),
    "g": ("green",),
    "b": ("blue", "brightness"),
    "a": ("alpha", "opacity"),
    "h": ("hue", "devicehue", "calibratedhue"),
    "s": ("saturation", "sat"),
    "l": ("lightness", "luminance", "luminosity", "lum"),
    "v": ("value", "val"),
    "w": ("white", "whiteness", "devicewhite", "calibratedwhite", "gray", "grey"),
    "c": ("cyan", "devicecyan", "chroma"),
    "m": ("magenta",),
    "y": ("yellow",),
    "k": ("black", "key", "blackness"),
}
_LETTERS = {word: letter for letter, words in _WORDS.items() for word in words} | {letter: letter for letter in "uxz"}
_LETTERS |= {letter: letter for letter in _WORDS}
_NOTATIONS = {
    **{name: name for name in ("rgb", "hsl", "hsv", "hwb", "cmyk", "lab", "lch", "luv")},
    "hsb": "hsv",
    "hwk": "hwb",
    "xyz": "xyz-d65",
    "w": "grey",
}
_NUMBER = r"(?:0x[0-9a-f]{1,2}|[-+]?(?:[0-9]+(?:[.,][0-9]+|\.)?|\.[0-9]+)(?:e-?[0-9]+)?(?:f|%|deg)?)"
_PAIR = re.compile(
    rf"""
    ["']? \.? ( {"|".join(sorted(_LETTERS, key=len, reverse=True))} ) \*? ["']?  # a label: R, "red", .r or L*
    [ ]? [:=]? [ ]?
    ["']? ( {_NUMBER} (?: [ ]?/[ ]? {_NUMBER} )? ) ["']?  # a number, perhaps divided by another
    [ ,;|/]*
    """,
    re.VERBOSE,
)
# Apple's Generic RGB has its own primaries and gamma.
_GENERIC_PRIMARIES = np.array([[0.630, 0.295, 0.155], [0.340, 0.605, 0.077], [0.030, 0.100, 0.768]])
_GENERIC_GAMMA = 1.8
# Oklab's axes and Oklch's chroma stay below this in every gamut.
_OKLAB_REACH = 0.5


def pairs_in(text: str) -> list[tuple[str, str]]:
    """Each label with its value, or none if the text holds anything else."""
    pairs = []
    at = 0
    while match := _PAIR.match(text, at):
        pairs.append((match[1], match[2].replace(",", ".")))
        at = match.end()
    return pairs if at == len(text) else []


def read(pairs: list[tuple[str, str]], space: str = "", unit_hue: bool = False) -> list[Reading]:
    """Read labelled values, or raise ValueError if they make up no colour.

    `space` is the RGB space, if a program named one. `unit_hue` says that its hue runs from 0 to 1.
    """
    words = {_LETTERS[label]: word for label, word in pairs}
    if len(words) < len(pairs):
        raise ValueError("a channel is given twice, as it would be for several colours")
    labels = " ".join(label for label, _ in pairs)
    order = next((letters for letters in _NOTATIONS if set(letters) in (set(words), set(words) - {"a"})), None)
    if order is None:
        raise ValueError(f"the channels {', '.join(label for label, _ in pairs)} do not make up a colour")
    key = _NOTATIONS[order]
    values = [value_of(words[letter]) for letter in order]
    if key in ("rgb", "grey"):
        space = "display-p3" if "displayp3" in labels else space
        readings = rgb_readings([words[letter] for letter in ("www" if key == "grey" else order)], space)
        if "calibrated" in labels:
            readings.append(Reading("generic-rgb", _from_generic(readings[0].colour)))
    elif order[0] == "h":
        readings = hue_readings(key, values, unit_hue)
    elif key in ("lab", "lch"):
        readings = [Reading(notation, in_notation(notation, values)) for notation in _lab_notations(key, values)]
    else:
        readings = [Reading(key, in_notation(key, values))]
    if "a" not in words or "a" in order:
        return readings
    return with_alpha(readings, value_of(words["a"]), hundreds=key != "rgb" or len(labels) < 8)


def _lab_notations(key: str, values: list[Quantity]) -> list[str]:
    """Tell by their size whether values labelled as `lab` or `lch` are Oklab's, or CIELAB's under either white."""
    chromatic = values[1:3] if key == "lab" else values[1:2]
    if values[0].number <= 1 or all(0 < abs(number) < _OKLAB_REACH for number, _ in chromatic):
        return [f"ok{key}"]
    return [key, "lab-d65" if key == "lab" else "cielab"]


def rgb_readings(words: list[str], space: str = "") -> list[Reading]:
    """Read a program's red, green and blue. Their scale shows in their size; 0 to 1 may be overstepped a little."""
    values = list(map(value_of, words))
    if space not in ("", "srgb"):
        return [Reading(space, in_notation(space, values))]
    numbers = [number for number, _ in values]
    if any(unit for _, unit in values) or max(numbers) >= 2 or words[0].startswith("0x"):
        if any(0 < number < 1 for number in numbers):
            raise ValueError("some of red, green and blue are on 0 to 1, and some on 0 to 255")
        return [Reading("rgb", in_notation("rgb", values))]
    floats = Reading("floats", Colour(css.to_srgb("srgb", numbers)))
    if is_fractional(words) or min(numbers) < 0:
        return [floats]
    return [floats, Reading("rgb", in_notation("rgb", values), plausible=not space)]


def hue_readings(key: str, values: list[Quantity], unit_hue: bool = False) -> list[Reading]:
    """Read values that start with a hue. If all are on 0..1, it is more likely a part of a turn than in degrees."""
    in_degrees = Reading(key, in_notation(key, values))
    if any(unit or number > 1 for number, unit in values):
        return [in_degrees]
    turned = Reading("fractions", in_notation(key, [Quantity(values[0].number * 360), *values[1:]]))
    return [turned, in_degrees._replace(plausible=not unit_hue)]


def with_alpha(readings: list[Reading], alpha: Quantity, hundreds: bool = False) -> list[Reading]:
    """Give readings an alpha. Past 1 it is on 0..255, or with `hundreds` perhaps a percentage, as pickers show it."""
    if alpha.unit or alpha.number <= 1:
        return with_opacity(readings, fraction_of(alpha, 1, "alpha"))
    in_bytes = with_opacity(readings, fraction_of(alpha, 255, "alpha"))
    if alpha.number > 100 or not (hundreds or alpha.number == 100):
        return in_bytes
    return [*with_opacity(readings, alpha.number / 100), in_bytes[0]._replace(key="rgba")]


def _from_generic(colour: Colour) -> Colour:
    to_xyz = _GENERIC_PRIMARIES * np.linalg.solve(_GENERIC_PRIMARIES, WHITE)
    linear = np.linalg.solve(SRGB_TO_XYZ, to_xyz @ np.clip(colour.srgb, 0, 1) ** _GENERIC_GAMMA)
    return Colour(triple(transfer.encode(np.clip(linear, 0, 1))))
