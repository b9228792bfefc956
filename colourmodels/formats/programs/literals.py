"""The colours that are written out in any text: where they are, what they mean, and how to write another there."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache, partial

from colourmodels.core.colour import Colour, from_bytes
from colourmodels.formats.common.edits import Span
from colourmodels.formats.common.limits import check_matches
from colourmodels.formats.programs.calls import OPACITY_METHODS, respell_call
from colourmodels.formats.programs.languages import LANGUAGES
from colourmodels.formats.reading.doubts import doubt_about
from colourmodels.formats.reading.leftovers import HEX_CODE, is_hex_colour, text_around
from colourmodels.formats.reading.source import Source
from colourmodels.formats.spelling import values
from colourmodels.formats.spelling.desktop_codes import DESKTOP_CODE, parse_desktop_code, respell_desktop_code
from colourmodels.formats.spelling.respelling import prefers_upper, respell, respell_hex_digits
from colourmodels.notation.css import FUNCTIONS, named_colours
from colourmodels.palettes.warnings import Warnings

# Brackets and what they hold, which may include one more level of brackets.
_ARGUMENTS = r"\((?:[^()]{1,200}+|\([^()]{0,200}+\)){1,20}+\)"
_MAKER = r"(?:UI|NS|CG|SK)?Color(?:32)?"
_WRITTEN = re.compile(
    rf"""
      (?P<hex> {HEX_CODE} )
    | (?<![\w.-]) (?P<desktop> {DESKTOP_CODE} )
    | (?<![\w.-]) (?P<css> (?:{"|".join(FUNCTIONS)}|color-mix|RGBA?|HSLA?) {_ARGUMENTS} )
    | (?<![\w\#]) (?P<call>
        (?: \#colorLiteral | {_MAKER} | QColor(?:[ ]\w+)? | \.init(?=\((?:red|hex|white|hue):) )
        (?: (?:\.|::) (?:[fF]rom\w+|a?[rR]gba?|hs[lv]|init|parseColor) )?
        {_ARGUMENTS}
        # Methods that change it. With one that cannot be worked out, it counts as lost.
        (?: \s*+ \. (?:{OPACITY_METHODS}|lighte[nr]|darke[nr]|brighter|mix|blend\w*) {_ARGUMENTS} )*
      )
    | (?<![\w.]) (?P<number> 0x (?:[0-9a-fA-F]{{8}}|[0-9a-fA-F]{{6}}) \b )
    | (?<![\w.]) (?P<vector> (?:vec|float|half)[34]f? {_ARGUMENTS} )
    | (?<=:[ ]["']) (?P<word> [a-z]{{3,20}} ) (?=["'])
    """,
    re.VERBOSE,
)
_SURELY_A_COLOUR = re.compile(r"#[0-9a-fA-F]{6}\b|rgba?\(\d|Color\(0x")
_STARTS_WITH_A_CONSTANT = re.compile(
    r"""
    \( \s* (?: [\w.-]+ [:,]? \s+ (?:=\s*)? | \w+[:=] )*    # labels and colour spaces
    (?: -?\.?[0-9] | \# | ["']\#?[0-9a-fA-F]{6} )
    """,
    re.VERBOSE,
)
_HOLDS_OTHER_COLOURS = re.compile(
    rf"""
    [^(]*+ \( .*?
    (?: \b {_MAKER} \(                    # an argument that makes a colour
      | \b (?:light|dark) \w* \s* [:=]    # or one that is named for a theme
    )
    """,
    re.DOTALL | re.VERBOSE,
)
_HINT = re.compile(r"col(?!umn|l)|tint|palette|rgb", re.IGNORECASE)
_UNIT_VECTOR = re.compile(
    r"""
    \b (?:vec|float|half) [34] f? \(
    (?: \s* (?: 0?\.\d+ | [01]\.?0* ) f? \s* [,)] ){3,4}    # numbers from 0 to 1
    """,
    re.VERBOSE,
)
_ASSIGNED = re.compile(
    r"""
    (\w[\w.-]*) ["'\]]? \s*
    (?: :\s*[A-Za-z][\w.<>?]*\s*= | :?=>? | : )    # a type and its sign, or a sign alone
    [^:=,;]* $
    """,
    re.VERBOSE,
)
_NAME_ATTRIBUTE = re.compile(
    r"""
    \b (?:name|key|id) \s* [:=] \s* ["'] ([^"']+) ["']
    [^{}]* $    # in the same object as the colour
    """,
    re.IGNORECASE | re.VERBOSE,
)
_NEARBY = 200
_WORDS_IN_A_NAME = 4
_FEWEST_CODES_TO_TELL = 3

_STYLE_SHEETS = ("css", "scss", "less", "html")
_ORDER_OF_CSS = (*_STYLE_SHEETS, "sass", "pcss", "postcss", "styl", "htm", "svg")
_ORDER_OF_ANDROID = ("xml", "xaml", "axaml", "qml", "kt", "kts", "java", "cs")
_ORDER_IS_FIXED = ("xaml", "axaml", "qml")
_PARSES_ALPHA_FIRST = re.compile(r"parseColor|toColorInt|ColorTranslator|ColorConverter|FromArgb|xmlns:android")
_SAYS_ITS_ORDER = re.compile(r"argb|rgba|parsecolor|qcolor|skcolor", re.IGNORECASE)
_EIGHT_DIGITS = re.compile(r"""(?:0x|["'#])[0-9a-fA-F]{8}\b""")
_PACKED_WITHOUT_ALPHA = re.compile(r"Color\(0x(?:[0-9a-fA-F]_*){6}\)")
_ORDER_NOT_SETTLED = "Nothing in the file says where the alpha of these stands, and they were read as {}"


@dataclass(frozen=True, slots=True)
class Literal:
    """A place where a colour is written out."""

    kind: str
    """The name of the group in `_WRITTEN` that matched it, such as `hex` or `call`."""
    found: re.Match[str]

    @property
    def span(self) -> Span:
        return self.found.span()

    @property
    def text(self) -> str:
        """The colour as it is written, with each run of spaces and line ends as one space."""
        return " ".join(self.found[0].split())

    def assigned_name(self) -> str:
        """Return the name that its line assigns it to, or "" if there is none."""
        before, _ = text_around(self.found)
        named = re.match(r"QColor (\w+)", self.text) or _NAME_ATTRIBUTE.search(before) or _ASSIGNED.search(before)
        return named[1] if named else ""

    def words_beside(self) -> str:
        """Return a few words from just before it on its line, or else from just after it."""
        before, after = text_around(self.found)
        if words := _words_in(_WRITTEN.split(before)[-1]):
            return " ".join(words[-_WORDS_IN_A_NAME:])
        return " ".join(_words_in(_WRITTEN.split(after)[0])[:_WORDS_IN_A_NAME])


@dataclass(frozen=True, slots=True)
class Meaning:
    """The colour that a literal means, how to write another in its place, and any doubt about the reading."""

    colour: Colour
    spell: Callable[[Colour], str]
    """Write another colour as this one is written. It may raise NotInPlaceError."""
    doubt: str = ""


def _words_in(text: str) -> list[str]:
    """List the words that could name a colour, leaving out tags and the units of lengths."""
    return re.findall(r"(?<!\w)[^\W\d][\w-]*", re.sub(r"#define|<[^>]*>", "", text))


def refuse_too_many(text: str) -> None:
    """Raise LimitError if the text plainly holds more colours than a palette may."""
    check_matches(_SURELY_A_COLOUR, text)


def find_literals(code: str, source: Source) -> Iterator[Literal]:
    """Yield the colours written in `code`, which is the source's text with spaces for its comments."""
    made_into_colours = set(re.findall(r"Color\(\s*+(\w++)\s*+[,)]", code))
    position = 0
    while found := _WRITTEN.search(code, position):
        literal = Literal(str(found.lastgroup), found)
        position = found.end()
        if _is_plausible(literal, source, made_into_colours):
            yield literal
        elif literal.kind == "call":
            position = code.index("(", found.start())


def _is_plausible(literal: Literal, source: Source, made_into_colours: set[str]) -> bool:
    found = literal.found
    if literal.kind == "hex":
        return is_hex_colour(found)
    if literal.kind == "desktop":
        return True
    if literal.kind in ("number", "vector"):
        is_hinted = _HINT.search(text_around(found)[0] + source.path.stem)
        return bool(is_hinted) or literal.assigned_name() in made_into_colours
    if literal.kind == "word":
        near = found.string[max(found.start() - _NEARBY, 0) : found.end() + _NEARBY]
        is_among_colours = found[0] in named_colours() and re.search(r"#[0-9a-fA-F]{3}|rgba?\(|hsla?\(|colors\b", near)
        return bool(is_among_colours) and not values.NAMING_KEY.search(literal.assigned_name())
    if literal.kind == "call" and _HOLDS_OTHER_COLOURS.match(found[0]):
        return False
    # Arguments that are variables make no one colour.
    return bool(_STARTS_WITH_A_CONSTANT.search(found[0]))


def warn_of_unnamed_vectors(warnings: Warnings, code: str, source: Source) -> None:
    """Warn of a shader's vectors that may be colours, though nothing calls them so."""
    for found in _UNIT_VECTOR.finditer(code):
        if not _HINT.search(text_around(found)[0] + source.path.stem):
            warnings.add("Vectors whose names do not call them colours were not read", source.line_at(found.start()))


def read_literal(literal: Literal, source: Source) -> Meaning:
    """Work out the colour that a literal means in its kind of file. Raise ValueError if it cannot be read."""
    if literal.kind == "desktop":
        respell_code = partial(respell_desktop_code, literal.text, upper=prefers_upper(source.text))
        return Meaning(parse_desktop_code(literal.text), respell_code)
    if literal.kind == "hex" and source.suffix in _ORDER_OF_ANDROID:
        return _read_alpha_first(literal.text[1:], source)
    language = LANGUAGES.get(source.suffix)
    is_packed = language is not None and language.packs_alpha_first and "0x" in literal.text
    # To those toolkits, a bare number means what it means in a call.
    text = f"Color({literal.text})" if is_packed and literal.kind == "number" else literal.text
    colour = values.from_text(text)
    upper = prefers_upper(source.text)
    if literal.kind in ("call", "number", "vector"):
        spell = partial(respell_call, literal.found[0], colour, upper=upper)
    else:
        spell = partial(respell, literal.found[0], colour, is_css=source.suffix in _STYLE_SHEETS, upper=upper)
    if is_packed and _PACKED_WITHOUT_ALPHA.fullmatch(literal.text) and source.suffix in ("kt", "dart"):
        return Meaning(colour, spell, "These have no digits for alpha and were read as opaque, but will be invisible")
    is_css = literal.kind == "hex" and (source.suffix in _ORDER_OF_CSS or (language and language.has_object_literals))
    has_alpha = _EIGHT_DIGITS.search(text) or (literal.kind == "hex" and len(text) == len("#rgba"))
    if has_alpha and not (is_css or is_packed or _SAYS_ITS_ORDER.search(text)):
        return Meaning(colour, spell, _doubt_about_order(text, colour, source))
    return Meaning(colour, spell, doubt_about(text))


def _doubt_about_order(text: str, colour: Colour, source: Source) -> str:
    digits = _EIGHT_DIGITS.search(text)
    is_alpha_first = digits is not None and from_bytes(*bytes.fromhex(digits[0][-6:])).srgb == colour.srgb
    if _opaque_end(source) == ("first" if is_alpha_first else "last"):
        return ""
    return _ORDER_NOT_SETTLED.format("AARRGGBB" if is_alpha_first else "RRGGBBAA")


@lru_cache(maxsize=1)
def _opaque_end(source: Source) -> str:
    """Return "first" or "last" if several different codes all have FF at that end only, and otherwise ""."""
    codes = {found[0][-8:].lower() for found in _EIGHT_DIGITS.finditer(source.text)}
    starts = all(code.startswith("ff") for code in codes)
    ends = all(code.endswith("ff") for code in codes)
    if len(codes) < _FEWEST_CODES_TO_TELL or starts == ends:
        return ""
    return "first" if starts else "last"


@lru_cache(maxsize=1)
def _is_known_to_put_alpha_first(source: Source) -> bool:
    is_told = source.suffix in _ORDER_IS_FIXED or _PARSES_ALPHA_FIRST.search(source.text)
    return bool(is_told) or _opaque_end(source) == "first"


def parse_alpha_first(digits: str) -> Colour:
    """Return the colour of hex digits in the form RGB, ARGB, RRGGBB or AARRGGBB."""
    long = digits if len(digits) > len("argb") else re.sub(".", r"\g<0>\g<0>", digits)
    *alpha, red, green, blue = bytes.fromhex(long)
    return from_bytes(red, green, blue, *alpha)


def _read_alpha_first(digits: str, source: Source) -> Meaning:
    colour = parse_alpha_first(digits)

    def spell(new: Colour) -> str:
        return "#" + respell_hex_digits(digits, colour, new, prefers_upper(source.text), alpha_first=True)

    is_in_doubt = len(digits) in (4, 8) and not _is_known_to_put_alpha_first(source)
    return Meaning(colour, spell, _ORDER_NOT_SETTLED.format("AARRGGBB") if is_in_doubt else "")
