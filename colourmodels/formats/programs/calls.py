"""Changing a colour that a program makes with a call, so that the program still compiles."""

import re

from colourmodels.core.colour import Colour, to_byte
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.formats.common.edits import NotInPlaceError
from colourmodels.formats.spelling import values
from colourmodels.formats.spelling.respelling import channels, hex_digits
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
_CODE = re.compile(r"""(?:0x|["']#?)([0-9a-fA-F]{8}|[0-9a-fA-F]{6})(?![0-9a-fA-F])""")
_DECIMAL = re.compile(r"Color\((\d{8,10})\)")
_PUTS_ALPHA_FIRST = re.compile(r"argb|parsecolor|qcolor|skcolor", re.IGNORECASE)


def respell_call(text: str, old: Colour, new: Colour, upper: bool) -> str:
    """`text`, which means `old`, changed to mean `new`."""
    code = _CODE.search(text)
    alpha = _ALPHA.search(text)
    if alpha and (alpha["method"] or code):
        return _respell_with_alpha(alpha, old, new, upper)
    if code:
        # A seventh and eighth digit might not be understood, so alpha is never added.
        fitting = new if len(code[1]) == 8 else Colour(new.srgb)
        digits = hex_digits(code[1], old, fitting, upper, _has_alpha_first(text))
        return text[: code.start(1)] + digits + text[code.end(1) :]
    if (decimal := _DECIMAL.fullmatch(text)) and int(decimal[1]) == _packed(old):
        return f"Color({_packed(new)})"
    if not re.search(r"hs[lvb]|hue|white|cmyk", text, re.IGNORECASE) and (rewritten := channels(text, old, new)):
        return rewritten
    raise NotInPlaceError("only calls that give red, green and blue can be rewritten")


def _packed(colour: Colour) -> int:
    return int.from_bytes([to_byte(colour.alpha), *to_bytes(colour)])


def _has_alpha_first(text: str) -> bool:
    """For digits such as FFFFFFFF, which do not show their order."""
    return bool(_PUTS_ALPHA_FIRST.search(text)) or ("0x" in text and "rgba" not in text.lower())


def _respell_with_alpha(alpha: re.Match[str], old: Colour, new: Colour, upper: bool) -> str:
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
