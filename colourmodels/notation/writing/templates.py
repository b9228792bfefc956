"""Notations that people write for themselves, such as `Color({r}, {g}, {b})`.

A word in braces is a field, and all else is copied as it stands, other braces included. Nothing is evaluated.
"""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.core.colour import Colour
from colourmodels.core.colour_rows import Colours, bytes_of
from colourmodels.core.gamut_mapping import css_fit_all
from colourmodels.core.text import quoted
from colourmodels.notation import css
from colourmodels.notation.writing.css_spaces import components_of
from colourmodels.spaces import model as find_model

LONGEST_TEMPLATE = 300
MOST_DECIMALS = 9
_FIELD = re.compile(
    r"""
    \{
    ( [A-Za-z] [\w.]* )     # the field's name
    (?: : ( [^{}\s,]* ) )?  # its decimals; with a space or a comma, the braces are part of someone's code
    \}
    """,
    re.VERBOSE,
)
_DECIMALS = re.compile(
    r"""
      ([0-9])        # as in {red:3}
    | \.([0-9])f?    # or as programmers write it, {red:.3f}
    """,
    re.VERBOSE,
)
_ALPHA = "alpha"
_HSB = "hsb"
# These hold a colour outside sRGB. The other spaces get its fallback.
_WIDE_SPACES = ("oklch", "lab", "display-p3", "srgb-linear")


class Field(NamedTuple):
    space: str
    channel: int
    scale: float = 1
    decimals: int = 0
    """How many it has at most, unless the template says how many."""
    is_hex: bool = False


class FieldSet(NamedTuple):
    meaning: str
    fields: Mapping[str, Field]
    shorthands: tuple[str, ...] = ()

    @property
    def names(self) -> list[str]:
        return [*self.fields, *self.shorthands]


def _channels(space: str, names: str, scales: tuple[float, ...], decimals: tuple[int, ...]) -> dict[str, Field]:
    return {name: Field(space, at, scales[at], decimals[at]) for at, name in enumerate(names.split())}


_HEX_PAIRS = {name: Field("srgb", at, 255, is_hex=True) for at, name in enumerate(("rr", "gg", "bb"))}
FIELD_SETS = (
    FieldSet(
        "RGB, 0 to 255",
        _channels("srgb", "r g b", scales=(255, 255, 255), decimals=(0, 0, 0)) | {"a": Field(_ALPHA, 0, 255)},
    ),
    FieldSet(
        "RGB, 0 to 1",
        _channels("srgb", "red green blue", scales=(1, 1, 1), decimals=(3, 3, 3)) | {"alpha": Field(_ALPHA, 0, 1, 3)},
    ),
    FieldSet("Hex digits", _HEX_PAIRS | {"aa": Field(_ALPHA, 0, 255, is_hex=True)}, shorthands=("hex",)),
    FieldSet("HSL", _channels("hsl", "hsl.h hsl.s hsl.l", scales=(1, 100, 100), decimals=(1, 1, 1))),
    FieldSet("HSB", _channels(_HSB, "hsb.h hsb.s hsb.b", scales=(1, 100, 100), decimals=(1, 1, 1))),
    FieldSet("Oklch", _channels("oklch", "oklch.l oklch.c oklch.h", scales=(1, 1, 1), decimals=(5, 5, 3))),
    FieldSet("Lab, D50", _channels("lab", "lab.l lab.a lab.b", scales=(1, 1, 1), decimals=(3, 3, 3))),
    FieldSet("Display P3", _channels("display-p3", "p3.r p3.g p3.b", scales=(1, 1, 1), decimals=(5, 5, 5))),
    FieldSet("Linear RGB", _channels("srgb-linear", "linear.r linear.g linear.b", (1, 1, 1), decimals=(5, 5, 5))),
    FieldSet("Alpha, 0 to 100", {"opacity": Field(_ALPHA, 0, 100, 1)}),
)
_FIELDS = {name: field for field_set in FIELD_SETS for name, field in field_set.fields.items()}
_SHORTHANDS = {"{hex}": "{rr}{gg}{bb}", "{HEX}": "{RR}{GG}{BB}"}


class _Slot(NamedTuple):
    """A field in a template, with the text that comes before it."""

    before: str
    field: Field
    decimals: int | None
    is_upper: bool

    def write(self, values: Array) -> list[str]:
        if self.field.is_hex:
            digits = bytes_of(values).tobytes().hex(" ")
            return (digits.upper() if self.is_upper else digits).split()
        places = self.field.decimals if self.decimals is None else self.decimals
        # Halves go up, as they do in a hex code. Adding 0 takes the sign off a zero.
        rounded = np.floor(values * self.field.scale * 10**places + 0.5 + 1e-9) / 10**places + 0.0
        words = [f"{value:.{places}f}" for value in rounded.tolist()]
        if self.decimals is not None or not places:
            return words
        # A fraction keeps its point, since 1 and 1.0 are different things to a compiler.
        ending = ".0" if self.field.scale == 1 and self.field.space not in ("hsl", _HSB) else ""
        return [re.sub(r"\.$", ending, word.rstrip("0")) for word in words]


class Template(NamedTuple):
    slots: tuple[_Slot, ...]
    ending: str

    @property
    def srgb_only(self) -> bool:
        return not any(slot.field.space in _WIDE_SPACES for slot in self.slots)

    def write_all(self, colours: Colours) -> list[str]:
        values = {space: _values_in(space, colours) for space in {slot.field.space for slot in self.slots}}
        columns = [
            [slot.before + word for word in slot.write(values[slot.field.space][:, slot.field.channel])]
            for slot in self.slots
        ]
        return ["".join(parts) + self.ending for parts in zip(*columns, strict=True)]

    def read(self, text: str) -> Colour | None:
        """Read back text of this shape. Return None if it has another, or does not give a whole colour in range."""
        # Spaces come and go as people edit, and each number is taken whole, so that nothing is tried twice.
        pattern = "".join(
            _loosely(slot.before) + ("([0-9a-f]{2})" if slot.field.is_hex else rf"((?>{css.NUMBER}))")
            for slot in self.slots
        )
        if not (match := re.fullmatch(pattern + _loosely(self.ending), text, re.IGNORECASE)):
            return None
        found: dict[str, dict[int, float]] = {}
        for slot, word in zip(self.slots, match.groups(), strict=True):
            value = (int(word, 16) if slot.field.is_hex else float(word)) / slot.field.scale
            # A channel that is written twice must say the same thing twice.
            if abs(found.setdefault(slot.field.space, {}).setdefault(slot.field.channel, value) - value) > 1 / 255:
                return None
        alpha = found.pop(_ALPHA, {0: 1.0})[0]
        if len(found) != 1:
            return None
        ((space, channels),) = found.items()
        if len(channels) != 3:
            return None
        return _colour_in(space, [channels[at] for at in range(3)], alpha)


def _loosely(literal: str) -> str:
    return r"\s*+" + "".join(re.escape(sign) + r"\s*+" for sign in literal if not sign.isspace())


def _values_in(space: str, colours: Colours) -> Array:
    """Return a row of channels for each colour."""
    if space == _ALPHA:
        return colours.alpha[:, None]
    if space in _WIDE_SPACES:
        return components_of(space, colours.srgb)
    srgb = css_fit_all(colours)
    if space == _HSB:
        return find_model("hsv").from_rgb(srgb)[:, ::-1]
    return srgb if space == "srgb" else components_of(space, srgb)


def _colour_in(space: str, channels: list[float], alpha: float) -> Colour | None:
    shares = {"srgb": channels, "hsl": channels[1:], _HSB: channels[1:]}.get(space, [])
    if not all(0 <= share <= 1 for share in (*shares, alpha)) or max(map(abs, channels)) > css.LARGEST:
        return None
    return Colour(css.to_srgb("hsv" if space == _HSB else space, channels), alpha)


def _parse_slot(before: str, name: str, decimals: str | None) -> _Slot:
    field = _FIELDS.get(name.lower())
    if field is None:
        from difflib import get_close_matches

        close = get_close_matches(name.lower(), [*_FIELDS, "hex"], n=1)
        advice = f"; did you mean {{{close[0]}}}?" if close else ""
        if name.lower() == "hex":
            advice = "; write {hex} or {HEX}, with no decimals"
        raise ValueError(f"there is no field {quoted(name)}{advice}")
    if decimals is None:
        return _Slot(before, field, None, name.isupper())
    if field.is_hex:
        raise ValueError(f"{{{name}}} is two hex digits, so it has no decimals")
    if not (match := _DECIMALS.fullmatch(decimals)):
        raise ValueError(f"after the colon give 0 to {MOST_DECIMALS} decimals, as in {{{name}:2}}")
    return _Slot(before, field, int(match[1] or match[2]), is_upper=False)


@lru_cache(maxsize=64)
def parse_template(text: str) -> Template:
    """Read a template. A ValueError says what is wrong with it."""
    if len(text) > LONGEST_TEMPLATE:
        raise ValueError(f"the template has {len(text):,} characters; the limit is {LONGEST_TEMPLATE}")
    if not text.replace("\t", " ").isprintable():
        raise ValueError("a template is one line of ordinary text")
    for shorthand, fields in _SHORTHANDS.items():
        text = text.replace(shorthand, fields)
    slots = []
    end = 0
    for match in _FIELD.finditer(text):
        slots.append(_parse_slot(text[end : match.start()], match[1], match[2]))
        end = match.end()
    if not slots:
        raise ValueError("the template has no field, such as {r} or {hex}")
    for literal in (*(slot.before for slot in slots), text[end:]):
        # In code, a name that is followed by a colon or an equals sign is a key, as in {r: {r}}.
        for opened in re.finditer(r"\{([\w.]++)(?!\s*[:=])", literal):
            if opened[1].lower() in (*_FIELDS, "hex"):
                raise ValueError(f"{{{opened[1]} needs its closing brace")
    return Template(tuple(slots), text[end:])
