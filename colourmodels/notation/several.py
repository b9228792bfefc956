"""Several colours in one text: a list, an array, a gradient's stops, or the address of a palette."""

import re
from collections.abc import Callable
from typing import NamedTuple, TypeAlias
from urllib.parse import unquote

from colourmodels.core.colour import Colour
from colourmodels.notation.pasted.alternatives import Reading
from colourmodels.notation.pasted.surroundings import QUOTES, split_outside_brackets, without_comments
from colourmodels.notation.reading import LONGEST, readings_of

MOST_LISTED = 10_000
_LONGEST_LIST = 100 * MOST_LISTED
_ADDRESS = re.compile(
    r"""
    (?:https?://)?
    ( (?:[a-z0-9-]+\.)+ [a-z]{2,} )  # the host
    ( [/?\#] \S* )                   # the path, query and fragment
    """,
    re.VERBOSE | re.IGNORECASE,
)
_HEX_RUN = re.compile(
    r"""
    (?<![0-9a-z])
    (?: \#? [0-9a-f]{6} (?:[0-9a-f]{2})? [-_,+|] ){1,}  # codes, each with a sign after it
    \#? [0-9a-f]{6} (?:[0-9a-f]{2})?                    # the last code
    (?![0-9a-z])
    """,
    re.VERBOSE,
)
_ARRAY = re.compile(
    r"""
    (?: [^=:\n()\#]{1,80} (?: :[^=\n()\#]{1,40} )? [=:] )? \s*  # a declaration, perhaps with a type
    (?: const[ ] | new[ ] )?
    (?: \w*(?:of|array) | c | \w*<\w+> | \w*\[\d*\] )? \s*      # listOf, R's c, List<Color> or Color[]
    [\[({] (?P<items>.*) [\])}]
    (?: [ ]as[ ]const )? [\s;,]*
    """,
    re.VERBOSE | re.IGNORECASE | re.DOTALL,
)
_GRADIENT = re.compile(r"(?:[\w-]+ ?:\s*)?[a-z-]+-gradient\((.*)\)[\s;]*", re.IGNORECASE | re.DOTALL)
_DIRECTION = re.compile(r"(to|in|at|from|circle|ellipse|closest|farthest)\b|[-+.0-9]", re.IGNORECASE)

_Reader: TypeAlias = Callable[[str, str], list[Reading]]


class Item(NamedTuple):
    text: str
    readings: list[Reading]


def colours_in(text: str) -> list[Colour]:
    """The colours of a list, each in its likeliest reading. A ValueError says why the text is not one."""
    return [item.readings[0].colour for item in items_in(text)]


def items_in(text: str, notation: str = "", read: _Reader = readings_of) -> list[Item]:
    """Return each colour of a list, or one item if the text is one colour. A ValueError says why it is neither.

    `notation` is as for `readings_of`. `read` takes its place, except for a gradient's stops and for words that only
    spaces keep apart.
    """
    try:
        return [Item(text, read(text, notation))]
    except ValueError as error:
        refusal = error
    if len(text) > _LONGEST_LIST:
        raise ValueError(f"the text has {len(text):,} characters; a list of colours has at most {_LONGEST_LIST:,}")
    text = text.lstrip("\ufeff").strip()
    if address := _ADDRESS.fullmatch(text):
        parts = _codes_in_address(address[1].lower(), unquote(address[2]).lower())
        return [Item(part, readings_of(part)) for part in parts]
    reader = _ListReader(notation, read)
    body = without_comments(text).strip()
    if gradient := _GRADIENT.fullmatch(body):
        reader.read_all(_stops(gradient[1]), [])
    else:
        array = _ARRAY.fullmatch(body)
        if array and _is_balanced(array["items"]):
            body = array["items"]
        elif _HEX_RUN.fullmatch(body.lower()):
            body = re.sub(r"[-_+|]", ",", body)
        reader.read_all([re.sub(r"[\r\u2028\u2029]", "\n", body)], ["\n", ";|", ",", " \t\u00a0"])
    if reader.faults and reader.items:
        place, fault = reader.faults[0]
        raise ValueError(f"colour {place} of the list: {fault}")
    if not reader.items:
        raise refusal
    return reader.items


class _ListReader:
    """Splits at the strongest separator first, and at the next only where a part is not yet a colour."""

    # Enough to tell a list with a fault in it from text that is no list.
    _MOST_FAULTS = 20

    def __init__(self, notation: str, read: _Reader) -> None:
        self._notation = notation
        self._read_phrase = read
        self.items: list[Item] = []
        self.faults: list[tuple[int, ValueError]] = []

    def read_all(self, parts: list[str], separators: list[str]) -> None:
        for part in parts:
            if len(self.items) >= MOST_LISTED:
                raise ValueError(f"a list has at most {MOST_LISTED:,} colours")
            if len(self.faults) < self._MOST_FAULTS:
                self._read(part, separators)

    def _read(self, text: str, separators: list[str]) -> None:
        read_one = self._read_phrase if separators else readings_of
        try:
            self.items.append(Item(text.strip().strip(",;"), self._readings(text, read_one)))
            return
        except ValueError as error:
            fault = error
        for index, signs in enumerate(separators):
            if len(parts := split_outside_brackets(text, signs)) > 1:
                read = len(self.items)
                faults = len(self.faults)
                self.read_all(parts, separators[index + 1 :])
                if len(self.items) > read:
                    return
                # No piece is a colour, so the fault lies in the whole.
                del self.faults[faults:]
        self.faults.append((len(self.items) + len(self.faults) + 1, fault))

    def _readings(self, text: str, read: _Reader) -> list[Reading]:
        # A Markdown bullet.
        text = re.sub(r"^[-*•] ", "", text.strip())
        if len(text) <= LONGEST and re.fullmatch(r"-?[0-9]{1,5}", text.strip(",;" + QUOTES)) and not self._notation:
            # Or 100 200 300 would be three hex colours, and not RGB with a slip in it.
            raise ValueError(f"cannot read {text!r}: a short number in a list needs a # to be a hex colour")
        return read(text, self._notation)


def _is_balanced(text: str) -> bool:
    """Whether no bracket closes before it opens, as one does inside (1, 2, 3), (4, 5, 6)."""
    depth = 0
    for sign in re.findall(r"[][(){}]", text):
        depth += 1 if sign in "([{" else -1
        if depth < 0:
            return False
    return True


def _stops(arguments: str) -> list[str]:
    """A gradient's colours, without its direction, hints and positions."""
    stops = [stop for stop in split_outside_brackets(arguments, ",") if not _DIRECTION.match(stop)]
    return [split_outside_brackets(stop, " \n\t")[0] for stop in stops]


def _codes_in_address(host: str, path: str) -> list[str]:
    """Return the hex codes written in an address, or raise ValueError. Nothing is fetched."""
    if run := _HEX_RUN.search(path):
        return re.findall(r"[0-9a-f]+", run[0])
    # Elsewhere a run of hex digits is more likely to be some record's number.
    if re.search(r"colou?r|coolors|palette|hex", host) and not re.search(r"palette/[0-9]{6}\b", path):
        runs = re.findall(r"(?<![0-9a-z])(?:[0-9a-f]{6})+(?![0-9a-z])", path)
        if runs:
            return re.findall(r"[0-9a-f]{6}", "".join(runs))
    raise ValueError("the address has no colours written in it, and pages are not fetched")
