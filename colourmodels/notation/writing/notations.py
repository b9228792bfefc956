"""Colour text out. Notations that are confined to sRGB write the colour after CSS gamut mapping."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from typing import TYPE_CHECKING

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, Planes, tiles
from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.colour_rows import Colours, bytes_of
from colourmodels.core.gamut_mapping import css_fit_all
from colourmodels.core.gamuts import DISPLAY_P3
from colourmodels.core.oklab import oklab
from colourmodels.core.text import quoted
from colourmodels.notation import css
from colourmodels.notation.writing.css_spaces import components_of, spaces
from colourmodels.notation.writing.digits import alpha_text, write_shortest
from colourmodels.spaces import models
from colourmodels.spaces.base import Model

if TYPE_CHECKING:
    from colourmodels.notation.writing.templates import Template


@dataclass(frozen=True)
class Notation:
    key: str
    label: str
    group: str
    write_all: Callable[[Colours], list[str]]

    def write(self, colour: Colour) -> str:
        return self.write_all(Colours.of([colour]))[0]

    @property
    def srgb_only(self) -> bool:
        if is_template(self.key):
            return _parse_template(self.key).srgb_only
        return self.group == "Hex" or self.key in (
            "rgb",
            "rgb-commas",
            "hsl",
            "hwb",
            "name",
            "android",
            "floats",
        )


def _alpha_suffixes(colours: Colours, before: str) -> list[str]:
    """Write each colour's alpha after the text `before`, or nothing for a colour that is opaque."""
    words = [""] * len(colours)
    for index in (bytes_of(colours.alpha) < 255).nonzero()[0].tolist():
        words[index] = before + alpha_text(colours.alpha.item(index))
    return words


def _write_calls(opening: str, words: list[tuple[str, str, str]], colours: Colours) -> list[str]:
    return [
        f"{opening}{a} {b} {c}{alpha})" for (a, b, c), alpha in zip(words, _alpha_suffixes(colours, " / "), strict=True)
    ]


def _rgba_digits(colours: Colours) -> list[str]:
    return bytes_of(np.concatenate([css_fit_all(colours), colours.alpha[:, None]], axis=1)).data.hex(" ", 4).split()


def _write_hex(prefix: str, upper: bool, colours: Colours) -> list[str]:
    words = [prefix + digits.removesuffix("ff") for digits in _rgba_digits(colours)]
    return [word.upper() for word in words] if upper else words


def _write_android(colours: Colours) -> list[str]:
    return [f"Color(0x{(digits[6:] + digits[:6]).upper()})" for digits in _rgba_digits(colours)]


def _write_rgb(colours: Colours) -> list[str]:
    return _write_calls("rgb(", bytes_of(css_fit_all(colours)).tolist(), colours)


def _write_rgb_with_commas(colours: Colours) -> list[str]:
    rows = zip(bytes_of(css_fit_all(colours)).tolist(), _alpha_suffixes(colours, ", "), strict=True)
    return [f"{'rgba' if alpha else 'rgb'}({r}, {g}, {b}{alpha})" for (r, g, b), alpha in rows]


def _write_hue_and_percentages(space: str, colours: Colours) -> list[str]:
    srgb = css_fit_all(colours)
    to_srgb = spaces()[space].to_srgb
    words = write_shortest(
        components_of(space, srgb, (1, 100, 100)), srgb, lambda h, a, b: to_srgb(h, a / 100, b / 100)
    )
    return _write_calls(f"{space}(", [(h, a + "%", b + "%") for h, a, b in words], colours)


def _components(space: str, values: Array, srgb: Array) -> list[tuple[str, str, str]]:
    css.check_size(np.abs(values).max(initial=0))
    return write_shortest(values, srgb, spaces()[space].to_srgb)


def _write_lab_like(space: str, colours: Colours) -> list[str]:
    srgb = colours.srgb.copy()
    white = 1 if space.startswith("ok") else 100
    values = components_of(space, srgb)
    # CSS clamps lightness, so a colour beyond black or white has to be mapped first.
    for index in np.flatnonzero(~(np.abs(values[:, 0] / white - 0.5) < 0.5 - 1e-12)).tolist():
        if srgb[index].min() >= 0 and srgb[index].max() <= 1:
            continue
        if not 0 <= css.from_srgb(space, srgb[index].tolist())[0] <= white:
            srgb[index] = css_fit_all(colours[index : index + 1])
            values[index] = components_of(space, srgb[index : index + 1])
    return _write_calls(f"{space}(", _components(space, values, srgb), colours)


def _write_color(space: str, colours: Colours) -> list[str]:
    return _write_calls(
        f"color({space} ", _components(space, components_of(space, colours.srgb), colours.srgb), colours
    )


def _write_model(model: Model, colours: Colours) -> list[str]:
    scales = np.array([100, 100, 1] if model.hue_first else [1, 1, 1])
    srgb = css_fit_all(colours) if model.hue_first else colours.srgb.copy()
    values = model.from_rgb(srgb)
    lost = np.flatnonzero(~np.isclose(model.to_rgb(values), srgb, atol=1e-6).all(axis=1))
    if lost.size:
        # Some colours far outside sRGB have no coordinates in a model that is defined over it.
        srgb[lost] = css_fit_all(colours[lost])
        values[lost] = model.from_rgb(srgb[lost])

    def to_srgb(l: Array, c: Array, h: Array) -> Planes:
        r, g, b = model.to_rgb(np.transpose([l, c, h]) / scales).T
        return r, g, b

    words = write_shortest(values * scales, srgb, to_srgb)
    if model.hue_first:
        words = [(h, c + "%", l + "%") for l, c, h in words]
    elif model.reversed_text:
        words = [(h, c, l) for l, c, h in words]
    return _write_calls(f"{model.key}(", words, colours)


def _decimals(srgb: Array) -> list[list[str]]:
    rows = write_shortest(srgb, srgb, spaces()["srgb"].to_srgb)
    return [[word if "." in word else word + ".0" for word in words] for words in rows]


def _write_floats(colours: Colours) -> list[str]:
    rows = zip(_decimals(css_fit_all(colours)), _alpha_suffixes(colours, ", "), strict=True)
    return [", ".join(words) + alpha for words, alpha in rows]


def _write_swiftui(colours: Colours) -> list[str]:
    # SwiftUI's sRGB is extended, so it carries wide-gamut colours as they are.
    rows = zip(_decimals(colours.srgb), _alpha_suffixes(colours, ", opacity: "), strict=True)
    return [f"Color(red: {r}, green: {g}, blue: {b}{opacity})" for (r, g, b), opacity in rows]


@cache
def _names() -> tuple[list[str], Planes]:
    names = sorted(name for name, colour in css.named_colours().items() if colour.alpha == 1)
    return names, oklab(*transfer.decode(np.array([css.named_colours()[name].srgb for name in names]).T))


def _nearest_names(colours: Colours) -> list[str]:
    """The CSS names closest in Oklab."""
    if not colours:
        return []
    names, points = _names()
    nearest = []
    for tile in tiles(len(colours), 256):
        own = oklab(*transfer.decode(colours.srgb[tile].T))
        l, a, b = ((named - plane[:, None]) ** 2 for named, plane in zip(points, own, strict=True))
        nearest += (l + a + b).argmin(axis=1).tolist()
    return [names[at] if alpha else "transparent" for at, alpha in zip(nearest, colours.alpha.tolist(), strict=True)]


@cache
def notations() -> Mapping[str, Notation]:
    listed = [
        Notation(key="hex", label="Hex", group="Hex", write_all=partial(_write_hex, "#", False)),
        Notation(key="hex-upper", label="Hex, upper case", group="Hex", write_all=partial(_write_hex, "#", True)),
        Notation(key="hex-bare", label="Hex without #", group="Hex", write_all=partial(_write_hex, "", False)),
        Notation(
            key="hex-bare-upper",
            label="Hex without #, upper case",
            group="Hex",
            write_all=partial(_write_hex, "", True),
        ),
        Notation(key="rgb", label="rgb()", group="CSS", write_all=_write_rgb),
        Notation(key="rgb-commas", label="rgb() with commas", group="CSS", write_all=_write_rgb_with_commas),
        *(
            Notation(key=key, label=f"{key}()", group="CSS", write_all=partial(_write_hue_and_percentages, key))
            for key in ("hsl", "hwb")
        ),
        *(
            Notation(key=key, label=f"{key}()", group="CSS", write_all=partial(_write_lab_like, key))
            for key in ("oklch", "oklab", "lch", "lab")
        ),
        Notation(key="name", label="Nearest CSS name", group="CSS", write_all=_nearest_names),
        *(
            Notation(key=key, label=key, group="CSS color()", write_all=partial(_write_color, key))
            for key in css.SPACES
            if key != "xyz"
        ),
        *(
            Notation(key=model.key, label=model.name, group="Models", write_all=partial(_write_model, model))
            for model in models()
            if model.key not in css.FUNCTIONS
        ),
        Notation(key="swiftui", label="SwiftUI", group="Code", write_all=_write_swiftui),
        Notation(key="android", label="Android", group="Code", write_all=_write_android),
        Notation(key="floats", label="Floats", group="Code", write_all=_write_floats),
    ]
    return {notation.key: notation for notation in listed}


def is_template(key: str) -> bool:
    """Whether a notation's key is the text of a template. No other key has a brace."""
    return "{" in key


def _parse_template(text: str) -> "Template":
    from colourmodels.notation.writing.templates import parse_template

    return parse_template(text)


def find_notation(key: str) -> Notation:
    """Return the notation with this key, which may be a template. A ValueError says why there is none."""
    if is_template(key):
        return Notation(key=key, label=key, group="Templates", write_all=_parse_template(key).write_all)
    if key not in notations():
        raise ValueError(f"{quoted(key)} is no template, nor one of {', '.join(notations())}")
    return notations()[key]


@lru_cache(maxsize=2048)
def write(colour: Colour, notation: str = "hex") -> str:
    """Write a colour in a notation. It is cached, since a swatch with no name is labelled with it at every paint."""
    return find_notation(notation).write(colour)


def write_all(colours: Colours, notation: str = "hex") -> list[str]:
    """Write many colours in a notation, many times as fast as `write` would."""
    return find_notation(notation).write_all(colours)


def in_full(colour: Colour) -> str:
    """Write a colour outside sRGB without loss: in Display P3 if it fits, and otherwise in Oklch."""
    return write(colour, "display-p3" if in_gamut(colour, DISPLAY_P3) else "oklch")


def with_fallback(colour: Colour) -> str:
    """Write two CSS declarations, in hex and in full. A browser that cannot read the second keeps the first."""
    return f"color: {write(colour, 'hex')};\ncolor: {in_full(colour)};"
