"""Writing a new colour as the old one was written: the same notation, case, separators and units."""

import re
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from colourmodels.core.arrays import Triple
from colourmodels.core.colour import Colour, InkColour, in_gamut, to_byte
from colourmodels.core.gamut_mapping import css_fit, to_bytes
from colourmodels.formats.common.edits import Edit, Entry, Span
from colourmodels.notation import css
from colourmodels.notation.writing.css_spaces import spaces
from colourmodels.notation.writing.digits import alpha_text, number, write_shortest
from colourmodels.notation.writing.notations import write

_HEX = re.compile(
    r"""
    (?: \# | 0[xX] | ^ ) ( [0-9a-fA-F]{3,8} )
    (?! [\w.%, ]* [\w.%] )    # not the first of several numbers
    """,
    re.VERBOSE,
)
_NUMBER = re.compile(
    r"""
    (?<![\w.-])
    ( none | [-+]? (?: \d*\.\d+ | \d+\.? ) (?:[eE][-+]?\d+)? )    # the number
    ( % | deg | grad | rad | turn )?                              # its unit
    """,
    re.VERBOSE,
)
_CALL = re.compile(
    r"""
    (\w+) \( \s*                 # the function
    ( [a-z][\w-]* (?<!none) )?   # a colour space, as in `color(display-p3 1 0 0)`
    ( [^()]* ) \)                # the arguments
    """,
    re.IGNORECASE | re.VERBOSE,
)
# A number this near to one with four decimals is taken to have been typed so.
_TYPED_TOLERANCE = 1e-7
# A written number this near to a channel, on 0 to 1, is that channel. It is under one 8-bit step.
_CHANNEL_TOLERANCE = 0.003
_MOST_DECIMALS = 15
_CHARACTERS_SAMPLED = 200_000
_PER_DEGREE = {"grad": 1 / 0.9, "rad": 0.017453292519943295, "turn": 1 / 360}
# For each channel: what 1 is as a plain number, and as a percentage.
_HUE = (1, 1)
_SHARE = (100, 100)
_SCALES: dict[str, Sequence[tuple[float, float]]] = {
    "rgb": [(255, 100)] * 3,
    "hsl": (_HUE, _SHARE, _SHARE),
    "hwb": (_HUE, _SHARE, _SHARE),
    "lab": ((1, 1), (1, 0.8), (1, 0.8)),
    "lch": ((1, 1), (1, 1 / 1.5), _HUE),
    "oklab": ((1, 100), (1, 250), (1, 250)),
    "oklch": ((1, 100), (1, 250), _HUE),
}


def _is_short(value: float) -> bool:
    return abs(value - round(value, 4)) < _TYPED_TOLERANCE


def shorten_numbers(
    space: str, rows: Sequence[Sequence[float]], srgb: Sequence[Triple], scales: Sequence[float]
) -> list[Sequence[str]]:
    """Write rows of numbers as they were typed if they are short, or else in the fewest digits that keep the colour."""
    words: list[Sequence[str]] = [[number(value, 4) for value in row] for row in rows]
    if long := [at for at, row in enumerate(rows) if not all(map(_is_short, row))]:
        values = np.array(rows)[long]
        to_srgb = spaces()[space].to_srgb
        (x, y, z) = scales
        css.check_size(np.abs(values / scales).max())
        shortened = write_shortest(values, np.array(srgb)[long], lambda a, b, c: to_srgb(a / x, b / y, c / z))
        for at, short_row in zip(long, shortened, strict=True):
            words[at] = short_row
    return words


def respell(text: str, old: Colour, new: Colour, *, bare: str = "", is_css: bool = False, upper: bool = False) -> str:
    """Change `text`, which means `old`, to mean `new` as nearly as its notation allows.

    `bare` names the CSS function whose arguments it is. Where `is_css`, a colour that the notation cannot hold is
    written in one that can. `upper` is the case for hex digits where the text does not show one.
    """
    if bare:
        return _respell_arguments(text, bare, new, "")
    if isinstance(old, InkColour) and isinstance(new, InkColour) and len(found := list(_NUMBER.finditer(text))) == 4:
        full = 100 if "%" in text or any(match[1] != "none" and float(match[1]) > 1 for match in found) else 1
        return _replace_numbers(text, found, [number(ink * full, 1 if full > 1 else 3) for ink in new.inks])
    call = _CALL.fullmatch(text)
    name = call[1].lower() if call else ""
    space = (call[2] or "").lower() if call and name == "color" else name.removesuffix("a")
    if is_css and not in_gamut(new) and (space in ("", "rgb", "hsl", "hwb") or name not in css.FUNCTIONS):
        return write(new, "oklch")
    if call and (space in css.SPACES or (space in _SCALES and not call[2])) and not _HEX.search(call[3].strip()):
        arguments = _respell_arguments(call[3], space, new, name)
        gains_alpha = name in ("rgb", "hsl") and arguments.count(",") > call[3].count(",")
        function = call[1] + "a" if gains_alpha else call[1]
        return function + text[call.end(1) : call.start(3)] + arguments + ")"
    digits = _HEX.search(text)
    if digits and len(digits[1]) in (3, 4, 6, 8) and (not is_css or digits[0] == text):
        return (
            text[: digits.start(1)]
            + respell_hex_digits(digits[1], old, new, upper, "0x" in text)
            + text[digits.end(1) :]
        )
    return (not is_css and respell_channels(text, old, new)) or "#" + respell_hex_digits("000000", old, new, upper)


def respell_hex_digits(digits: str, old: Colour, new: Colour, upper: bool = False, alpha_first: bool = False) -> str:
    """Write `new` as hex digits in the case and, where it can, the length of `digits`, which mean `old`.

    `upper` and `alpha_first` count only where the old digits do not show their case or their order.
    """
    long = digits if len(digits) > 4 else "".join(digit * 2 for digit in digits)
    if len(long) == 8:
        code = bytes(to_bytes(old)).hex()
        alpha = f"{to_byte(old.alpha):02x}"
        alpha_first = long.lower() == alpha + code and (alpha_first or long.lower() != code + alpha)
    code = bytes(to_bytes(new)).hex()
    alpha = f"{to_byte(new.alpha):02x}"
    if len(long) == 8 or alpha != "ff":
        code = alpha + code if alpha_first else code + alpha
    if len(digits) < 6 and code[::2] == code[1::2]:
        code = code[::2]
    return code.upper() if digits.isupper() or (upper and digits.isdecimal()) else code


def _replace_numbers(text: str, found: Sequence[re.Match[str]], words: Sequence[str]) -> str:
    """Replace each matched number in the text with its word, and keep its unit."""
    for match, word in sorted(zip(found, words, strict=False), key=lambda pair: -pair[0].start()):
        text = text[: match.start(1)] + word + text[match.end(1) :]
    return text


def _respell_arguments(text: str, space: str, new: Colour, function: str) -> str:
    """Rewrite the numbers in a CSS function's arguments to give `new`, keeping their units and separators."""
    found = list(_NUMBER.finditer(text))
    if len(found) not in (3, 4):
        return _respell_arguments("0 0% 0%" if space in ("hsl", "hwb") else "0 0 0", space, new, function)
    scales = [
        _PER_DEGREE.get(match[2], as_percentage if match[2] == "%" else as_number)
        for match, (as_number, as_percentage) in zip(found, _SCALES.get(space, [(1, 100)] * 3), strict=False)
    ]
    srgb = css_fit(new).srgb if space in ("rgb", "hsl", "hwb") else new.srgb
    space = {"rgb": "srgb", "xyz": "xyz-d65"}.get(space, space)
    values = [value * scale for value, scale in zip(css.from_srgb(space, srgb), scales, strict=True)]
    words = list(shorten_numbers(space, [values], [srgb], scales)[0])
    alpha = alpha_text(new.alpha)
    if len(found) == 4:
        words.append(number(float(alpha) * 100, 4) if found[3][2] == "%" else alpha)
    elif new.alpha < 1 and (function or "," not in text):
        text = text[: found[2].end()] + (", " if "," in text else " / ") + alpha + text[found[2].end() :]
    return _replace_numbers(text, found, words)


def channel_words(new: Colour, full: float, like: Sequence[str]) -> list[str]:
    """Write red, green, blue and alpha on 0 to `full`, with as many decimals as the words `like`."""
    if full == 255:
        return [str(code) for code in (*to_bytes(new), to_byte(new.alpha))]
    srgb = css_fit(new).srgb
    places = min(max(len(word.partition(".")[2]) for word in like), _MOST_DECIMALS)
    row = np.array([srgb])
    words = (
        [number(value, places) for value in srgb]
        if places >= 3
        else write_shortest(row, row, spaces()["srgb"].to_srgb)[0]
    )
    return [f"{word}.0" if places > 0 and "." not in word else word for word in (*words, alpha_text(new.alpha))]


def respell_channels(text: str, old: Colour, new: Colour) -> str:
    """Rewrite the three or four numbers in code or a list, which mean `old`, to mean `new`.

    Their values show which are red, green, blue and alpha. If they do not, return "".
    """
    numbers = (match for match in _NUMBER.finditer(text) if match[1] != "none")
    # What follows a slash is a divisor, as in `51 / 255`.
    found = [match for match in numbers if not text[: match.start()].rstrip().endswith("/")]
    if len(found) not in (3, 4):
        return ""
    # Of four numbers, alpha may be the last or the first.
    for first in (0, 1) if len(found) == 4 else (0,):
        rgb = found[first : first + 3]
        alpha = found[:first] + found[first + 3 :]
        if "display" in text.lower():
            p3 = css.from_srgb("display-p3", new.srgb)
            return _replace_numbers(text, rgb + alpha, [*(number(value, 4) for value in p3), alpha_text(new.alpha)])
        for full in (255, 1):
            pairs = zip(rgb, old.srgb, strict=True)
            if all(abs(float(match[1]) / full - value) < _CHANNEL_TOLERANCE for match, value in pairs):
                words = channel_words(new, full, [match[1] for match in rgb])
                if alpha and abs(float(alpha[0][1]) - old.alpha) < _CHANNEL_TOLERANCE:
                    words[3] = alpha[0][1] if new.alpha == old.alpha else alpha_text(new.alpha)
                return _replace_numbers(text, rgb + alpha, words)
    return ""


@lru_cache(maxsize=1)
def prefers_upper(text: str) -> bool:
    """Whether most of a file's hex colours are in upper case."""
    codes = re.findall(r"(?:#|0x|^)([0-9a-fA-F]{6,8})\b", text[:_CHARACTERS_SAMPLED], re.MULTILINE)
    return sum(map(str.isupper, codes)) > sum(map(str.islower, codes))


def text_entry(text: str, span: Span, old: Colour, is_css: bool = False) -> Entry:
    """Make the entry for a colour that is written out at one span of a file's text."""

    def recolour(new: Colour) -> list[Edit]:
        return [Edit(*span, respell(text[span[0] : span[1]], old, new, is_css=is_css, upper=prefers_upper(text)))]

    return Entry(recolour=recolour)
