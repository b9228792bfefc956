"""What the values mean in each toolkit's call that makes a colour, such as Color.fromARGB(255, 58, 123, 213)."""

import re

from colourmodels.notation.css.syntax import Quantity
from colourmodels.notation.pasted import labelled
from colourmodels.notation.pasted.alternatives import Reading, with_opacity
from colourmodels.notation.pasted.bare_numbers import in_notation
from colourmodels.notation.pasted.values import fraction_of, is_fractional, value_of

SHADER_TYPE = re.compile(
    r"""
    (?:glm\.|simd_)?
    (?:[du]?vec|float|half|fixed|simd|vector|imvec) [34] [fh]?  # vec3, float4, Vector3f
    (?:\.new)?
    """,
    re.VERBOSE,
)
# Names are in lower case, with full stops for ::, and each pattern is matched against the end of one.
_BYTES = r"color32|color8|color[34]u?b|(?<![a-z])fcolor|im_col32|qrgba?|qcolor(\.fromrgb)?|rgba?_?u?8|from_?rgb"
_BYTES += r"|fromargb|fromrgba|from_rgba_unmultiplied"
_UNITS = r"rgbf|qt\.rgba|color3\.new|glcolor[34][fd]|glclearcolor|color\.srgba?"
_LINEAR = r"linearcolor|linear_?rgba?(\.new|\.rgb)?"
_EITHER = r"colou?r[34]?f?(\.(new|valueof|create|color|init))?|a?rgb[ao]?|srgba?(\.new)?|setrgb|rgba?color"
_HUE = r"(?P<first>a)?(?P<key>hs[lvb])a?(f|torgb|_to_rgb|color)?"


def _match_end(pattern: str, name: str) -> re.Match[str] | None:
    return re.search(rf"(?:{pattern})$", name)


def is_known(name: str) -> bool:
    return bool(
        SHADER_TYPE.fullmatch(name) or _match_end("|".join((_BYTES, _UNITS, _LINEAR, _EITHER, _HUE, "cmykf?")), name)
    )


def read(name: str, words: list[str], space: str = "") -> list[Reading]:
    """Read the values of a call whose name `is_known`. Raises ValueError if they do not fit it."""
    if _match_end("cmykf?", name):
        values = list(map(value_of, words))
        in_bytes = name.endswith("qcolor.fromcmyk")
        return [Reading("cmyk", in_notation("cmyk", _to_fractions(values, 255) if in_bytes else values))]
    if len(words) not in (3, 4):
        raise ValueError(f"{name}() takes 3 values and an optional alpha, not {len(words)}")
    hue = _match_end(_HUE, name)
    if len(words) == 4 and (_match_end("argb", name) or (hue and hue["first"])):
        words = [*words[1:], words[0]]
    if hue:
        return _read_hue(name, hue["key"].replace("b", "v"), list(map(value_of, words)))
    return _read_rgb(name, words, space)


def _read_rgb(name: str, words: list[str], space: str) -> list[Reading]:
    values = list(map(value_of, words))
    whole = not is_fractional(words[:3])
    if _match_end(_BYTES, name) and whole:
        if name.endswith("fromrgb") and len(values) == 4 and is_fractional(words[3:]):
            return [Reading("rgb", in_notation("rgb", values))]
        return [Reading("rgb", in_notation("rgba", values))]
    if name.endswith("rgbo"):
        return [Reading("rgb", in_notation("rgb", values))]
    shader = SHADER_TYPE.fullmatch(name)
    linear = _match_end(_LINEAR, name)
    on_units = shader or linear or _match_end(_UNITS, name)
    readings = labelled.rgb_readings(words[:3], space or ("srgb" if on_units else ""))
    if (shader or linear) and readings[0].key == "floats":
        # Shaders work in linear light, though people often type sRGB's numbers into them.
        readings.insert(0 if linear else 1, Reading("srgb-linear", in_notation("srgb-linear", values[:3])))
    if len(values) == 3:
        return readings
    if values[3].number > 1 and whole:
        return [Reading("rgb", in_notation("rgba", values))]
    opaque = with_opacity(readings, fraction_of(values[3], 1, "alpha"))
    if readings[0].key == "rgb" and words[3] == "1":
        # To Java and Kotlin this is all but invisible.
        return [*opaque, Reading("rgba", in_notation("rgba", values))]
    return opaque


def _read_hue(name: str, key: str, values: list[Quantity]) -> list[Reading]:
    if re.search(r"qcolor\.fromhs[lv]$", name):
        # Qt's hue is in degrees, and -1 for a grey; the rest are on 0..255.
        return [Reading(key, in_notation(key, [values[0], *_to_fractions(values[1:], 255)]))]
    if re.search(r"^(color|hs[lv]color)\.(hs[lv]|hsb|fromahs[lv])$", name):
        readings = [Reading(key, in_notation(key, values[:3]))]
    else:
        readings = labelled.hue_readings(key, values[:3], unit_hue=True)
    return labelled.with_alpha(readings, values[3]) if values[3:] else readings


def _to_fractions(values: list[Quantity], full: float) -> list[Quantity]:
    return [Quantity(fraction_of(value, full, "each value")) for value in values]
