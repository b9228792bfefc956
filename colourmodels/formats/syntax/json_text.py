"""JSON, with comments or as JSON5: its values, and where each stands."""

import json
import re
from dataclasses import dataclass
from typing import Any, TypeAlias

from colourmodels.core.text import quoted
from colourmodels.formats.common.edits import Span
from colourmodels.formats.common.errors import CutShortError, ErrorsAt
from colourmodels.formats.common.limits import DEEPEST, check_depth, check_parts
from colourmodels.palettes.warnings import Warnings

Path: TypeAlias = tuple[str | int, ...]

# A string in either kind of quotes, which need not be closed.
_STRING = r""""(?:[^"\\]++|\\.?)*+"?|'(?:[^'\\\n]++|\\.?)*+'?"""
# A `#` that a space follows starts a comment in the notes that people paste above their settings.
_COMMENT = r"(?://|\#(?=[\s\#]))[^\n]*+|/\*.*?(?:\*/|\Z)"
GAP = rf"(?:\s++|{_COMMENT})*+"
# Skips strings and comments, and captures the bracket that follows.
_NEXT_BRACKET = re.compile(rf"""(?:[^"'/#\[\]{{}}]++|{_STRING}|{_COMMENT}|[/#])*+(.?)""", re.DOTALL)
_TOKEN = re.compile(rf"""{_COMMENT}|{_STRING}|[\[\]{{}}:,]|[^\s"'\[\]{{}}:,/]++|/""", re.DOTALL)
_NEXT = re.compile(rf"{GAP}(.?)", re.DOTALL)
_ESCAPES = {"'": "'", "\n": "", "0": "\\u0000", "v": "\\u000b"}


@dataclass(slots=True)
class Location:
    value: Span
    key: Span | None = None
    """The span of its key, with the quotes."""


def _is_comment(word: str) -> bool:
    return word[0] in "/#" and re.match(_COMMENT, word + "\n", re.DOTALL) is not None


def _escape(match: re.Match[str]) -> str:
    if match[0] == '"':
        return '\\"'
    if len(escaped := match[1]) == 3:
        return "\\u00" + escaped[1:]
    return match[0] if escaped in '"\\/bfnrtu' else _ESCAPES.get(escaped, escaped)


def _standardise_string(word: str) -> str:
    if word[0] not in "\"'":
        return f'"{word}"'
    is_closed = len(word) > 1 and word[-1] == word[0]
    body = word[1:-1] if is_closed else word[1:]
    end = '"' if is_closed else ""
    return '"' + re.sub(r'\\(x[0-9a-fA-F]{2}|.)|"', _escape, body, flags=re.DOTALL) + end


def _standardise_token(token: re.Match[str]) -> str:
    """Rewrite one token of JSON5 as JSON, on the same lines."""
    word = token[0]
    if _is_comment(word):
        return " " + "\n" * word.count("\n")
    if word in "[]{}:" or (word[0] == '"' and "\\" not in word):
        return word
    following = next(_NEXT.finditer(token.string, token.end()))[1]
    if word == ",":
        return " " if following in ("]", "}") else word
    # A hex number stays text, as it is likely to be a colour.
    if word[0] in "\"'" or following == ":" or re.fullmatch(r"0[xX][0-9a-fA-F]+", word):
        return _standardise_string(word)
    return re.sub(r"^\+|(?<=[0-9])\.$", "", re.sub(r"^([-+]?)\.", r"\g<1>0.", word))


def parse_json(text: str, warnings: Warnings) -> Any:
    """Parse JSON or JSON5, giving every number as a float. Raises ValueError with a line."""
    check_parts(text.count(",") + text.count("{") + text.count("["), "values")
    depth = 0
    for match in _NEXT_BRACKET.finditer(text):
        depth += 1 if match[1] in ("[", "{") else -1
        if depth < 0:
            break
        if depth > DEEPEST:
            line = text.count("\n", 0, match.end()) + 1
            with ErrorsAt(f"line {line}"):
                check_depth(depth)
    repeated: list[str] = []

    def to_dict(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        members: dict[str, Any] = {}
        for key, value in pairs:
            if key in members:
                repeated.append(key)
            members[key] = value
        return members

    try:
        document = json.loads(text, parse_int=float, object_pairs_hook=to_dict)
    except json.JSONDecodeError:
        repeated.clear()
        standard = _TOKEN.sub(_standardise_token, text)
        try:
            document = json.loads(standard, parse_int=float, object_pairs_hook=to_dict, strict=False)
        except json.JSONDecodeError as error:
            if error.pos >= len(standard.rstrip()) or error.msg.startswith("Unterminated"):
                raise CutShortError(f"line {error.lineno}: the JSON is cut short") from None
            cause = error.msg.removesuffix(" at").lower()
            raise ValueError(f"line {error.lineno}: the JSON is not valid ({cause})") from None
    for key in repeated:
        warnings.add("Where a key is repeated, only its last value was read", quoted(key))
    return document


def locate_json(text: str) -> dict[Path, Location]:
    """Find the place of every value in a text that `parse_json` has read."""
    found: dict[Path, Location] = {}
    path: list[str | int] = []
    open_values: list[Location] = []
    key: Span | None = None
    for token in _TOKEN.finditer(text):
        word = token[0]
        if word == ":" or _is_comment(word):
            continue
        if word == ",":
            path[-1] = path[-1] + 1 if isinstance(path[-1], int) else ""
        elif word in "]}":
            path.pop()
            closed = open_values.pop()
            closed.value = closed.value[0], token.end()
        elif path and isinstance(path[-1], str) and key is None:
            path[-1] = json.loads(_standardise_string(word), strict=False)
            key = token.span()
        else:
            found[tuple(path)] = Location(token.span(), key)
            key = None
            if word in "[{":
                open_values.append(found[tuple(path)])
                path.append(0 if word == "[" else "")
    return found
