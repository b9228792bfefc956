"""Changing a colour that a program makes with a call, so that the program still compiles."""

import re

from colourmodels.core.colour import Colour, to_byte
from colourmodels.notation.digits import alpha_text
from colourmodels.palettes import values
from colourmodels.palettes.edits import Edit, Entry, NotInPlaceError, Span
from colourmodels.palettes.respelling import channels, hex_digits, prefers_upper

OPACITY_METHODS = "opacity|withOpacity|withAlphaComponent|withAlpha|withValues|copy"
_ALPHA = re.compile(
    rf"(?:\.(?P<method>{OPACITY_METHODS})\((?:alpha\s*[:=]\s*)?|(?<=[\w\"]),\s*(?:alpha|opacity)\s*[:=]\s*)([\d.]+)f?\)$"
)
_CODE = re.compile(r"""(?:0x|["']#?)([0-9a-fA-F]{8}|[0-9a-fA-F]{6})(?![0-9a-fA-F])""")


def _respelt(text: str, old: Colour, new: Colour, upper: bool) -> str:
    code, alpha = _CODE.search(text), _ALPHA.search(text)
    if alpha and (alpha["method"] or code):
        call = text[: alpha.start()]
        base = values.from_text(call if alpha["method"] else call + ")")
        share = new.alpha / base.alpha if alpha["method"] == "opacity" and base.alpha else new.alpha
        word = str(to_byte(share)) if alpha["method"] == "withAlpha" and "." not in alpha[2] else alpha_text(share)
        between = text[alpha.start() : alpha.start(2)] + (alpha[2] if new.alpha == old.alpha else word)
        return _respelt(call, base, Colour(new.srgb, base.alpha), upper) + between + text[alpha.end(2) :]
    if code:
        # A seventh and eighth digit might not be understood, so alpha is never added.
        fitting = new if len(code[1]) == 8 else Colour(new.srgb)
        return text[: code.start(1)] + hex_digits(code[1], old, fitting, upper, "0x" in text) + text[code.end(1) :]
    if rewritten := not re.search(r"hs[lvb]|hue|white|cmyk", text, re.IGNORECASE) and channels(text, old, new):
        return rewritten
    raise NotInPlaceError("only calls that give red, green and blue can be rewritten")


def code_entry(text: str, span: Span, old: Colour) -> Entry:
    return Entry(lambda new: [Edit(*span, _respelt(text[slice(*span)], old, new, prefers_upper(text)))])
