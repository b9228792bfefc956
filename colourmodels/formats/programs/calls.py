"""Changing a colour that a program makes with a call, so that the program still compiles."""

import re

from colourmodels.core.colour import Colour, to_byte
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.formats.common.edits import NotInPlaceError
from colourmodels.formats.spelling import values
from colourmodels.formats.spelling.respelling import respell_channels, respell_hex_digits
from colourmodels.notation.writing.digits import alpha_text

OPACITY_METHODS = "opacity|withOpacity|withAlphaComponent|withAlpha|withValues|copy"
CONVERSIONS = "cgColor|uiColor|toArgb|toColor|toColorInt|toInt|toLong|into"
"""Methods that give the same colour in another type."""
_ALPHA = re.compile(
    rf"""
    (?: \s* \. (?P<method>{OPACITY_METHODS}) \( (?:alpha\s*[:=]\s*)?    # a method
      | (?<=[\w"]) ,\s* (?:alpha|opacity) \s*[:=]\s* )                 # or the last argument
    (?P<amount> [\d.]+ ) [fF]? \) $
    """,
    re.VERBOSE,
)
_CODE = re.compile(
    r"""
    (?: 0x | ["']\#? )
    ( [0-9a-fA-F] (?: (?:_*+[0-9a-fA-F]){7} | (?:_*+[0-9a-fA-F]){5} ) )    # eight digits or six, and any underscores
    (?! _*+[0-9a-fA-F] )
    """,
    re.VERBOSE,
)
_DECIMAL = re.compile(r"Color\((\d(?:_?\d){7,9})\)")
_HEX_BYTE = re.compile(r"(?<![\w.])0x([0-9a-fA-F]{1,2})\b")
_ANY_NUMBER = re.compile(rf"{_HEX_BYTE.pattern}|(?<![\w.])[\d.]*\d")
_OTHER_MODEL = re.compile(r"hs[lvb]|hue|white|cmyk", re.IGNORECASE)
_PUTS_ALPHA_FIRST = re.compile(r"argb|parsecolor|qcolor|skcolor", re.IGNORECASE)


def respell_call(text: str, old: Colour, new: Colour, upper: bool) -> str:
    """Change the call `text`, which means `old`, to mean `new`. Raise NotInPlaceError if it does not give RGB.

    `upper` is the case for hex digits where the text does not show one.
    """
    code = _CODE.search(text)
    alpha = _ALPHA.search(text)
    if alpha and (alpha["method"] or code):
        return _respell_with_alpha(alpha, old, new, upper)
    if code:
        return _respell_code(code, old, new, upper)
    if (decimal := _DECIMAL.fullmatch(text)) and int(decimal[1]) == _pack_argb(old):
        return f"Color({_pack_argb(new):_})" if "_" in text else f"Color({_pack_argb(new)})"
    if not _OTHER_MODEL.search(text) and (rewritten := _respell_numbers(text, old, new, upper)):
        return rewritten
    raise NotInPlaceError("only calls that give red, green and blue can be rewritten")


def _respell_code(code: re.Match[str], old: Colour, new: Colour, upper: bool) -> str:
    """Replace the digits that `_CODE` matched, and leave any underscores where they are."""
    text = code.string
    old_digits = code[1].replace("_", "")
    # A seventh and eighth digit might not be understood, so alpha is never added.
    fitting = new if len(old_digits) == len("aarrggbb") else Colour(new.srgb)
    digits = iter(respell_hex_digits(old_digits, old, fitting, upper, _has_alpha_first(text)))
    return text[: code.start(1)] + re.sub(r"[^_]", lambda _: next(digits), code[1]) + text[code.end(1) :]


def _respell_numbers(text: str, old: Colour, new: Colour, upper: bool) -> str:
    """Replace a call's separate channels, each in decimal or in hex as it was. Return "" if they are not found."""
    old_digits = "".join(_HEX_BYTE.findall(text))
    in_decimal = respell_channels(_HEX_BYTE.sub(lambda byte: str(int(byte[1], 16)), text), old, new)
    if not old_digits:
        return in_decimal
    style = "02X" if old_digits.isupper() or (upper and old_digits.isdecimal()) else "02x"
    were_hex = (bool(number[1]) for number in _ANY_NUMBER.finditer(text))

    def restore_base(number: re.Match[str]) -> str:
        was_hex = next(were_hex, False)
        return f"0x{int(number[0]):{style}}" if was_hex and number[0].isdecimal() else number[0]

    return _ANY_NUMBER.sub(restore_base, in_decimal)


def _pack_argb(colour: Colour) -> int:
    return int.from_bytes([to_byte(colour.alpha), *to_bytes(colour)])


def _has_alpha_first(text: str) -> bool:
    """Whether a call takes alpha first. This settles digits such as FFFFFFFF, which do not show their order."""
    return bool(_PUTS_ALPHA_FIRST.search(text)) or ("0x" in text and "rgba" not in text.lower())


def _respell_with_alpha(alpha: re.Match[str], old: Colour, new: Colour, upper: bool) -> str:
    """Rewrite a call whose opacity is given apart from its channels, at the match `alpha`."""
    text = alpha.string
    method = alpha["method"]
    call = text[: alpha.start()]
    base = values.from_text(" ".join(call.split()) + ("" if method else ")"))
    share = new.alpha / base.alpha if method == "opacity" and base.alpha else new.alpha
    if new.alpha == old.alpha:
        amount = alpha["amount"]
    elif method == "withAlpha" and "." not in alpha["amount"]:
        amount = str(to_byte(share))
    else:
        amount = alpha_text(share)
    rest = text[alpha.start() : alpha.start("amount")] + amount + text[alpha.end("amount") :]
    return respell_call(call, base, Colour(new.srgb, base.alpha), upper) + rest
