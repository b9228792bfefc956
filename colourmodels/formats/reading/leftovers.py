"""Counting whatever looks like a colour in a file and was not taken by its reader.

A reader that knows where it read says so, through `count_outside` or `count_in_text`. For any other,
`count_not_in_palette` goes by the colours' values.
"""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.text import quoted
from colourmodels.formats.common.edits import Span
from colourmodels.formats.reading.source import Source
from colourmodels.formats.spelling import values
from colourmodels.formats.spelling.desktop_codes import DESKTOP_CODE, parse_desktop_code
from colourmodels.notation.css import FUNCTIONS, named_colours
from colourmodels.palettes.palette import Swatch
from colourmodels.palettes.warnings import Warnings

NOT_TAKEN = "it is written where no colour is named, as in a rule, a shadow or a gradient"
HEX_CODE = r"""
    (?<![\w&#/]) (?<!url\() (?<!href=.)    # not an entity, a fragment or a link
    \#(?:[0-9a-fA-F]{8}|[0-9a-fA-F]{6}|[0-9a-fA-F]{3,4}) (?![\w-])
"""
COLOUR_WORDS = re.compile(r"colou?r|palette|swatch|hex|rgb|ground|\b[bf]g\b|fill|stroke|tint|accent", re.IGNORECASE)
_LOOKS_LIKE_A_COLOUR = re.compile(
    rf"""
      (?P<hex> {HEX_CODE} )
    | (?P<escaped> %23(?:[0-9a-fA-F]{{6}}|[0-9a-fA-F]{{3}})\b )    # in the address of an embedded SVG
    | (?<![\w.-]) (?P<desktop> {DESKTOP_CODE} )
    | (?<![\w.-]) (?P<call> (?i:{"|".join(FUNCTIONS)}) \( [^()]{{5,200}}+ \) )
    | (?<![\w.\#-]) (?P<bare> (?:0x)? [0-9a-fA-F]{{6}}(?:[0-9a-fA-F]{{2}})? ) (?![\w.-])
    | (?:[Cc]olou?r|background|fill|stroke) ["']?+ [ ]*+ [:=] [ ]*+ ["']?+
      (?! [a-f]{{6}} (?:[a-f]{{2}})? \b )                          # hex digits that happen to be all letters are `bare`
      (?P<word> [a-z]{{3,20}}+ ) (?![\w(.-])
    """,
    re.VERBOSE,
)
_COMMENTS = re.compile(
    r"""
      ^ [ \t]* (?: ; | // | \#(?![0-9a-fA-F]{3}) ) .*    # a whole line, unless it starts with a hex code
    | <!-- (?s:.*?) (?: --> | \Z )                       # a comment in markup
    """,
    re.MULTILINE | re.VERBOSE,
)
_NEARBY = 200


def text_around(found: re.Match[str]) -> tuple[str, str]:
    """Return what stands just before a match and just after it, on its line."""
    before = found.string[max(found.start() - _NEARBY, 0) : found.start()]
    after = found.string[found.end() : found.end() + _NEARBY]
    return before.rpartition("\n")[2], after.partition("\n")[0]


def is_hex_colour(found: re.Match[str]) -> bool:
    """Whether a match of `HEX_CODE` is a colour. `#123` may be a ticket, and `#add {` a selector."""
    code = found[0]
    before, after = text_around(found)
    if re.match(r"\s*\{", after):
        return False
    is_a_value = re.search(r"""[:="'(,]\s*$""", before) and not before.endswith(" (")
    is_a_number = len(code) < 6 and code[1:].isdecimal() and len(set(code)) > 2
    return bool(is_a_value) or not is_a_number


@lru_cache(maxsize=1024)
def _parse_or_none(text: str) -> Colour | None:
    if re.fullmatch(DESKTOP_CODE, text, re.VERBOSE):
        return parse_desktop_code(text)
    try:
        return values.from_text(text.replace("%23", "#"))
    except ValueError:
        return None


def _is_colour(found: re.Match[str], label: str) -> bool:
    if found["hex"]:
        return is_hex_colour(found)
    if found["word"]:
        return found["word"] in named_colours() and found["word"] != "transparent"
    if found["bare"]:
        # Digits alone are far more often a number.
        before = text_around(found)[0]
        is_quoted_or_has_letters = before.endswith(("'", '"')) or not found["bare"].isdecimal()
        return is_quoted_or_has_letters and bool(COLOUR_WORDS.search(f"{label} {before}") or "Clr" in before)
    return _parse_or_none(found[0]) is not None


def _find_written_colours(text: str, span: Span, label: str = "") -> Iterator[tuple[str, int]]:
    """Yield the text and the offset of each colour within a span. `label` is the key that the text is under."""
    for found in _LOOKS_LIKE_A_COLOUR.finditer(text, *span):
        if _is_colour(found, label):
            yield found["word"] or found[0], found.start()


def count_written_colours(text: str) -> int:
    return sum(1 for _ in _find_written_colours(text, (0, len(text))))


def _gaps(length: int, spans: Iterable[Span]) -> Iterator[Span]:
    """Yield the parts of a text of this length that none of the spans covers."""
    done = 0
    for start, end in sorted(spans):
        if start > done:
            yield done, start
        done = max(done, end)
    yield done, length


def count_outside(warnings: Warnings, source: Source, passed: Iterable[Span]) -> None:
    """Count as lost each colour outside `passed`: the comments, and the spans that were read or warned of."""
    for gap in _gaps(len(source.text), passed):
        for written, offset in _find_written_colours(source.text, gap):
            warnings.lose(NOT_TAKEN, f"{quoted(written)} ({source.line_at(offset)})")


def count_in_text(warnings: Warnings, text: str, label: str) -> None:
    """Count as lost each colour in a value that was not read. `label` is its key, or the path of keys to it."""
    for written, _ in _find_written_colours(text, (0, len(text)), label):
        warnings.lose(NOT_TAKEN, f"{quoted(written)} (in {quoted(label)})")


def count_not_in_palette(warnings: Warnings, source: Source, swatches: Iterable[Swatch]) -> None:
    """Count as lost each colour that is written outside the comments, and that no swatch has."""
    comments = (comment.span() for comment in _COMMENTS.finditer(source.text))
    written = [found for gap in _gaps(len(source.text), comments) for found in _find_written_colours(source.text, gap)]
    if not written:
        return
    # A swatch may be named by a code that is not quite its colour.
    swatches = list(swatches)
    names = "\n".join(swatch.name for swatch in swatches)
    in_names = {text for text, _ in _find_written_colours(names, (0, len(names)))}
    codes = {to_hex(swatch.colour) for swatch in swatches}
    for text, offset in written:
        if text.lower() in codes or text in in_names or (colour := _parse_or_none(text)) is None:
            continue
        with_alpha_first = f"#{text[-6:].lower()}"
        if to_hex(colour) not in codes and with_alpha_first not in codes:
            warnings.lose(NOT_TAKEN, f"{quoted(text)} ({source.line_at(offset)})")
