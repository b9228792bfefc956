"""Colour text out. Notations that are confined to sRGB write the colour after CSS gamut mapping."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, partial

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, Triple, triple
from colourmodels.core.colour import Colour, in_gamut, to_byte
from colourmodels.core.gamut_mapping import css_fit, to_bytes
from colourmodels.core.gamuts import DISPLAY_P3
from colourmodels.notation import css
from colourmodels.notation.digits import alpha_text, fewest
from colourmodels.spaces import models
from colourmodels.spaces.base import Model
from colourmodels.spaces.oklch import oklab


@dataclass(frozen=True)
class Notation:
    key: str
    label: str
    group: str
    write: Callable[[Colour], str]

    @property
    def srgb_only(self) -> bool:
        return self.group == "Hex" or self.key in (
            "rgb",
            "rgb-commas",
            "hsl",
            "hwb",
            "name",
            "android",
            "floats",
        )


def _opaque(colour: Colour) -> bool:
    return to_byte(colour.alpha) == 255


def _call(name: str, words: list[str], colour: Colour) -> str:
    return f"{name}({' '.join(words)}{'' if _opaque(colour) else ' / ' + alpha_text(colour.alpha)})"


def _hex(prefix: str, upper: bool, colour: Colour) -> str:
    digits = bytes([*to_bytes(colour), to_byte(colour.alpha)]).hex()[: 6 if _opaque(colour) else 8]
    return prefix + (digits.upper() if upper else digits)


def _rgb(colour: Colour) -> str:
    return _call("rgb", [str(code) for code in to_bytes(colour)], colour)


def _rgb_with_commas(colour: Colour) -> str:
    codes = ", ".join(map(str, to_bytes(colour)))
    return f"rgb({codes})" if _opaque(colour) else f"rgba({codes}, {alpha_text(colour.alpha)})"


def _hue_and_percentages(space: str, colour: Colour) -> str:
    srgb = css_fit(colour).srgb
    hue, first, second = css.from_srgb(space, srgb)
    words = fewest([hue, first * 100, second * 100], srgb, lambda v: css.to_srgb(space, [v[0], v[1] / 100, v[2] / 100]))
    return _call(space, [words[0], words[1] + "%", words[2] + "%"], colour)


def _components(space: str, colour: Colour) -> list[str]:
    return fewest(css.from_srgb(space, colour.srgb), colour.srgb, partial(css.to_srgb, space))


def _lab_like(space: str, colour: Colour) -> str:
    # CSS clamps lightness, so a colour beyond black or white has to be mapped first.
    if not 0 <= css.from_srgb(space, colour.srgb)[0] <= (1 if space.startswith("ok") else 100):
        colour = css_fit(colour)
    return _call(space, _components(space, colour), colour)


def _color(space: str, colour: Colour) -> str:
    return _call("color", [space, *_components(space, colour)], colour)


def _model(model: Model, colour: Colour) -> str:
    scales = np.array([100, 100, 1] if model.hue_first else [1, 1, 1])
    colour = css_fit(colour) if model.hue_first else colour
    values = model.from_rgb(colour.srgb)
    if not np.allclose(model.to_rgb(values), colour.srgb, atol=1e-6):
        # Some colours far outside sRGB have no coordinates in a model that is defined over it.
        colour = css_fit(colour)
        values = model.from_rgb(colour.srgb)
    l, c, h = fewest(triple(values * scales), colour.srgb, lambda v: triple(model.to_rgb(v / scales)))
    if model.hue_first:
        return _call(model.key, [h, c + "%", l + "%"], colour)
    return _call(model.key, [h, c, l] if model.reversed_text else [l, c, h], colour)


def _decimals(srgb: Triple) -> list[str]:
    return [word if "." in word else word + ".0" for word in fewest(srgb, srgb, triple)]


def _floats(colour: Colour) -> str:
    return ", ".join(_decimals(css_fit(colour).srgb) + ([] if _opaque(colour) else [alpha_text(colour.alpha)]))


def _swiftui(colour: Colour) -> str:
    # SwiftUI's sRGB is extended, so it carries wide-gamut colours as they are.
    r, g, b = _decimals(colour.srgb)
    opacity = "" if _opaque(colour) else f", opacity: {alpha_text(colour.alpha)}"
    return f"Color(red: {r}, green: {g}, blue: {b}{opacity})"


def _android(colour: Colour) -> str:
    return f"Color(0x{bytes([to_byte(colour.alpha), *to_bytes(colour)]).hex().upper()})"


def _oklab_points(srgb: list[Triple]) -> Array:
    return np.stack(oklab(*transfer.decode(np.array(srgb).T)), axis=-1)


@cache
def _names() -> tuple[list[str], Array]:
    names = sorted(name for name, colour in css.named_colours().items() if colour.alpha == 1)
    return names, _oklab_points([css.named_colours()[name].srgb for name in names])


def nearest_name(colour: Colour) -> str:
    """The CSS name closest in Oklab."""
    if colour.alpha == 0:
        return "transparent"
    names, points = _names()
    return names[int(((points - _oklab_points([colour.srgb])) ** 2).sum(axis=1).argmin())]


@cache
def notations() -> Mapping[str, Notation]:
    listed = [
        Notation("hex", "Hex", "Hex", partial(_hex, "#", False)),
        Notation("hex-upper", "Hex, upper case", "Hex", partial(_hex, "#", True)),
        Notation("hex-bare", "Hex without #", "Hex", partial(_hex, "", False)),
        Notation("hex-bare-upper", "Hex without #, upper case", "Hex", partial(_hex, "", True)),
        Notation("rgb", "rgb()", "CSS", _rgb),
        Notation("rgb-commas", "rgb() with commas", "CSS", _rgb_with_commas),
        *(Notation(key, f"{key}()", "CSS", partial(_hue_and_percentages, key)) for key in ("hsl", "hwb")),
        *(Notation(key, f"{key}()", "CSS", partial(_lab_like, key)) for key in ("oklch", "oklab", "lch", "lab")),
        Notation("name", "Nearest name", "CSS", nearest_name),
        *(Notation(key, key, "CSS color()", partial(_color, key)) for key in css.SPACES if key != "xyz"),
        *(
            Notation(each.key, each.name, "Models", partial(_model, each))
            for each in models()
            if each.key not in css.FUNCTIONS
        ),
        Notation("swiftui", "SwiftUI", "Code", _swiftui),
        Notation("android", "Android", "Code", _android),
        Notation("floats", "Floats", "Code", _floats),
    ]
    return {notation.key: notation for notation in listed}


def write(colour: Colour, notation: str = "hex") -> str:
    return notations()[notation].write(colour)


def with_fallback(colour: Colour) -> str:
    """Two CSS declarations: a browser that cannot read the second keeps the first."""
    wide = write(colour, "display-p3" if in_gamut(colour, DISPLAY_P3) else "oklch")
    return f"color: {write(colour, 'hex')};\ncolor: {wide};"
