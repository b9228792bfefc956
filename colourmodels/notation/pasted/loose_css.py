"""CSS's functions as people really write them: with commas anywhere, on another scale, or as Sass has them."""

import contextlib
import re

from colourmodels.notation import css
from colourmodels.notation.css import colour as css_colour
from colourmodels.notation.css.syntax import Quantity
from colourmodels.notation.pasted.alternatives import Reading
from colourmodels.notation.pasted.bare_numbers import in_notation
from colourmodels.notation.pasted.values import is_fractional, value_of, words_of

# Tailwind leaves the opacity to a variable, which is 1 unless a class sets it.
_OPEN_ALPHA = re.compile(r"<alpha-value>|var\(--tw-[a-z-]*opacity\)")


def read(name: str, arguments: str) -> list[Reading]:
    """Read a call of one of CSS's functions, or raise ValueError. Valid CSS is taken as CSS, however odd."""
    arguments = _OPEN_ALPHA.sub("1", arguments.strip())
    text = f"{name}({arguments})"
    family = name.removesuffix("a")
    if "light-dark(" in text:
        return [Reading("light", css_colour.read(text)), Reading("dark", css_colour.read(text, dark=True))]
    if name == "color":
        family, _, arguments = arguments.partition(" ")
    key = family if family in (*css.FUNCTIONS, *css.SPACES) else "css"
    try:
        readings = [Reading(key, css_colour.read(text))]
    except ValueError as error:
        if key == "css":
            raise
        try:
            return _read_loosely(name, key, arguments)
        except ValueError:
            raise error from None
    if name == "device-cmyk":
        key = "cmyk"
    return readings + _on_other_scales(key, arguments)


def _read_loosely(name: str, key: str, arguments: str) -> list[Reading]:
    """Read a call with the wrong separators, such as oklch(0.7, 0.1, 250), on whichever scale fits its values."""
    words = words_of(arguments)
    if len(words) not in (3, 4) or (len(words) == 4 and not re.search("[,/;]", arguments)):
        raise ValueError("the number of values is wrong")
    if any("/" in word for word in words):
        words = [str(value_of(word).number) for word in words]
    spaced = " ".join(word.removesuffix("f") for word in words[:3]) + "".join(f" / {word}" for word in words[3:])
    as_css = Reading(key, css_colour.read(f"{name}({key} {spaced})" if name == "color" else f"{name}({spaced})"))
    others = _on_other_scales(key, spaced)
    if key == "lab" and "%" not in "".join(words[1:3]):
        with contextlib.suppress(ValueError):
            # Other programs' Lab is as often D65 as CSS's D50.
            return [as_css, Reading("lab-d65", in_notation("lab-d65", list(map(value_of, words))))]
    if others and others[0].key != "rgba" and (key not in ("rgb", "hsl", "hwb") or is_fractional(words[:3])):
        return [others[0] if key == "rgb" else others[0]._replace(key=key)]
    return [as_css, *others]


def _on_other_scales(key: str, arguments: str) -> list[Reading]:
    """Read plain numbers on the scale that they look to be on, where that is not CSS's."""
    readings = []
    with contextlib.suppress(ValueError):
        for other, notation, values in _other_scales(key, list(map(value_of, words_of(arguments)))):
            readings.append(Reading(other, in_notation(notation, values)))
    return readings


def _other_scales(key: str, values: list[Quantity]) -> list[tuple[str, str, list[Quantity]]]:
    """Each reading's key, and the notation and values that give it."""
    first, first_unit = values[0]
    plain = [number for number, unit in values[:3] if not unit]
    if key == "cmyk":
        return [("cmyk", key, values)] if max(plain, default=0) > 1 else []
    if key == "rgb" and len(plain) == 3 and max(plain) <= 1 and all(number <= 1 for number, _ in values[3:]):
        return [("floats", "floats", values)]
    if values[3:] and values[3].number > 1 and not values[3].unit:
        # CSS makes any such alpha opaque. Qt's style sheets count it to 255.
        scales = [("rgba", 255), ("rgba-percent", 100)]
        alpha = values[3].number
        return [(other, key, [*values[:3], Quantity(alpha / full)]) for other, full in scales if alpha <= full]
    if key in ("hsl", "hwb") and all(not unit and number <= 1 for number, unit in values[1:3]):
        turns = first <= 1 and not first_unit
        return [("fractions", key, [Quantity(first * 360), *values[1:]] if turns else values)]
    if key in ("oklch", "oklab") and first > 1 and not first_unit:
        return [("percent", key, values)]
    if key in css.SPACES and max(plain, default=0) > 2:
        return [("percent" if "xyz" in key else "rgb", key, values)]
    return []
