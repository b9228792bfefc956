"""Text contrast: WCAG 2.2's ratio, and APCA's Lc."""

from dataclasses import dataclass

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, Triple, triple
from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import css_fit, to_bytes
from colourmodels.measures.difference import ciede2000, lab_of
from colourmodels.spaces.base import Model

# The ratios that WCAG asks for: of large text at level AA, and of other text at levels AA and AAA.
LARGE_TEXT_RATIO = 3.0
TEXT_RATIO = 4.5
ENHANCED_TEXT_RATIO = 7.0
LEVELS = (LARGE_TEXT_RATIO, TEXT_RATIO, ENHANCED_TEXT_RATIO)


def over(colour: Colour, behind: Triple) -> Triple:
    """Composite a colour over an opaque one as browsers do: on encoded values, after gamut mapping."""
    return triple(np.multiply(css_fit(colour).srgb, colour.alpha) + np.multiply(behind, 1 - colour.alpha))


def opaque_background(background: Colour) -> Triple:
    """Return the sRGB of a background as it looks on a white page, which shows through if it is translucent."""
    return over(background, (1, 1, 1))


def flared_luminance(r: Array, g: Array, b: Array) -> Array:
    """Return WCAG's relative luminance of linear sRGB, with its rounded weights, plus its 0.05 for flare."""
    luminance: Array = 0.2126 * (r - g) + 0.0722 * (b - g) + g + 0.05
    return luminance


def ratio_on_white(srgb: Array) -> Array:
    """Return WCAG's ratio on white for opaque sRGB of shape (..., 3), which is not fitted into gamut first."""
    ratio: Array = 1.05 / np.maximum(flared_luminance(*transfer.decode(np.moveaxis(srgb, -1, 0))), 1e-3)
    return ratio


def contrast_ratios(colours: Array, background: Array) -> Array:
    """Return WCAG's ratios between opaque sRGB colours of shape (..., 3) that broadcast."""
    first, second = (flared_luminance(*transfer.decode(np.moveaxis(srgb, -1, 0))) for srgb in (colours, background))
    ratio: Array = np.maximum(first, second) / np.minimum(first, second)
    return ratio


def _apca_contrast(text: Triple, behind: Triple) -> float:
    """Return APCA's Lc, which is negative for light text on dark.

    It follows Somers, "Accessible Perceptual Contrast Algorithm", with the constants of 0.0.98G-4g.
    """
    y_text, y_behind = (float(np.power(srgb, 2.4) @ [0.2126729, 0.7151522, 0.0721750]) for srgb in (text, behind))
    y_text, y_behind = (y + max(0.022 - y, 0) ** 1.414 for y in (y_text, y_behind))
    powers = (0.56, 0.57) if y_behind > y_text else (0.65, 0.62)
    raw = 1.14 * (y_behind ** powers[0] - y_text ** powers[1])
    return 0.0 if abs(raw) < 0.1 else float(100 * (raw - np.copysign(0.027, raw)))


def _format_ratio(ratio: float, places: int) -> str:
    """Write a ratio to so many decimal places, but never round it up to a level that it misses."""
    if any(ratio < level <= round(ratio, places) for level in LEVELS):
        ratio = ratio - 0.5 / 10**places
    return f"{ratio:.{places}f}"


def short_ratio(ratio: float) -> str:
    """Write a ratio to one decimal place, but never round it up to a level that it misses."""
    return _format_ratio(ratio, places=1)


@dataclass(frozen=True)
class Contrast:
    ratio: float
    apca: float

    @staticmethod
    def between(text: Colour, background: Colour) -> "Contrast":
        behind = opaque_background(background)
        seen = over(text, behind)
        return Contrast(float(contrast_ratios(np.array(seen), np.array(behind))), _apca_contrast(seen, behind))

    @property
    def ratio_text(self) -> str:
        """The ratio as text such as "4.542:1", never rounded up to a level that it misses."""
        return f"{_format_ratio(self.ratio, places=3)}:1"


def nearest_passing(model: Model, hue: float, text: Colour, background: Colour) -> dict[float, Colour | None]:
    """Find for each level the 8-bit colour of this hue that reaches it and is closest by CIEDE2000, or None.

    A grey has no hue of its own, so it gets a grey.
    """
    most_share = 0 if len(set(to_bytes(text))) == 1 else 1
    relative = model.relative()
    behind = opaque_background(background)
    wanted = lab_of(np.array(css_fit(text).srgb))

    def search(lightness: Array, share: Array, levels: tuple[float, ...]) -> list[tuple[float, float, Triple] | None]:
        l = np.clip(lightness, 0, 1)[:, None]
        share = np.clip(share, 0, most_share)[None, :]
        with np.errstate(all="ignore"):
            planes = relative.to_planes(l * model.channels[0].maximum, share, np.full((1, 1), hue))
        rgb = np.rint(np.stack(planes, axis=-1) * 255) / 255
        ratios = contrast_ratios(rgb * text.alpha + np.multiply(behind, 1 - text.alpha), np.array(behind))
        distances = ciede2000(lab_of(rgb), wanted)
        best = [divmod(int(np.where(ratios >= level, distances, np.inf).argmin()), share.size) for level in levels]
        return [
            (l[row, 0], share[0, column], triple(rgb[row, column])) if ratios[row, column] >= level else None
            for level, (row, column) in zip(levels, best, strict=True)
        ]

    found: dict[float, Colour | None] = dict.fromkeys(LEVELS)
    for level, coarse in zip(LEVELS, search(np.linspace(0, 1, 65), np.linspace(0, 1, 9), LEVELS), strict=True):
        if coarse is not None:
            (fine,) = search(coarse[0] + np.arange(-12, 13) / 512, coarse[1] + np.arange(-6, 7) / 48, (level,))
            found[level] = Colour((fine or coarse)[2], text.alpha)
    return found
