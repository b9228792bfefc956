"""One way to read a text that may have several."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from colourmodels.core.colour import Colour, to_byte
from colourmodels.core.gamut_mapping import to_hex

MOST_READINGS = 4
_HALF_A_CODE = 0.5 / 255
LABELS = {
    "rgb": "RGB 0–255",
    "floats": "RGB 0–1",
    "rgb-percent": "RGB %",
    "rgba": "Alpha 0–255",
    "rgba-percent": "Alpha %",
    "argb": "Alpha first",
    "bgr": "BGR",
    "hex": "Hex",
    "decimal": "Decimal RGB",
    "decimal-bgr": "Decimal BGR",
    "decimal-rgba": "Decimal RGBA",
    "css": "CSS",
    "percent": "Lightness %",
    "fractions": "On 0–1",
    "hue-first": "Hue first",
    "hue-last": "Hue last",
    "light": "Light",
    "dark": "Dark",
    "cmyk": "CMYK",
    "hsl": "HSL",
    "hsv": "HSB",
    "hwb": "HWB",
    "oklch": "Oklch",
    "oklab": "Oklab",
    "lab": "Lab D50",
    "lch": "LCh D50",
    "lab-d65": "Lab D65",
    "cielab": "LCh D65",
    "luv": "Luv",
    "cieluv": "LCh(uv)",
    "ysch": "YScH",
    "srgb-linear": "Linear RGB",
    "display-p3": "Display P3",
    "generic-rgb": "Generic RGB",
}


class Reading(NamedTuple):
    key: str
    colour: Colour
    plausible: bool = True
    """An implausible reading is neither taken nor offered, but can be asked for by its key."""

    @property
    def label(self) -> str:
        return LABELS.get(self.key, self.key)

    @property
    def hex(self) -> str:
        """The colour's hex code, with two more digits if it is translucent."""
        alpha = to_byte(self.colour.alpha)
        return to_hex(self.colour) + (f"{alpha:02x}" if alpha < 255 else "")


def worth_offering(readings: Iterable[Reading]) -> list[Reading]:
    """Return the first few plausible readings, less any that looks just like an earlier one."""
    kept: list[Reading] = []
    for reading in readings:
        if reading.plausible and not any(_alike(reading.colour, earlier.colour) for earlier in kept):
            kept.append(reading)
    return kept[:MOST_READINGS]


def _alike(one: Colour, other: Colour) -> bool:
    return all(
        abs(a - b) < _HALF_A_CODE for a, b in zip((*one.srgb, one.alpha), (*other.srgb, other.alpha), strict=True)
    )


def with_opacity(readings: Iterable[Reading], alpha: float, multiply: bool = True) -> list[Reading]:
    return [
        reading._replace(colour=replace(reading.colour, alpha=alpha * (reading.colour.alpha if multiply else 1)))
        for reading in readings
    ]


def describe(readings: Sequence[Reading]) -> str:
    """Put readings in words, such as "Hex (#13839425); it could also be Decimal RGB (#d32c41)"."""
    taken, *others = (f"{reading.label} ({reading.hex})" for reading in readings)
    return f"{taken}; it could also be {' or '.join(others)}"
